import {lstatSync, rmSync, writeFileSync} from 'node:fs';
import {sleepSync} from '../base/sleep.js';
import {removeQuietly} from './temporary.js';

/** A lock is held for a few milliseconds, so one of this age was left by a process that was killed. */
const ABANDONED_AFTER_MS = 3000;
const RETRY_MS = 2;

function tryToLock(path: string): boolean {
  try {
    writeFileSync(path, '', {flag: 'wx'});
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

function removeIfAbandoned(path: string): void {
  const status = lstatSync(path, {throwIfNoEntry: false});
  if (status === undefined) return;
  // A lock is empty. Anything else with its name is the user's, and no wait would make it go away.
  if (!status.isFile() || status.size > 0) throw new Error(`${path} is in the way`);
  // A clock that has been set back must not make us wait for it to catch up.
  if (Math.abs(Date.now() - status.mtimeMs) > ABANDONED_AFTER_MS) rmSync(path, {force: true});
}

/** Does work on a file that no other finder does at the same time. Node has no `flock`, so the lock is a second file. */
export function withLock(path: string, work: () => void): void {
  const lock = `${path}.lock`;
  while (!tryToLock(lock)) {
    removeIfAbandoned(lock);
    sleepSync(RETRY_MS);
  }
  try {
    work();
  } finally {
    removeQuietly(lock);
  }
}
