import {lookUp} from '../../grammar/names.js';
import type {ShellDialect} from './dialect.js';
import {wordsFrom, type CursorContext} from './parse.js';
import {withoutPrefixes} from './prefixes.js';
import type {ShellWord} from './word.js';

export type Aliases = Readonly<Record<string, string>>;

/** An alias with any of these is more than the start of one command. */
const OPERATOR = /[;&|<>()`\n]/;

/** The command with a simple alias replaced by what it stands for, and the aliases that this took. */
export function expandAliases({commandWords, word}: CursorContext, aliases: Aliases, dialect: ShellDialect) {
  const used = new Map<string, string>();
  let words: readonly ShellWord[] = commandWords;
  for (;;) {
    // As in the shell, a quoted name is no alias, and `alias ls='ls -F'` is expanded once.
    const name = words[0]?.typed ?? '';
    const text = used.has(name) ? undefined : lookUp(aliases, name);
    if (text === undefined || OPERATOR.test(text)) return {words, used: Object.fromEntries(used)};
    used.set(name, text);
    words = withoutPrefixes([...wordsFrom(text, 0, dialect), ...words.slice(1)], word, dialect);
  }
}
