import {attempt} from '../base/attempt.js';
import type {Environment} from '../base/environment.js';
import {loadNow} from '../base/load-now.js';
import {pathsOf} from './paths.js';
import {thisPlatform} from './platform.js';
import {variable} from './variables.js';

/** `isLocal` marks what Windows keeps in `%LOCALAPPDATA%`. Settings are in `~/.config` there too, as git's are. */
const BASE_FOLDERS = {
  config: {name: 'XDG_CONFIG_HOME', inHome: '.config', isLocal: false},
  data: {name: 'XDG_DATA_HOME', inHome: '.local/share', isLocal: false},
  state: {name: 'XDG_STATE_HOME', inHome: '.local/state', isLocal: true},
  cache: {name: 'XDG_CACHE_HOME', inHome: '.cache', isLocal: true},
} as const;

type Kind = keyof typeof BASE_FOLDERS;

export const homeFolder = (env: Environment, platform = thisPlatform): string =>
  variable(env, 'HOME', platform) ??
  (platform === 'windows' ? variable(env, 'USERPROFILE', platform) : undefined) ??
  // A user without an entry in /etc/passwd has none.
  attempt(() => loadNow('node:os').homedir()) ??
  pathsOf(platform).sep;

/** The folder that an XDG variable names. The specification says to ignore a value that is not absolute. */
export function chosenFolder(kind: Kind, env: Environment, platform = thisPlatform): string | undefined {
  const value = variable(env, BASE_FOLDERS[kind].name, platform);
  return value !== undefined && pathsOf(platform).isAbsolute(value) ? value : undefined;
}

/** Where all programs keep files of that kind, such as `~/.config`. */
export const baseFolder = (kind: Kind, env: Environment, platform = thisPlatform): string =>
  chosenFolder(kind, env, platform) ?? pathsOf(platform).join(homeFolder(env, platform), BASE_FOLDERS[kind].inHome);

/** Where inkling keeps files of that kind, such as `~/.config/inkling`. It may not exist yet. */
export function ownFolder(kind: Kind, env: Environment, platform = thisPlatform): string {
  const paths = pathsOf(platform);
  const mayBeLocal = platform === 'windows' && BASE_FOLDERS[kind].isLocal && !chosenFolder(kind, env, platform);
  const local = mayBeLocal ? variable(env, 'LOCALAPPDATA', platform) : undefined;
  return local === undefined
    ? paths.join(baseFolder(kind, env, platform), 'inkling')
    : paths.join(local, 'inkling', kind);
}

export function temporaryFolder(env: Environment, platform = thisPlatform): string {
  if (platform !== 'windows') return variable(env, 'TMPDIR', platform) ?? '/tmp';
  return variable(env, 'TEMP', platform) ?? variable(env, 'TMP', platform) ?? loadNow('node:os').tmpdir();
}

/** Their links lead to one another in so many ways that a walk through them would never end. */
export const KERNEL_FOLDERS: readonly string[] = ['/proc/', '/sys/', '/dev/'];
