import {mkdirSync} from 'node:fs';
import {dirname, join} from 'node:path';
import type {Environment} from '../base/environment.js';
import {ownFolder} from '../platform/folders.js';
import {withLock} from './lock.js';
import {replaceFile} from './replace-file.js';

/** FNV-1a in 64 bits. Loading node:crypto would cost each start more than all the rest of this file. */
function hashOf(name: string): string {
  const mix = (hash: bigint, byte: number) => BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return Buffer.from(name).reduce(mix, 0xcbf29ce484222325n).toString(16).padStart(16, '0');
}

/** Where something of one kind is kept between runs for a name, which may hold any character. */
export const stateFile = (kind: string, name: string, extension: string, env: Environment): string =>
  join(ownFolder('state', env), `${kind}-${hashOf(name)}.${extension}`);

/** Replaces such a file by what `newContents` gives. No other finder writes it meanwhile. */
export function updateStateFile(path: string, newContents: () => string): void {
  mkdirSync(dirname(path), {recursive: true, mode: 0o700});
  withLock(path, () => replaceFile(path, newContents()));
}
