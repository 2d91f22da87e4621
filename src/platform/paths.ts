import {posix, win32} from 'node:path';
import type {Environment} from '../base/environment.js';
import {thisPlatform} from './platform.js';

export const pathsOf = (platform = thisPlatform) => (platform === 'windows' ? win32 : posix);

/** An absolute path and each folder above it, up to the root: `/`, a drive or a share. */
export function upwardsFrom(path: string, platform = thisPlatform): string[] {
  const parent = pathsOf(platform).dirname(path);
  return parent === path ? [path] : [path, ...upwardsFrom(parent, platform)];
}

/** A path as the rest of the code takes it. Windows takes either separator, and allows neither in a name. */
export const withSlashes = (path: string, platform = thisPlatform): string =>
  platform === 'windows' ? path.replaceAll('\\', '/') : path;

/** Where the last name of a path starts. A folder's final slash belongs to its name. */
export const nameStartOf = (path: string): number => path.lastIndexOf('/', path.length - 2) + 1;

/** Turns the slashes in a list of paths into those that cmd's own commands need. As in fzf, not under Git Bash. */
export const withNativeSeparators = (paths: string, env: Environment, platform = thisPlatform): string =>
  platform === 'windows' && !env.MSYSTEM ? paths.replaceAll('/', '\\') : paths;
