import {basename, dirname, join, resolve} from 'node:path';
import type {Environment} from '../base/environment.js';
import {homeOf, linesIn, namesIn} from './files.js';

const wordsOf = (line: string) =>
  line
    .replace(/(^|\s)#.*/, '')
    .split(/[\s="]+/)
    .filter(Boolean);

function matchesWildcards(pattern: string, text: string): boolean {
  const source = pattern.replace(/\W/g, mark => ({'*': '.*', '?': '.'})[mark] ?? `\\${mark}`);
  return new RegExp(`^${source}$`).test(text);
}

/** The lines of a configuration file, with those of the files that it includes in their place. */
function readConfiguration(path: string, home: string, including: readonly string[] = []): string[] {
  if (including.includes(path)) return [];
  return linesIn(path).flatMap(line => {
    const [keyword, ...patterns] = wordsOf(line);
    if (keyword?.toLowerCase() !== 'include') return [line];
    return patterns.flatMap(written => {
      const expanded = written.replace(/^~(?=\/)/, () => home);
      const pattern = resolve(dirname(including[0] ?? path), expanded);
      return namesIn(dirname(pattern))
        .filter(name => matchesWildcards(basename(pattern), name))
        .flatMap(name => readConfiguration(join(dirname(pattern), name), home, [...including, path]));
    });
  });
}

type Section = {readonly patterns: readonly string[]; readonly lines: string[]};

function readSections(env: Environment): Section[] {
  const home = homeOf(env);
  const sections: Section[] = [];
  for (const path of [join(home, '.ssh/config'), '/etc/ssh/ssh_config']) {
    sections.push({patterns: ['*'], lines: []});
    for (const line of readConfiguration(path, home)) {
      const [keyword = '', ...patterns] = wordsOf(line);
      if (/^(host|match)$/i.test(keyword)) sections.push({patterns: /^h/i.test(keyword) ? patterns : [], lines: []});
      if (keyword !== '') sections.at(-1)?.lines.push(line);
    }
  }
  return sections;
}

const knownHosts = (env: Environment) =>
  linesIn(join(homeOf(env), '.ssh/known_hosts'))
    .flatMap(line => /^(?:@\S+\s+)?([^\s#|]\S*)/.exec(line)?.[1]?.split(',') ?? [])
    .map(host => host.replace(/^\[(.*)\]:\d+$/, '$1'));

/** Without the names of this machine, of multicast groups and of blocked sites. */
const systemHosts = () =>
  linesIn('/etc/hosts')
    .map(wordsOf)
    .flatMap(([address = '', ...names]) => (/^(127\.|255\.|0\.0\.0\.0$|::1$|f[ef]\w\w:)/.test(address) ? [] : names));

export function listHosts(env: Environment): string[] {
  const named = [...readSections(env).flatMap(({patterns}) => patterns), ...knownHosts(env), ...systemHosts()];
  return [...new Set(named)].filter(host => !/[*?!]/.test(host));
}

/** The sections of ssh's configuration that apply to a host. `ssh -G` would run `Match exec` and ask name servers. */
export function configurationOf(host: string, env: Environment): string {
  const applies = ({patterns, lines}: Section) =>
    lines.length > 0 &&
    patterns.some(pattern => matchesWildcards(pattern, host)) &&
    !patterns.some(pattern => pattern.startsWith('!') && matchesWildcards(pattern.slice(1), host));
  return readSections(env)
    .filter(applies)
    .map(({lines}) => lines.join('\n'))
    .join('\n\n');
}
