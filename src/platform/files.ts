import {lstatSync, statSync} from 'node:fs';
import {attempt} from '../base/attempt.js';
import {thisPlatform} from './platform.js';

/** Node cuts a longer path short without a word, and listens on what is left. */
export const MAX_SOCKET_PATH_BYTES = thisPlatform === 'linux' ? 107 : 103;

export const NULL_DEVICE = thisPlatform === 'windows' ? '\\\\.\\nul' : '/dev/null';

/** Windows has no owners and modes that Node could read. It keeps a user's folders private by their access lists. */
const hasOwners = thisPlatform !== 'windows';

export const isOurs = (path: string): boolean =>
  attempt(() => statSync(path).uid === process.getuid?.() || !hasOwners) ?? false;

/** Whether the folder exists, and nobody else can change it. */
export function isPrivate(folder: string): boolean {
  const status = attempt(() => lstatSync(folder));
  if (status === undefined) return false;
  return !hasOwners || (status.uid === process.getuid?.() && (status.mode & 0o077) === 0);
}
