import {closerOf, type Quote, type ShellDialect} from './dialect.js';
import {escapeWord} from './escape.js';
import type {ExpandedPrefix, ShellWord} from './word.js';

/** A command line, cut at the cursor. */
export type CommandLine = {readonly before: string; readonly after: string};

export const replacements = ['word', 'line', 'nothing'] as const;
export type Replacement = (typeof replacements)[number];

export type Insertion = {
  readonly dialect: ShellDialect;
  readonly word: ShellWord;
  readonly replace: Replacement;
  /** `escaped` for text; `code` for what the shell must expand, such as `$HOME`; `verbatim` adds nothing at all. */
  readonly spelling: 'escaped' | 'code' | 'verbatim';
  readonly lead?: ExpandedPrefix | undefined;
};

export function insertChoices(line: CommandLine, choices: readonly string[], insertion: Insertion): CommandLine {
  const {word, replace, spelling} = insertion;
  const kept = {word: line.before.slice(0, word.start), line: '', nothing: line.before}[replace];
  const after = replace === 'line' ? '' : line.after;
  if (spelling === 'verbatim') return {before: kept + choices.join(replace === 'line' ? '\n' : ' '), after};

  const quote = replace === 'line' ? '' : word.openQuote;
  const words = choices.map(choice => spell(choice, quote, insertion)).join(' ');
  const closer = closerOf(quote);
  return {
    before:
      (replace === 'nothing' ? join(kept, quote, words) : kept + words) + (choices.at(-1)?.endsWith('/') ? '' : ' '),
    // Drop a closing quote after the cursor: the inserted word has its own, and a second would open a new quote.
    after: after.startsWith(closer) ? after.slice(closer.length) : after,
  };
}

function spell(choice: string, quote: Quote, {dialect, spelling, lead}: Insertion): string {
  if (spelling === 'code') return quote + choice + closerOf(quote);
  if (lead === undefined || !choice.startsWith(lead.value)) return escapeWord(choice, quote, dialect);
  const rest = choice.slice(lead.value.length);
  // `~` is only expanded before a slash that is not quoted.
  if (lead.quote === '' && rest.startsWith('/')) return `${lead.typed}/${escapeWord(rest.slice(1), quote, dialect)}`;
  const wouldLengthenName = /\w$/.test(lead.typed) && /^[\p{L}\d_[:]/u.test(rest);
  if (wouldLengthenName) return lead.typed + closerOf(lead.quote) + escapeWord(rest, quote || '"', dialect);
  return join(lead.typed, lead.quote, escapeWord(rest, quote, dialect));
}

/** Continues text that ends within `quote` with a whole word, without closing a quote only to open it again. */
function join(text: string, quote: Quote, word: string): string {
  return word.startsWith(quote) ? text + word.slice(quote.length) : text + closerOf(quote) + word;
}
