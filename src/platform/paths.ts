import {posix, win32} from 'node:path';
import {thisPlatform} from './platform.js';

export const pathsOf = (platform = thisPlatform) => (platform === 'windows' ? win32 : posix);

/** An absolute path and each folder above it, up to the root: `/`, a drive or a share. */
export function upwardsFrom(path: string, platform = thisPlatform): string[] {
  const parent = pathsOf(platform).dirname(path);
  return parent === path ? [path] : [path, ...upwardsFrom(parent, platform)];
}
