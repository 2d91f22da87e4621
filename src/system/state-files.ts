import {renameSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import type {Environment} from '../base/environment.js';
import {ownFolder} from '../platform/folders.js';
import {removeQuietly} from './temporary.js';

/** FNV-1a in 64 bits. Loading node:crypto would cost each start more than all the rest of this file. */
function hashOf(name: string): string {
  const mix = (hash: bigint, byte: number) => BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return Buffer.from(name).reduce(mix, 0xcbf29ce484222325n).toString(16).padStart(16, '0');
}

/** Where something of one kind is kept between runs for a name, which may hold any character. */
export const stateFile = (kind: string, name: string, extension: string, env: Environment): string =>
  join(ownFolder('state', env), `${kind}-${hashOf(name)}.${extension}`);

/** A rename takes effect whole or not at all, so a kill at any moment leaves the old file or the new one. */
export function replaceFile(path: string, contents: string | Uint8Array): void {
  const draft = `${path}.new`;
  try {
    removeQuietly(draft);
    writeFileSync(draft, contents, {flag: 'wx', mode: 0o600});
    renameSync(draft, path);
  } finally {
    removeQuietly(draft);
  }
}
