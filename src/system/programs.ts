import {accessSync, constants, statSync} from 'node:fs';
import type {Environment} from '../base/environment.js';

/** Where `execvp` looks when there is no `PATH`. */
const STANDARD_PATH = '/usr/bin:/bin';

function isExecutable(path: string): boolean {
  try {
    if (statSync(path, {throwIfNoEntry: false})?.isFile() !== true) return false;
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The file that a shell would run for a name. */
export function findProgram(name: string, searchPath = STANDARD_PATH): string | undefined {
  const candidates = name.includes('/') ? [name] : searchPath.split(':').map(folder => `${folder || '.'}/${name}`);
  return candidates.find(isExecutable);
}

/** A tool for our own use. The system's copy comes first, since a version manager's stand-in is slow to start. */
export const findTool = (name: string, env: Environment): string | undefined =>
  findProgram(name) ?? findProgram(name, env.PATH);
