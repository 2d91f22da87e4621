import {readSettings, settingsPath} from '../files.js';
import {offerList, type Offer} from '../offer.js';
import {mayMatch} from '../query.js';
import type {BuiltInName} from '../rule.js';
import type {CompletionContext} from '../situation.js';
import {listHosts} from '../ssh.js';
import {offerCommands} from './commands.js';
import {offerBranches} from './git-branches.js';
import {offerChanges} from './git-changes.js';
import {offerHistory} from './history.js';
import {offerOptions} from './options.js';
import {offerPaths} from './paths.js';
import {offerProcesses} from './processes.js';
import {offerPackageScripts, offerScripts} from './project-scripts.js';
import {offerShellCompletions} from './shell/index.js';
import {offerVariables} from './variables.js';

function offerHosts({word, env}: CompletionContext): Offer {
  const prefix = word.text.slice(0, word.text.lastIndexOf('@') + 1);
  const query = word.text.slice(prefix.length);
  const hosts = listHosts(env);
  return offerList(hosts, {prefix, query, isFruitless: !hosts.some(host => mayMatch(host, query))});
}

function offerSnippets({word, env}: CompletionContext): Offer {
  const lines = readSettings(settingsPath('snippets.txt', env)).split('\n');
  return offerList(new Set(lines.filter(line => line.trim() !== '')), {query: word.text});
}

/** A source that gives no offer at all is passed over, as is a command whose program is missing. */
export const builtInSources: Readonly<
  Record<BuiltInName<'source'>, (situation: CompletionContext) => Offer | undefined>
> = {
  paths: situation => offerPaths(situation, 'files'),
  folders: situation => offerPaths(situation, 'directories'),
  commands: offerCommands,
  options: offerOptions,
  variables: offerVariables,
  processes: offerProcesses,
  hosts: offerHosts,
  'git-branches': offerBranches,
  'git-changes': offerChanges,
  scripts: offerScripts,
  'package-scripts': offerPackageScripts,
  shell: offerShellCompletions,
  fish: situation => (situation.dialect === 'fish' ? offerShellCompletions(situation) : undefined),
  history: offerHistory,
  snippets: offerSnippets,
};
