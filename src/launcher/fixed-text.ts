// Shells and editor plugins ask for `--version` or a shell's script again and again. The build stores those texts, so
// that such a run loads no chunk, and takes 1.1 times as long as bare Node.js instead of 1.6 times.
import {readFileSync} from 'node:fs';
import {basename} from 'node:path';
import {attempt} from '../base/attempt.js';
import type {Environment} from '../base/environment.js';
import {NAME_VARIABLE} from '../platform/launchers.js';

/** The stored answer to this command line, if there is one. */
export function fixedText(folder: string, argv: readonly string[], env: Environment): Buffer | undefined {
  const [, script = '', option = '', ...others] = argv;
  // As in fzf, a mistake among the default options is an error even here, and only the parser can find one.
  if (others.length > 0 || !/^--[a-z]+$/.test(option) || env.FZF_DEFAULT_OPTS || env.FZF_DEFAULT_OPTS_FILE) {
    return undefined;
  }
  const name = env[NAME_VARIABLE] ?? basename(script);
  return attempt(() => readFileSync(`${folder}/${name === 'cli.js' ? 'inkling' : name}${option}.txt`));
}
