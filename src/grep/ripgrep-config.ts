import {readFileSync} from 'node:fs';
import type {Environment} from '../base/environment.js';
import {reasonOf} from '../base/user-error.js';
import {decodeFile} from '../text/decode.js';

const CHOOSES_BY_VALUE =
  /^(?:-[gtTd]|--(?:i?glob|type(?:-not|-add|-clear)?|ignore-file|max-?depth|max-filesize)(?:=|$))/;
const CHOOSES =
  /^(?:-[uL.]+|--unrestricted|--(?:no-)?(?:ignore(?!-case)[a-z-]*|follow|one-file-system|require-git|glob-case-insensitive))$/;

/** Of the arguments in a configuration file, one to a line, those that choose files. */
export function choosingArguments(config: string): string[] {
  const lines = config
    .split('\n')
    .map(line => line.trim())
    .filter(line => line !== '' && !line.startsWith('#'));
  const kept: string[] = [];
  for (let line = lines.shift(); line !== undefined; line = lines.shift()) {
    const option = CHOOSES_BY_VALUE.exec(line)?.[0];
    if (option === line && !line.endsWith('=')) kept.push(...lines.splice(0, 1).flatMap(value => [line, value]));
    else if (option !== undefined || CHOOSES.test(line)) kept.push(line);
  }
  return kept;
}

/**
 * The user's file is read here and not by ripgrep, since some of what it may hold, such as `--count` or
 * `--invert-match`, has no opposite to undo it with.
 */
export function configuredArguments({RIPGREP_CONFIG_PATH: path}: Environment): {args: string[]; warning?: string} {
  try {
    return {args: path ? choosingArguments(decodeFile(readFileSync(path))) : []};
  } catch (error) {
    return {args: [], warning: `$RIPGREP_CONFIG_PATH: cannot read ${path ?? ''}: ${reasonOf(error)}`};
  }
}
