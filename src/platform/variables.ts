import type {Environment} from '../base/environment.js';
import {thisPlatform} from './platform.js';

/** A variable's value, unless it is empty. Windows ignores the case of names, but a copy of `process.env` does not. */
export function variable(env: Environment, name: string, platform = thisPlatform): string | undefined {
  const spelling = platform === 'windows' ? Object.keys(env).findLast(key => key.toUpperCase() === name) : name;
  return env[spelling ?? name] || undefined;
}
