import {rmSync} from 'node:fs';
import {join} from 'node:path';
import {attempt} from '../base/attempt.js';
import type {Environment} from '../base/environment.js';
import {temporaryFolder} from '../platform/folders.js';

/** A new name. It can be guessed, so create the file in a way that fails if it exists. */
export const temporaryPath = (env: Environment): string =>
  join(temporaryFolder(env), `inkling-${process.pid}-${Math.random().toString(36).slice(2)}`);

/** For cleaning up, which has to go on whatever has become of the file. */
export function removeQuietly(path: string): void {
  attempt(() => rmSync(path, {force: true}));
}
