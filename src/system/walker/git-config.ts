// Reads the few settings of git that the walker needs. `git config` would cost a process for each repository.
import {dirname, resolve} from 'node:path';
import ignore from 'ignore';
import type {Environment} from '../../base/environment.js';
import {baseFolder, homeFolder} from '../../platform/folders.js';
import {withSlashes} from '../../platform/paths.js';
import {toByteString, type ByteString} from '../../text/byte-string.js';
import {realFolderNow} from './folders.js';
import {gitFoldersOf, readLines, type GitFolders} from './git-folders.js';

/** What git's settings say about ignoring, and about reading the index. */
export type GitSettings = {
  readonly folders: GitFolders;
  /** The files of patterns that apply to the whole repository, the weakest first. */
  readonly excludeFiles: readonly ByteString[];
  readonly ignoresCase: boolean;
  /** The bytes in an object's name. */
  readonly hashSize: number;
};

/** `name` is the section and the key, in lower case. In `[remote "origin"]` the subsection is `origin`. */
type Setting = {readonly name: string; readonly subsection: ByteString; readonly value: ByteString};

/** What the conditions of `includeIf` ask about. */
type Repository = {readonly folders: GitFolders; readonly home: ByteString; readonly remoteUrls: readonly ByteString[]};

/** git's own limit, which ends a file that includes itself. */
const MAX_INCLUDE_DEPTH = 10;
const SETTING = /^\s*(?:\[([\w.-]*)\s*(?:"((?:\\.|[^"\\])*)")?\])?\s*([\w-]+)?\s*(?:=\s*(.*))?/;

/** A value without its comment, quotes and escapes. */
function unquote(raw: string): string {
  const value = /^(?:\\.|"(?:\\.|[^"\\])*"|[^#;])*/.exec(raw)?.[0] ?? '';
  return value.replace(/[ \t]+$/, '').replace(/\\(.)|"/g, '$1');
}

function parseConfig(lines: readonly ByteString[]): Setting[] {
  let [section, subsection] = ['', ''];
  return lines.flatMap(line => {
    const [, header, quoted = '', key, value = 'true'] = SETTING.exec(line) ?? [];
    if (header !== undefined) [section, subsection] = [header, quoted.replace(/\\(.)/g, '$1')];
    return key === undefined ? [] : [{name: `${section}.${key}`.toLowerCase(), subsection, value: unquote(value)}];
  });
}

const expandHome = (path: ByteString, home: ByteString) => (path.startsWith('~/') ? home + path.slice(1) : path);

/** The globs of conditions are those of ignore files, but they must match the whole text and not just a start of it. */
function matchesGlob(glob: ByteString, text: ByteString, ignorecase = false): boolean {
  const tidy = (path: ByteString) => `${path.replace(/^\//, '').replaceAll('//', '/')}/\x01`;
  const pattern = glob.endsWith('/') ? `${glob}**` : glob;
  return ignore({ignorecase, allowRelativePaths: true})
    .add(`/${tidy(pattern)}`)
    .ignores(tidy(text));
}

function isInGitFolder(glob: ByteString, file: ByteString, {folders, home}: Repository, ignoresCase: boolean) {
  const real = (folder: ByteString) => realFolderNow(folder)?.slice(0, -1) ?? folder;
  const expanded = glob.startsWith('./') ? real(dirname(file)) + glob.slice(1) : expandHome(glob, real(home));
  const isAbsolute = /^(\w:)?\//.test(expanded);
  return matchesGlob(isAbsolute ? expanded : `**/${expanded}`, real(folders.own), ignoresCase);
}

function isOnBranch(glob: ByteString, {folders}: Repository): boolean {
  const [head = ''] = readLines(`${folders.own}/HEAD`);
  const branch = /^ref: refs\/heads\/(.+)/.exec(head)?.[1];
  return branch !== undefined && matchesGlob(glob, branch);
}

function isIncluded({name, subsection}: Setting, file: ByteString, repository: Repository): boolean {
  if (name !== 'includeif.path') return name === 'include.path';
  const [, condition, glob = ''] = /^(gitdir|gitdir\/i|onbranch|hasconfig:remote\.\*\.url):(.*)/.exec(subsection) ?? [];
  if (condition === undefined) return false;
  if (condition === 'onbranch') return isOnBranch(glob, repository);
  if (condition.startsWith('gitdir')) return isInGitFolder(glob, file, repository, condition === 'gitdir/i');
  return repository.remoteUrls.some(url => matchesGlob(glob, url));
}

function readConfig(file: ByteString, repository: Repository, depth = 0): Setting[] {
  const follow = (setting: Setting) =>
    depth < MAX_INCLUDE_DEPTH && isIncluded(setting, file, repository)
      ? readConfig(resolve(dirname(file), expandHome(setting.value, repository.home)), repository, depth + 1)
      : [setting];
  return parseConfig(readLines(file)).flatMap(follow);
}

/** A condition on the remotes may come before the file that names them, so it takes a second reading. */
function readConfigs(files: readonly ByteString[], repository: Omit<Repository, 'remoteUrls'>) {
  const readWith = (remoteUrls: readonly ByteString[]) =>
    files.flatMap(file => readConfig(file, {...repository, remoteUrls}));
  const settings = readWith([]);
  if (!settings.some(({subsection}) => subsection.startsWith('hasconfig:'))) return settings;
  return readWith(settings.filter(({name}) => name === 'remote.url').map(({value}) => value));
}

/** Reads the settings for the work tree whose top folder is given. It need not be a repository. */
export function readGitSettings(top: ByteString, env: Environment): GitSettings {
  const variable = (name: string) => (env[name] ? toByteString(env[name]) : undefined);
  const home = withSlashes(toByteString(homeFolder(env)));
  const userFolder = `${withSlashes(toByteString(baseFolder('config', env)))}/git`;
  const folders = gitFoldersOf(top);
  const files = [
    env.GIT_CONFIG_NOSYSTEM ? [] : (variable('GIT_CONFIG_SYSTEM') ?? '/etc/gitconfig'),
    variable('GIT_CONFIG_GLOBAL') ?? [`${userFolder}/config`, `${home}/.gitconfig`],
    `${folders.shared}/config`,
  ].flat();
  const settings = readConfigs(files, {folders, home});
  const valueOf = (wanted: string) => settings.findLast(({name, subsection}) => name === wanted && !subsection)?.value;
  const globalExcludes = expandHome(valueOf('core.excludesfile') ?? `${userFolder}/ignore`, home);
  return {
    folders,
    excludeFiles: [resolve(top, globalExcludes), `${folders.shared}/info/exclude`],
    ignoresCase: /^(true|yes|on|1)$/i.test(valueOf('core.ignorecase') ?? ''),
    hashSize: valueOf('extensions.objectformat') === 'sha256' ? 32 : 20,
  };
}
