import {findProgram, searchPath} from '../../platform/programs.js';
import {hiddenDetail, listOfRecords, mayMatch, type CandidateList} from '../candidates.js';
import type {CompletionContext} from '../context.js';
import {namesIn, readSettings, settingsPath} from '../files.js';
import {describedOptions, manualOf} from '../man-page.js';
import {listOfRows} from '../rows.js';
import type {BuiltInName} from '../rule.js';
import {programOutput} from '../run.js';
import {listHosts} from '../ssh.js';
import {branchCandidates} from './git-branches.js';
import {changeCandidates} from './git-changes.js';
import {historyCandidates} from './history.js';
import {pathCandidates} from './paths.js';
import {packageScriptCandidates, scriptCandidates} from './project-scripts.js';
import {shellCandidates} from './shell/index.js';

/** Functions, aliases and built-in commands with their definitions, then the programs that they do not hide. */
function commandNameCandidates({env, word, shell}: CompletionContext): CandidateList {
  const commands = new Map(shell?.state().commands);
  for (const folder of new Set(searchPath(env))) {
    for (const name of namesIn(folder)) {
      if (!commands.has(name) && findProgram(name, {PATH: folder})) commands.set(name, '');
    }
  }
  // Shells keep hundreds of helpers whose names start with an underscore.
  const wanted = [...commands].filter(([name]) => !name.startsWith('_') || word.text.startsWith('_'));
  const records = wanted.map(entry => entry.join('\t'));
  return listOfRecords(records, {...hiddenDetail, query: word.text});
}

function variableCandidates({env, word, dialect, shell}: CompletionContext): CandidateList {
  const variables = new Map([...Object.entries(env), ...(shell?.state().variables ?? [])]);
  const isBraced = dialect !== 'fish' && word.text.startsWith('${');
  const records = [...variables]
    .filter(([name]) => /^[A-Za-z_]\w*$/.test(name))
    .map(([name, value = '']) => `$${isBraced ? `{${name}}` : name}\t${value}`);
  return listOfRecords(records.sort(), {...hiddenDetail, query: word.text, spelling: 'code'});
}

function optionCandidates({command, word, env}: CompletionContext): CandidateList | undefined {
  const summaries = new Map<string, string>();
  for (const {names, summary} of describedOptions(manualOf(command, env)?.text ?? '')) {
    for (const name of names) if (!summaries.get(name)) summaries.set(name, summary);
  }
  if (summaries.size === 0) return undefined;
  const rows = [...summaries].map(([candidate, detail]) => ({candidate, detail}));
  return listOfRows(rows, {query: word.text, group: 'options'});
}

type ProcessRow = {readonly pid: string; readonly parent: string; readonly description: string};

/** Our own command line holds the word that is looked for, and so would always match. */
const isOurs = ({pid, parent, description}: ProcessRow) =>
  [pid, parent].includes(String(process.pid)) || / complete .*--line\b| pick processes\b| rule-step /.test(description);

function processCandidates({env, word}: CompletionContext): CandidateList | undefined {
  const columns = ['-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'user=', '-o', 'args='];
  // BusyBox has no -ww, and cuts no line that goes to a pipe.
  const listing = programOutput('ps', ['-ww', ...columns], env) ?? programOutput('ps', columns, env);
  if (listing === undefined) return undefined;
  const records = [...listing.matchAll(/^ *(\d+) +(\d+) +(.*)/gm)]
    .map(([, pid = '', parent = '', description = '']) => ({pid, parent, description}))
    .filter(row => !isOurs(row))
    .map(({pid, description}) => `${pid.padStart(7)} ${description}`);
  return listOfRecords(records, {query: word.text, group: 'processes', options: ['--no-hscroll']});
}

function hostCandidates({word, env}: CompletionContext): CandidateList {
  const prefix = word.text.slice(0, word.text.lastIndexOf('@') + 1);
  const query = word.text.slice(prefix.length);
  const hosts = listHosts(env);
  return listOfRecords(hosts, {prefix, query, hasNoMatch: !hosts.some(host => mayMatch(host, query))});
}

function snippetCandidates({word, env}: CompletionContext): CandidateList {
  const lines = readSettings(settingsPath('snippets.txt', env)).split('\n');
  return listOfRecords(new Set(lines.filter(line => line.trim() !== '')), {query: word.text});
}

/** A source that gives no list at all is passed over, as is a command whose program is missing. */
export const builtInSources: Readonly<
  Record<BuiltInName<'source'>, (context: CompletionContext) => CandidateList | undefined>
> = {
  paths: context => pathCandidates(context, 'files'),
  folders: context => pathCandidates(context, 'directories'),
  commands: commandNameCandidates,
  options: optionCandidates,
  variables: variableCandidates,
  processes: processCandidates,
  hosts: hostCandidates,
  'git-branches': branchCandidates,
  'git-changes': changeCandidates,
  scripts: scriptCandidates,
  'package-scripts': packageScriptCandidates,
  shell: shellCandidates,
  fish: context => (context.dialect === 'fish' ? shellCandidates(context) : undefined),
  history: historyCandidates,
  snippets: snippetCandidates,
};
