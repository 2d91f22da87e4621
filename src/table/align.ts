// The lines that are searched and shown: one for each row, with each cell a field.
import {isUtf8} from 'node:buffer';
import {CELL_END} from '../grammar/delimiter.js';
import type {Steps} from '../search/steps.js';
import type {ByteString} from '../text/byte-string.js';
import {SPACE} from './lines.js';
import {READING_SHARE} from './read.js';
import {TableRow, Trait} from './row.js';
import {cellOf, STEP_BYTES, type Table} from './table.js';
import {shownCell, shownWidth, type WidthSettings} from './widths.js';

export type AlignSettings = WidthSettings & {
  /** Whether `--with-nth` may move the last column, which then has to be padded like the others. */
  readonly padsLastColumn: boolean;
};

const GAP = 2;
const CELL_END_BYTE = CELL_END.charCodeAt(0);
/** Padding can make a table many times its size. Beyond this, it is added only to the rows on the screen. */
const MOST_PADDED_BYTES = 32 * 1024 * 1024;

const lineWidth = ({widths}: Table) => widths.reduce((sum, width) => sum + width + GAP + 1, 0);

export const isSearchedPadded = (table: Table): boolean =>
  table.rowStarts.length * lineWidth(table) <= MOST_PADDED_BYTES;

export function alignedLine(cells: readonly ByteString[], {widths}: Table, settings: AlignSettings): string {
  const fields = widths.map((width, column) => {
    const text = shownCell(cells[column] ?? '');
    if (column === widths.length - 1 && !settings.padsLastColumn) return text;
    return text + ' '.repeat(GAP + Math.max(0, width - shownWidth(text, settings))) + CELL_END;
  });
  return fields.join('');
}

/** Writes the lines of `alignedLine` straight from the input's bytes, with or without the padding. Each ends in NUL. */
class LineWriter {
  readonly #table: Table;
  readonly #settings: AlignSettings;
  readonly #pads: boolean;
  /** A cell with none of these traits is shown as it is written, and need not be measured. */
  readonly #slowTraits: number;
  readonly #row = new TableRow();
  #batch = Buffer.allocUnsafeSlow(2 * STEP_BYTES);
  /** The kernel neither pads, nor leaves out empty columns at the end. */
  #readsRuns: boolean;
  #size = 0;
  #written = 0;

  constructor(table: Table, settings: AlignSettings) {
    this.#table = table;
    this.#settings = settings;
    this.#pads = isSearchedPadded(table);
    this.#readsRuns = !this.#pads;
    this.#slowTraits = !this.#pads && isUtf8(table.dialect.input) ? ~Trait.nonAscii : ~Trait.none;
  }

  get rowCount(): number {
    return this.#written;
  }

  /** The next lines. They are valid until the next call. */
  nextBatch(): Buffer {
    const {dialect, rowStarts, widths} = this.#table;
    this.#size = 0;
    while (this.#size < STEP_BYTES && this.#written < rowStarts.length) {
      const start = rowStarts[this.#written] ?? 0;
      const run = this.#readsRuns ? dialect.readRun?.(start, this.#settings.padsLastColumn) : undefined;
      if (run?.cellCount === widths.length) {
        this.#reserve(run.lines.length).fill(run.lines, this.#size, (this.#size += run.lines.length));
        this.#written += run.offsets.length;
      } else {
        this.#readsRuns &&= run === undefined;
        dialect.read(start, this.#row);
        this.#writeRow(this.#row);
        this.#written++;
      }
    }
    return this.#batch.subarray(0, this.#size);
  }

  #writeRow(row: TableRow): void {
    const {widths, dialect} = this.#table;
    const {input} = dialect;
    const endedCount = this.#settings.padsLastColumn ? widths.length : widths.length - 1;
    const pads = this.#pads;
    // A byte of Windows-1252, or a line break, becomes at most three.
    const batch = this.#reserve(3 * (row.end - row.start) + (pads ? lineWidth(this.#table) : widths.length) + 1);
    let size = this.#size;
    for (let column = 0; column < widths.length; column++) {
      let width = 0;
      if (column < row.count && row.traitsOf(column) & this.#slowTraits) {
        const text = shownCell(cellOf(dialect, row, column));
        size += batch.write(text, size);
        if (pads) width = shownWidth(text, this.#settings);
      } else if (column < row.count) {
        const [start, end] = [row.startOf(column), row.endOf(column)];
        for (let at = start; at < end; at++) batch[size++] = input[at] ?? 0;
        width = end - start;
      }
      if (column === endedCount) break;
      if (pads) {
        for (let left = GAP + Math.max(0, (widths[column] ?? 0) - width); left > 0; left--) batch[size++] = SPACE;
      }
      batch[size++] = CELL_END_BYTE;
    }
    batch[size++] = 0;
    this.#size = size;
  }

  #reserve(room: number): Buffer {
    if (this.#size + room <= this.#batch.length) return this.#batch;
    const batch = Buffer.allocUnsafeSlow(STEP_BYTES + 2 * room);
    this.#batch.copy(batch, 0, 0, this.#size);
    return (this.#batch = batch);
  }
}

/** Gives the search all lines, in batches. */
export function* writeLines(table: Table, settings: AlignSettings, write: (lines: Uint8Array) => void): Steps {
  if (table.header !== undefined) write(Buffer.from(`${alignedLine(table.header.cells, table, settings)}\0`));
  const writer = new LineWriter(table, settings);
  const total = table.rowStarts.length;
  while (writer.rowCount < total) {
    write(writer.nextBatch());
    yield READING_SHARE + ((1 - READING_SHARE) * writer.rowCount) / total;
  }
}
