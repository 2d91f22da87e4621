import {bytesOfText} from '../../text/raw-bytes.js';
import {closerOf, type Quote, type ShellDialect} from './dialect.js';

/** Control characters and bytes that are no text. They are spelled out, since a line editor would act on them. */
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\udc80-\udcff]+/u;
// At the start of a word, zsh takes `=ls` for a path and fish `%self` for a number.
const SPECIAL_OUTSIDE_QUOTES = /[ !"#$&'()*;<>?[\\\]^`{|}~]|^[=%]/g;

type QuoteRules = {readonly escaped?: RegExp; readonly outside?: RegExp};

/** Which characters take a backslash within a quote, and which cannot stand in it at all. */
function rulesOf(quote: Quote, dialect: ShellDialect): QuoteRules {
  if (dialect === 'fish') return {escaped: quote === '"' ? /["$\\]/g : /['\\]/g};
  // Within double quotes, bash expands `!` from the history, and keeps a backslash that prevents it.
  if (quote === '"') return {escaped: /["$\\`]/g, outside: /!+/};
  return quote === "'" ? {outside: /'+/} : {escaped: /['\\]/g, outside: /!+/};
}

/** Spells `text` so that the shell reads it as one word: with backslashes, or within a whole `quote`. */
export function escapeWord(text: string, quote: Quote, dialect: ShellDialect): string {
  const {escaped, outside} = rulesOf(quote, dialect);
  const bare = (piece: string) => piece.replace(SPECIAL_OUTSIDE_QUOTES, '\\$&');
  const quoted = (piece: string) => quote + (escaped ? piece.replace(escaped, '\\$&') : piece) + closerOf(quote);
  const printable = (piece: string) => {
    if (quote === '') return bare(piece);
    return outside ? mapRuns(piece, outside, bare, quoted) : quoted(piece);
  };
  return mapRuns(text, UNPRINTABLE, run => spellOut(run, dialect), printable);
}

type Spelling = (piece: string) => string;

function mapRuns(text: string, run: RegExp, spellRun: Spelling, spellRest: Spelling): string {
  return text
    .split(new RegExp(`(${run.source})`, 'u'))
    .map((piece, index) => (piece === '' ? '' : (index % 2 === 1 ? spellRun : spellRest)(piece)))
    .join('');
}

function spellOut(run: string, dialect: ShellDialect): string {
  const codes = bytesOfText(run)
    .toString('hex')
    .replace(/../g, byte => ({'09': '\\t', '0a': '\\n'})[byte] ?? `\\x${byte}`);
  return dialect === 'fish' ? codes : `$'${codes}'`;
}
