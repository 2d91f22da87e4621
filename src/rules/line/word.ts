import {readBackslash} from './backslash.js';
import {closerOf, type Quote} from './dialect.js';
import type {Scanner} from './scanner.js';

/** `$NAME`, `${NAME}`, or a leading `~` or `~NAME`: the only things in a word that are ever looked up. */
type Reference = {
  readonly kind: 'variable' | 'home';
  readonly name: string;
  /** Where it stands in the word's `text`. */
  readonly from: number;
  readonly to: number;
  /** The word as typed, up to the end of this reference, and the quote that is open there. */
  readonly typed: string;
  readonly quote: Quote;
};

export type ShellWord = {
  /** Where it starts in the line. */
  readonly start: number;
  readonly typed: string;
  /** Without quotes and escapes. References and command substitutions stand as typed. */
  readonly text: string;
  readonly references: readonly Reference[];
  /** The quote that the end of the line left open. */
  readonly openQuote: Quote;
};

type Nesting = {
  /** What ends the command substitution that the word is in, if it is in one. */
  readonly closer: string | undefined;
  /** Reads the commands within a substitution, up to and with `closer`. */
  readonly readNested: (closer: string) => void;
};

const WORD_END = /[ \t\n;&|)]|[<>](?!\()/y;

export function readWord(scanner: Scanner, nesting: Nesting): ShellWord {
  const start = scanner.at;
  const references: Reference[] = [];
  let text = '';
  let quote: Quote = '';

  const endsHere = () => quote === '' && (scanner.peek(WORD_END) || scanner.text[scanner.at] === nesting.closer);
  while (!scanner.isDone && !endsHere()) {
    const before = scanner.at;
    const reference = readReference(scanner, quote, before === start);
    if (reference) {
      const from = text.length;
      text += scanner.text.slice(before, scanner.at);
      references.push({...reference, from, to: text.length, typed: scanner.text.slice(start, scanner.at), quote});
    } else if (skipSubstitution(scanner, quote, nesting)) {
      text += scanner.text.slice(before, scanner.at);
    } else if (scanner.skip('\\')) {
      text += readBackslash(scanner, quote);
    } else {
      quote = readQuoteMark(scanner, quote);
      if (scanner.at === before) text += scanner.next();
    }
  }
  return {start, typed: scanner.text.slice(start, scanner.at), text, references, openQuote: quote};
}

const allowsExpansion = (quote: Quote) => quote === '' || quote === '"';

/** Takes a mark that opens or closes a quote, if there is one, and tells which quote is open after it. */
function readQuoteMark(scanner: Scanner, quote: Quote): Quote {
  if (quote !== '') return scanner.skip(closerOf(quote)) ? '' : quote;
  if (scanner.dialect !== 'fish' && scanner.skip("$'")) return "$'";
  if (scanner.skip('"') || (scanner.dialect === 'bash' && scanner.skip('$"'))) return '"';
  return scanner.skip("'") ? "'" : '';
}

function readReference(scanner: Scanner, quote: Quote, isFirst: boolean): Pick<Reference, 'kind' | 'name'> | undefined {
  const home = isFirst ? scanner.take(/~([\w.-]*)(?=[/\s]|$)/y) : undefined;
  if (home) return {kind: 'home', name: home[1] ?? ''};
  if (!allowsExpansion(quote)) return undefined;
  const braced = scanner.dialect === 'fish' ? /\{\$(\w+)\}/y : /\$\{(\w+)\}/y;
  const mayBeBraced = scanner.dialect !== 'fish' || quote === '';
  const variable = scanner.take(/\$(\w+)/y) ?? (mayBeBraced ? scanner.take(braced) : undefined);
  return variable && {kind: 'variable', name: variable[1] ?? ''};
}

/** Skips a command substitution or a complex `${…}`, whose value cannot be known without running it. */
function skipSubstitution(scanner: Scanner, quote: Quote, {readNested}: Nesting): boolean {
  if (!allowsExpansion(quote)) return false;
  const isFish = scanner.dialect === 'fish';
  if (scanner.take(quote === '' ? /[$<>]?\(/y : /\$\(/y)) readNested(')');
  else if (!isFish && scanner.skip('`')) readNested('`');
  else return !isFish && scanner.take(/\$\{(?:[^{}]|\{[^{}]*\})*\}/y) !== undefined;
  return true;
}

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
