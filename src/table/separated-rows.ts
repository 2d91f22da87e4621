// Not csv-parse: it takes the quote in `5" disk` only in a mode that also lets an unclosed quote swallow the next row.
import type {ByteString} from '../text/byte-string.js';
import type {Row} from './table.js';

export type ScannedRow = Row & {
  /** Where it starts in the text. */
  readonly start: number;
  /** Why it could not be read to its end. No row follows such a one. */
  readonly fault?: string;
};

type Cell = {readonly value: ByteString; readonly end: number};

const QUOTE = '"';

function skipSpaces(text: string, start: number): number {
  let at = start;
  while (text[at] === ' ') at++;
  return at;
}

const endsCell = (character: string | undefined, separator: string) =>
  character === separator || character === '\n' || character === '\r' || character === undefined;

function plainCell(text: string, start: number, separator: string): Cell {
  let end = start;
  while (!endsCell(text[end], separator)) end++;
  let last = end;
  while (last > start && text[last - 1] === ' ') last--;
  return {value: text.slice(start, last), end};
}

/** Gives the fault if the quotes are not around the whole cell. */
function quotedCell(text: string, start: number, separator: string): Cell | string {
  let close = text.indexOf(QUOTE, start + 1);
  while (close >= 0 && text[close + 1] === QUOTE) close = text.indexOf(QUOTE, close + 2);
  if (close < 0) return 'a quote is never closed';
  const end = skipSpaces(text, close + 1);
  if (!endsCell(text[end], separator)) return 'a quoted cell goes on after its closing quote';
  return {value: text.slice(start + 1, close).replaceAll(QUOTE + QUOTE, QUOTE), end};
}

function cellAt(text: string, start: number, separator: string): Cell | string {
  const quoted = text[start] === QUOTE ? quotedCell(text, start, separator) : undefined;
  // Spreadsheets quote in TSV as in CSV, but to most programs that write it a quote is a character like any other.
  const isPlain = quoted === undefined || (separator === '\t' && typeof quoted === 'string');
  return isPlain ? plainCell(text, start, separator) : quoted;
}

function rowAt(text: string, start: number, separator: string): ScannedRow {
  const cells: ByteString[] = [];
  let end = start - 1;
  do {
    const cell = cellAt(text, skipSpaces(text, end + 1), separator);
    if (typeof cell === 'string') return {record: '', cells, start, fault: cell};
    cells.push(cell.value);
    end = cell.end;
  } while (text[end] === separator);
  return {record: text.slice(start, end), cells, start};
}

/** The rows of CSV or TSV from a place in the text on, without the empty ones. */
export function scanRows(text: ByteString, from: number, separator: string): ScannedRow[] {
  const rows: ScannedRow[] = [];
  for (let start = from; start < text.length;) {
    const row = rowAt(text, start, separator);
    if (row.fault !== undefined) return [...rows, row];
    if (row.cells.some(cell => /[^ \t]/.test(cell))) rows.push(row);
    start += row.record.length + 1;
  }
  return rows;
}
