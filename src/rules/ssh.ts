import {dirname, join} from 'node:path';
import type {Environment} from '../base/environment.js';
import {homeFolder} from '../platform/folders.js';
import {homeOfUser, linesIn} from './files.js';
import {expandGlob} from './glob.js';

const ARGUMENT = /(?:\\["'\\ ]|"[^"]*"?|'[^']*'?|[^\s"'])+/g;

/** A keyword, then perhaps `=`, then arguments. Quotes and a backslash keep a space in one, and `#` starts a comment. */
function wordsOf(line: string): string[] {
  const typed: readonly string[] = line.replace(/^(\s*\w+)\s*=/, '$1 ').match(ARGUMENT) ?? [];
  const comment = typed.findIndex(word => word.startsWith('#'));
  return typed
    .slice(0, comment < 0 ? undefined : comment)
    .map(word => word.replace(/\\(["'\\ ])|"([^"]*)"?|'([^']*)'?/g, '$1$2$3'));
}

function matchesWildcards(pattern: string, text: string): boolean {
  const source = pattern.replace(/\W/g, mark => ({'*': '.*', '?': '.'})[mark] ?? `\\${mark}`);
  return new RegExp(`^${source}$`).test(text);
}

/** Fills in `~`, `~user`, `%d` and `${NAME}`. ssh's other tokens depend on the host, which is not known yet. */
const expandPath = (path: string, env: Environment) =>
  path
    .replace(/^~([^/]*)/, (typed, user: string) => (user === '' ? homeFolder(env) : (homeOfUser(user) ?? typed)))
    .replace(/%d|\$\{(\w+)\}/g, (typed, name?: string) =>
      name === undefined ? homeFolder(env) : (env[name] ?? typed),
    );

/** The lines of a configuration file, with those of the files that it includes in their place. */
function readConfiguration(path: string, env: Environment, including: readonly string[] = []): string[] {
  if (including.includes(path)) return [];
  let heading = 'Host *';
  return linesIn(path).flatMap(line => {
    const [keyword = '', ...patterns] = wordsOf(line);
    if (isHeading(keyword)) heading = line;
    if (keyword.toLowerCase() !== 'include') return [line];
    const included = patterns
      .flatMap(pattern => expandGlob(expandPath(pattern, env), dirname(including[0] ?? path)))
      .flatMap(file => readConfiguration(file, env, [...including, path]));
    // What follows belongs to the section of the Include, and not to the last one of the included file.
    return included.some(other => isHeading(wordsOf(other)[0])) ? [...included, heading] : included;
  });
}

const isHeading = (keyword = '') => /^(host|match)$/i.test(keyword);

type HostSection = {readonly patterns: readonly string[]; readonly lines: string[]};

function readSections(env: Environment): HostSection[] {
  const sections: HostSection[] = [];
  for (const path of [join(homeFolder(env), '.ssh/config'), '/etc/ssh/ssh_config']) {
    sections.push({patterns: ['*'], lines: []});
    for (const line of readConfiguration(path, env)) {
      const [keyword = '', ...patterns] = wordsOf(line);
      if (isHeading(keyword)) sections.push({patterns: /^h/i.test(keyword) ? patterns : [], lines: []});
      if (keyword !== '') sections.at(-1)?.lines.push(line);
    }
  }
  return sections;
}

const knownHosts = (env: Environment) =>
  linesIn(join(homeFolder(env), '.ssh/known_hosts'))
    .flatMap(line => /^(?:@\S+\s+)?([^\s#|]\S*)/.exec(line)?.[1]?.split(',') ?? [])
    .map(host => host.replace(/^\[(.*)\]:\d+$/, '$1'));

/** Without the names of this machine, of multicast groups and of blocked sites. */
const systemHosts = () =>
  linesIn('/etc/hosts')
    .map(wordsOf)
    .flatMap(([address = '', ...names]) => (/^(127\.|255\.|0\.0\.0\.0$|::1$|f[ef]\w\w:)/.test(address) ? [] : names));

export function listHosts(env: Environment): string[] {
  const named = [...readSections(env).flatMap(({patterns}) => patterns), ...knownHosts(env), ...systemHosts()];
  return [...new Set(named)].filter(host => !/^-|[*?!]/.test(host));
}

/** The sections of ssh's configuration that apply to a host. `ssh -G` would run `Match exec` and ask name servers. */
export function configurationOf(host: string, env: Environment): string {
  const applies = ({patterns}: HostSection) =>
    patterns.some(pattern => matchesWildcards(pattern, host)) &&
    !patterns.some(pattern => pattern.startsWith('!') && matchesWildcards(pattern.slice(1), host));
  const saysSomething = ({patterns, lines}: HostSection) =>
    patterns.includes(host) || lines.some(line => !isHeading(wordsOf(line)[0]));
  return readSections(env)
    .filter(section => applies(section) && saysSomething(section))
    .map(({lines}) => lines.join('\n'))
    .join('\n\n');
}
