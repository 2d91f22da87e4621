import {accessSync, constants, statSync} from 'node:fs';
import {win32} from 'node:path';
import type {Environment} from '../base/environment.js';
import {thisPlatform} from './platform.js';
import {variable} from './variables.js';

/** Where `execvp` looks when there is no `PATH`. */
const STANDARD_PATH = '/usr/bin:/bin';
const STANDARD_EXTENSIONS = '.COM;.EXE;.BAT;.CMD';

export const DEFAULT_EDITOR = thisPlatform === 'windows' ? 'notepad' : 'vi';

function isExecutable(path: string): boolean {
  try {
    if (statSync(path, {throwIfNoEntry: false})?.isFile() !== true) return false;
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The folders of the `PATH`, in order. */
export function searchPath(env: Environment, platform = thisPlatform): string[] {
  if (platform !== 'windows') return (env.PATH ?? STANDARD_PATH).split(':').map(folder => folder || '.');
  // Unlike cmd, this does not look in the current folder, where any download could pose as the program.
  return (variable(env, 'PATH', platform) ?? '').replaceAll('"', '').split(';').filter(Boolean);
}

/** The files that a name may stand for, in the order in which a shell tries them. */
export function candidatesFor(name: string, env: Environment, platform = thisPlatform): string[] {
  const folders = searchPath(env, platform);
  if (platform !== 'windows') return name.includes('/') ? [name] : folders.map(folder => `${folder}/${name}`);
  const extensions = (variable(env, 'PATHEXT', platform) ?? STANDARD_EXTENSIONS)
    .toLowerCase()
    .split(';')
    .filter(Boolean);
  const endings = extensions.includes(win32.extname(name).toLowerCase()) ? [''] : extensions;
  const paths = /[\\/:]/.test(name) ? [name] : folders.map(folder => win32.join(folder, name));
  return paths.flatMap(path => endings.map(ending => path + ending));
}

/** The file that a shell would run for a name. */
export const findProgram = (name: string, env: Environment): string | undefined =>
  candidatesFor(name, env).find(isExecutable);

/** A tool for our own use. The system's copy comes first, since a version manager's stand-in is slow to start. */
export const findTool = (name: string, env: Environment): string | undefined =>
  findProgram(name, {}) ?? findProgram(name, env);
