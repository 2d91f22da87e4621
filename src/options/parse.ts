import {readFileSync} from 'node:fs';
import type {Environment} from '../base/environment.js';
import {reasonOf, UserError, withContext} from '../base/user-error.js';
import type {ActionCatalog} from '../grammar/bindings.js';
import {splitWords} from '../grammar/words.js';
import {decodeFile} from '../text/decode.js';
import {readWords} from './command-line.js';
import {looksAndBindings} from './looks.js';
import {buildOptions, type OptionList, type Options} from './options.js';

export type Invocation = {
  readonly args: readonly string[];
  readonly env: Environment;
  readonly stdinIsTerminal: boolean;
  readonly actions: ActionCatalog;
};

export const parseOptions = ({args, env, ...context}: Invocation): Options =>
  buildOptions(readOptionLists(args, env), context);

/** Reads the options file, then `$FZF_DEFAULT_OPTS`, then the arguments, unless `--inherit-looks` is among those. */
export function readOptionLists(args: readonly string[], env: Environment): OptionList[] {
  const listOf = (origin: string, text: string) => ({
    origin,
    uses: withContext(origin, () => readWords(splitWords(text))),
  });
  const {FZF_DEFAULT_OPTS_FILE: path = '', FZF_DEFAULT_OPTS: defaults = ''} = env;
  const inherited = [listOf(path, path === '' ? '' : readOptionsFile(path)), listOf('$FZF_DEFAULT_OPTS', defaults)];
  const uses = readWords(args);
  const place = uses.findIndex(use => use.key === 'inheritLooks');
  const lists =
    place < 0
      ? [...inherited, {uses}]
      : [
          {uses: uses.slice(0, place)},
          ...inherited.map(list => ({...list, uses: looksAndBindings(list.uses)})),
          {uses: uses.slice(place)},
        ];
  // fzf's library for widths reads this variable, so people with such a terminal have set it.
  const implied = env.RUNEWIDTH_EASTASIAN === '1' ? [{uses: readWords(['--ambidouble'])}] : [];
  return [...implied, ...lists];
}

function readOptionsFile(path: string): string {
  try {
    return decodeFile(readFileSync(path));
  } catch (error) {
    throw new UserError(`$FZF_DEFAULT_OPTS_FILE: cannot read ${path}: ${reasonOf(error)}`);
  }
}
