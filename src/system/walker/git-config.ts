import {readFile} from 'node:fs/promises';
import {dirname, resolve} from 'node:path';
import type {Environment} from '../../base/environment.js';
import {toBytes, toByteString, type ByteString} from '../../text/byte-string.js';
import {byteOrderMark, decodeFile} from '../../text/decode.js';
import {kindOf} from './folders.js';

/** What git's settings say about ignoring. */
type GitSettings = {
  /** The files of patterns that apply to the whole repository, the weakest first. */
  readonly excludeFiles: readonly ByteString[];
  readonly ignoresCase: boolean;
};

type Setting = readonly [name: string, value: ByteString];

/** git's own limit, which ends a file that includes itself. */
const MAX_INCLUDE_DEPTH = 10;

/** A text file however it was saved, or nothing if it cannot be read. */
export async function readLines(path: ByteString): Promise<ByteString[]> {
  const bytes = await readFile(toBytes(path)).catch(() => Buffer.alloc(0));
  return toByteString(byteOrderMark(bytes) ? decodeFile(bytes) : bytes).split(/\r\n?|\n/);
}

/** A value without its comment, quotes and escapes. */
function unquote(raw: string): string {
  const value = /^(?:\\.|"(?:\\.|[^"\\])*"|[^#;])*/.exec(raw)?.[0] ?? '';
  return value.replace(/[ \t]+$/, '').replace(/\\(.)|"/g, '$1');
}

function parseConfig(lines: readonly ByteString[]): Setting[] {
  let section = '';
  return lines.flatMap(line => {
    const [, header, name, value = 'true'] = /^\s*(?:\[([^\]]*)\])?\s*([\w-]+)?\s*(?:=\s*(.*))?/.exec(line) ?? [];
    section = header ?? section;
    return name === undefined ? [] : [[`${section}.${name}`.toLowerCase(), unquote(value)] as const];
  });
}

const expandHome = (path: ByteString, home: ByteString) => (path.startsWith('~/') ? home + path.slice(1) : path);

async function readConfig(path: ByteString, home: ByteString, depth = 0): Promise<Setting[]> {
  const follow = async (setting: Setting) =>
    setting[0] === 'include.path' && depth < MAX_INCLUDE_DEPTH
      ? readConfig(resolve(dirname(path), expandHome(setting[1], home)), home, depth + 1)
      : [setting];
  return (await Promise.all(parseConfig(await readLines(path)).map(follow))).flat();
}

/** In a linked work tree or a submodule, `.git` is a file that says where the real folder is. */
async function gitFolderOf(top: ByteString): Promise<ByteString> {
  const marker = `${top}.git`;
  if ((await kindOf(marker)) !== 'file') return marker;
  const [pointer = ''] = await readLines(marker);
  const folder = resolve(top, pointer.replace(/^gitdir: /, ''));
  const [common = ''] = await readLines(`${folder}/commondir`);
  return resolve(folder, common);
}

/** Reads the settings for the work tree whose top folder is given. It need not be a repository. */
export async function readGitSettings(top: ByteString, env: Environment): Promise<GitSettings> {
  const variable = (name: string) => (env[name] ? toByteString(env[name]) : undefined);
  const home = variable('HOME') ?? '';
  const userFolder = `${variable('XDG_CONFIG_HOME') ?? `${home}/.config`}/git`;
  const gitFolder = await gitFolderOf(top);
  const paths = [
    env.GIT_CONFIG_NOSYSTEM ? [] : (variable('GIT_CONFIG_SYSTEM') ?? '/etc/gitconfig'),
    variable('GIT_CONFIG_GLOBAL') ?? [`${userFolder}/config`, `${home}/.gitconfig`],
    `${gitFolder}/config`,
  ].flat();
  const settings = new Map((await Promise.all(paths.map(path => readConfig(path, home)))).flat());
  const globalExcludes = expandHome(settings.get('core.excludesfile') ?? `${userFolder}/ignore`, home);
  return {
    excludeFiles: [resolve(top, globalExcludes), `${gitFolder}/info/exclude`],
    ignoresCase: /^(true|yes|on|1)$/i.test(settings.get('core.ignorecase') ?? ''),
  };
}
