// Path helpers for `--browse`. A folder is written as its path from the starting folder, with a final slash. The
// starting folder itself is the empty string.
import {resolve} from 'node:path';
import type {Environment} from '../base/environment.js';
import {homeFolder} from '../platform/folders.js';
import {withSlashes} from '../platform/paths.js';
import {fromByteString, toByteString, type ByteString} from '../text/byte-string.js';

export function asFolder(path: ByteString): ByteString {
  const tidy = withSlashes(path).replace(/^(\.(\/+|$))+/, '');
  return tidy === '' ? '' : tidy.replace(/\/*$/, '/');
}

export const absoluteOf = (folder: ByteString): ByteString => asFolder(resolve(toByteString(process.cwd()), folder));

/**
 * Turns paths within a folder into paths from the starting folder. If that is named `a`, then `../a/x` becomes `x`, so
 * that a file has one spelling wherever it is seen from.
 */
export function pathsFrom(folder: ByteString): (row: ByteString) => ByteString {
  if (!/^(\.\.\/)+$/.test(folder)) return row => folder + row;
  const wayDown = absoluteOf('').slice(absoluteOf(folder).length).split('/').slice(0, -1);
  return row => {
    let [rest, steps] = [row, 0];
    for (const name of wayDown) {
      if (!rest.startsWith(`${name}/`)) break;
      rest = rest.slice(name.length + 1);
      steps++;
    }
    return folder.slice('../'.length * steps) + rest || './';
  };
}

/** For the header: in full, with `~` for the home folder. */
export function titleOf(folder: ByteString, env: Environment): string {
  const [path, home] = [absoluteOf(folder), asFolder(toByteString(homeFolder(env)))];
  return fromByteString(home.length > 1 && path.startsWith(home) ? `~/${path.slice(home.length)}` : path);
}
