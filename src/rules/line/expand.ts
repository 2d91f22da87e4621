import type {Quote} from './dialect.js';
import type {Reference, ShellWord} from './word.js';

/** The start of a word, up to its last reference: it is looked up as `value`, and stays on the line as `typed`. */
export type ExpandedPrefix = {readonly typed: string; readonly quote: Quote; readonly value: string};

export type Expansion = {readonly value: string; readonly lead?: ExpandedPrefix};

/** A word with its variables and `~` filled in. What `lookUp` does not know stays as it is. */
export function expandWord(word: ShellWord, lookUp: (reference: Reference) => string | undefined): Expansion {
  let lead: ExpandedPrefix | undefined;
  let done = 0;
  for (const reference of word.references) {
    const found = lookUp(reference);
    if (found === undefined) continue;
    const value = (lead?.value ?? '') + word.text.slice(done, reference.from) + found;
    lead = {typed: reference.typed, quote: reference.quote, value};
    done = reference.to;
  }
  return {value: (lead?.value ?? '') + word.text.slice(done), lead};
}
