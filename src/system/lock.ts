import {rmSync, statSync, writeFileSync} from 'node:fs';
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
  const lock = statSync(path, {throwIfNoEntry: false});
  // A clock that has been set back must not make us wait for it to catch up.
  if (lock && Math.abs(Date.now() - lock.mtimeMs) > ABANDONED_AFTER_MS) rmSync(path, {force: true});
}

/** Does work that other processes must not do at the same time. Node has no `flock`, so the lock is a file. */
export function withLock(path: string, work: () => void): void {
  while (!tryToLock(path)) {
    removeIfAbandoned(path);
    sleepSync(RETRY_MS);
  }
  try {
    work();
  } finally {
    removeQuietly(path);
  }
}
