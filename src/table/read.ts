import {UserError} from '../base/user-error.js';
import type {Steps} from '../search/steps.js';
import {stripAnsi} from '../text/ansi.js';
import {fromByteString} from '../text/byte-string.js';
import {columnsReader} from './columns.js';
import {JsonScanner, OPEN_ARRAY, OPEN_OBJECT} from './json-scanner.js';
import {jsonReader, refuseJsonBelowText} from './json.js';
import {firstFilledLine, malformed} from './lines.js';
import {TableRow} from './row.js';
import {headOf, separatedReader, separatorOf} from './separated.js';
import {STEP_BYTES, type Table, type TableReader} from './table.js';
import {givenHeaderStart} from './title.js';
import {ColumnWidths, type WidthSettings} from './widths.js';

export type TableSettings = WidthSettings & {
  readonly format: 'auto' | 'csv' | 'tsv' | 'json' | 'columns';
  /** As `--table-header` gives it. */
  readonly headerLine: number | undefined;
};

/** The share of the progress that this first pass stands for. The rest is for writing the lines to search. */
export const READING_SHARE = 0.4;

const SAMPLE_ROWS = 1000;
/** The search needs memory for each row and each cell, however empty. These keep it within its 4 GiB. */
const MOST_ROWS = 30_000_000;
const MOST_CELLS = 300_000_000;

/** The rows' starts, and the widths of their columns. */
class TableIndex {
  readonly widths: ColumnWidths;
  readonly #reader: TableReader;
  readonly #row = new TableRow();
  #starts = new Int32Array(1024);
  #count = 0;
  #place = 0;

  constructor(reader: TableReader, settings: WidthSettings) {
    this.#reader = reader;
    this.widths = new ColumnWidths(reader, settings);
  }

  get rowStarts(): Int32Array {
    return this.#starts.subarray(0, this.#count);
  }

  /** Reads some rows. Returns the place that it has reached, or nothing at the end of the rows. */
  step(): number | undefined {
    const row = this.#row;
    // A short object of JSON may stand for a row of many empty cells.
    for (let work = 0; work < STEP_BYTES; work += row.count) {
      const run = this.#reader.nextRun?.();
      if (run !== undefined) {
        for (const offset of run.offsets) this.#addStart(run.start + offset);
        this.widths.addRun(run);
      } else if (this.#reader.next(row)) {
        this.#addStart(row.start);
        this.widths.addRow(row);
      } else return undefined;
      const {start, end} = run ?? row;
      work += end - start;
      this.#place = end;
      if (this.#count * this.widths.count > MOST_CELLS) {
        throw new UserError('--table: there are more than 300 million cells');
      }
    }
    return this.#place;
  }

  #addStart(start: number): void {
    if (this.#count === this.#starts.length) this.#grow();
    this.#starts[this.#count++] = start;
  }

  #grow(): void {
    if (this.#count === MOST_ROWS) throw new UserError('--table: there are more than 30 million rows');
    const starts = new Int32Array(Math.min(4 * this.#count, MOST_ROWS));
    starts.set(this.#starts);
    this.#starts = starts;
  }
}

function* readRows(reader: TableReader, settings: TableSettings): Steps<Table> {
  const index = new TableIndex(reader, settings);
  for (let place; (place = index.step()) !== undefined;) yield (READING_SHARE * place) / reader.input.length;
  const found = reader.header();
  const header = settings.headerLine === 0 ? undefined : found;
  if (found !== undefined) index.widths.addHeader(found.cells);
  const widths = index.widths.widths();
  const names = widths.map((_, column) => stripAnsi(fromByteString(found?.cells[column] ?? '')));
  return {dialect: reader, note: reader.note, names, header, rowStarts: index.rowStarts, widths};
}

/**
 * Guesses the separator from the first rows. If the guess splits every row, no other could do better. If not, the
 * separator is chosen again from all rows before an error is reported. So the result never depends on the sample's
 * size.
 */
function* readSeparated(input: Buffer, settings: TableSettings): Steps<Table> {
  const head = headOf(input, settings.headerLine);
  function* readWith(separator: string, {isGuess} = {isGuess: false}) {
    return yield* readRows(yield* separatedReader(input, separator, head, isGuess), settings);
  }

  const given = head.namedSeparator ?? (settings.format === 'tsv' ? '\t' : undefined);
  if (given !== undefined) return yield* readWith(given);
  try {
    return yield* readWith(yield* separatorOf(input, head, SAMPLE_ROWS), {isGuess: true});
  } catch {
    return yield* readWith(yield* separatorOf(input, head, Infinity));
  }
}

function startsAsJson(input: Buffer, headerLine: number | undefined): boolean {
  const scanner = new JsonScanner(input);
  scanner.at = headerLine ? givenHeaderStart(input, headerLine) : 0;
  return [OPEN_ARRAY, OPEN_OBJECT].includes(scanner.peek());
}

/** Checks a whole input, as `TableInput` gives it. Throws a `UserError` that names the line of a malformed record. */
export function* readTable(input: Buffer, settings: TableSettings): Steps<Table> {
  const {format, headerLine} = settings;
  const nul = input.indexOf(0);
  if (nul >= 0) throw malformed(input, nul, 'this is not text: save the table as CSV, TSV or JSON, in UTF-8');
  // An empty input is an empty table, whatever is said of its header.
  if (firstFilledLine(input, 0) === input.length) return yield* readRows(yield* jsonReader(input, undefined), settings);
  if (format === 'columns') return yield* readRows(columnsReader(input, headerLine), settings);
  if (format === 'json' || (format === 'auto' && startsAsJson(input, headerLine))) {
    return yield* readRows(yield* jsonReader(input, headerLine), settings);
  }
  if (format === 'auto' && !headerLine) refuseJsonBelowText(input);
  return yield* readSeparated(input, settings);
}
