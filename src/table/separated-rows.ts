// Not csv-parse: it takes the quote in `5" disk` only in a mode that also lets an unclosed quote swallow the next row.
import {isLineBreak, malformed, QUOTE, SPACE, TAB} from './lines.js';
import {Trait, traitsOfBytes, type TableRow} from './row.js';
import type {TableDialect} from './table.js';

/**
 * How far a pair of quotes may reach: over anything, as in CSV; not over a line break; or not over a separator either.
 */
type QuoteReach = 'input' | 'line' | 'cell';

/** Marks a byte that ends a cell, in the table of traits. */
const STOP = 0x80;

/** The rows of CSV or TSV. Reading one throws if its quotes are malformed. */
export function separatedDialect(input: Buffer, separator: string, reach: QuoteReach = 'input'): TableDialect {
  const separatorByte = separator.charCodeAt(0);
  const traitsByByte = traitsOfBytes();
  for (const stop of `${separator}\r\n`) traitsByByte[stop.charCodeAt(0)] = STOP;
  const isStop = (at: number) => traitsByByte[input[at] ?? 0] === STOP;

  function skipSpaces(start: number): number {
    let at = start;
    while (input[at] === SPACE && separatorByte !== SPACE) at++;
    return at;
  }

  /** Like the next function, it adds a cell to the row and returns the place of the byte that ends it. */
  function plainCell(start: number, row: TableRow): number {
    let end = start;
    let traits = 0;
    for (let trait; (trait = traitsByByte[input[end] ?? 0] ?? 0) !== STOP; end++) traits |= trait;
    let last = end;
    while (last > start && input[last - 1] === SPACE) last--;
    row.add(start, last, traits);
    return end;
  }

  function quotedCell(start: number, row: TableRow): number {
    let traits = 0;
    for (let at = start + 1; at < input.length; at++) {
      const byte = input[at] ?? 0;
      if (byte !== QUOTE) {
        const trait = traitsByByte[byte] ?? 0;
        if (trait !== STOP) traits |= trait;
        else if (reach === 'cell' || (reach === 'line' && isLineBreak(byte))) break;
        else if (byte < SPACE) traits |= Trait.control | Trait.escaped;
      } else if (input[at + 1] === QUOTE) {
        traits |= Trait.escaped;
        at++;
      } else {
        const end = skipSpaces(at + 1);
        if (!isStop(end)) return strayQuote(start, row, 'a quoted cell goes on after its closing quote');
        row.add(start + 1, at, traits);
        return end;
      }
    }
    return strayQuote(start, row, 'a quote is never closed');
  }

  /** Spreadsheets quote in TSV as in CSV, but to most programs that write it a quote is a character like any other. */
  function strayQuote(start: number, row: TableRow, reason: string): number {
    if (separatorByte === TAB || reach !== 'input') return plainCell(start, row);
    throw malformed(input, row.start, reason);
  }

  function read(start: number, row: TableRow): void {
    row.reset(start);
    let end = start - 1;
    do {
      const first = skipSpaces(end + 1);
      end = input[first] === QUOTE ? quotedCell(first, row) : plainCell(first, row);
    } while (input[end] === separatorByte);
    row.end = end;
  }

  return {
    input,
    separator,
    read,
    record: ({start, end}) => input.toString('latin1', start, end).replaceAll('\r\n', '\n'),
    unescape: cell => cell.replaceAll('""', '"').replaceAll('\r\n', '\n'),
  };
}

/** Whether the cells hold nothing but blanks. */
export function isEmptyRow(input: Buffer, row: TableRow): boolean {
  for (let column = 0; column < row.count; column++) {
    for (let at = row.startOf(column); at < row.endOf(column); at++) {
      if (input[at] !== SPACE && input[at] !== TAB) return false;
    }
  }
  return true;
}
