import {lstatSync, readdirSync, readFileSync, statSync, type Stats} from 'node:fs';
import {join} from 'node:path';
import {attempt} from '../base/attempt.js';
import type {Environment} from '../base/environment.js';
import {reasonOf, UserError} from '../base/user-error.js';
import {ownFolder} from '../platform/folders.js';
import {decodeFile} from '../text/decode.js';
import {bytesOfText, textOfBytes} from '../text/raw-bytes.js';

export const settingsPath = (name: string, env: Environment): string => join(ownFolder('config', env), name);

/** The text of one of the user's own files. It need not exist, but if it does it must be readable. */
export function readSettings(path: string): string {
  try {
    return decodeFile(readFileSync(path));
  } catch (error) {
    if (statOf(path) === undefined) return '';
    throw new UserError(`cannot read ${path}: ${reasonOf(error)}`);
  }
}

// The functions below treat whatever cannot be read as missing.

export const statOf = (path: string): Stats | undefined => attempt(() => statSync(bytesOfText(path)));

/** Also true of a link that leads nowhere. */
export const exists = (path: string): boolean => attempt(() => lstatSync(bytesOfText(path))) !== undefined;

/** Like the others here, it takes a path with stand-ins for bytes that are not UTF-8. */
export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

export const namesIn = (folder: string): string[] =>
  attempt(() => readdirSync(bytesOfText(folder || '.'), 'buffer').map(textOfBytes))?.sort() ?? [];

export const bytesIn = (path: string): Buffer => attempt(() => readFileSync(path)) ?? Buffer.alloc(0);

export const linesIn = (path: string): string[] => decodeFile(bytesIn(path)).split('\n');

export const homeOfUser = (user: string): string | undefined =>
  linesIn('/etc/passwd')
    .find(line => line.startsWith(`${user}:`))
    ?.split(':')[5];
