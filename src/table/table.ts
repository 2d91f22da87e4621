import type {ByteString} from '../text/byte-string.js';
import {Trait, type TableRow} from './row.js';

/** A step reads about this much, in well under a millisecond. */
export const STEP_BYTES = 64 * 1024;

/** A row in strings. */
export type RowText = {
  /** As it stood in the input. It is what is printed. */
  readonly record: ByteString;
  /** Without quotes and escapes. Empty ones at the end may be missing. */
  readonly cells: readonly ByteString[];
};

/** Consecutive rows. The arrays are valid until the next rows are read. */
export type RowRun = {
  readonly start: number;
  readonly end: number;
  readonly cellCount: number;
  /** How far each row starts from the first. */
  readonly offsets: Uint32Array;
  /** The size of each cell, row by row. It is negated if the cell has bytes outside ASCII. */
  readonly sizes: Int32Array;
  /** The rows as the search's lines, without padding. */
  readonly lines: Buffer;
};

/** Reads the simple rows from a place on, if it starts with one: those without control characters or missing cells. */
export type RunReader = (start: number, endsLastCell: boolean) => RowRun | undefined;

/** How the rows of one input are written. */
export type TableDialect = {
  readonly input: Buffer;
  /** What goes between cells that are printed together. */
  readonly separator: string;
  /** Fills in the row that starts at a place. */
  readonly read: (start: number, row: TableRow) => void;
  readonly readRun?: RunReader | undefined;
  readonly record: (row: TableRow) => ByteString;
  /** The value of a cell that has the trait `escaped`. */
  readonly unescape: (cell: ByteString) => ByteString;
};

/** The first reading of an input, which checks each row. */
export type TableReader = TableDialect & {
  /** Fills in the next row below the header, and returns false if there is none. */
  readonly next: (row: TableRow) => boolean;
  /** The same for many rows at once, where they are simple. */
  readonly nextRun?: () => RowRun | undefined;
  /** To be asked after the last row, since any object of JSON may add a column. */
  readonly header: () => RowText | undefined;
  /** What of the input is left out, if it is anything but blanks. */
  readonly note: string | undefined;
};

export type Table = Pick<TableReader, 'note'> & {
  readonly dialect: TableDialect;
  /** One for each column. Without a header they are empty. */
  readonly names: readonly string[];
  /** It is item 0, if there is one. */
  readonly header: RowText | undefined;
  /** Where each of the other items starts in the input. */
  readonly rowStarts: Int32Array;
  /** Of each column, on the screen. */
  readonly widths: readonly number[];
};

export function cellOf({input, unescape}: TableDialect, row: TableRow, column: number): ByteString {
  const cell = input.toString('latin1', row.startOf(column), row.endOf(column));
  return row.traitsOf(column) & Trait.escaped ? unescape(cell) : cell;
}

export const rowText = (dialect: TableDialect, row: TableRow): RowText => ({
  record: dialect.record(row),
  cells: Array.from({length: row.count}, (_, column) => cellOf(dialect, row, column)),
});
