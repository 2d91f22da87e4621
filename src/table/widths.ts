import {stripAnsi} from '../text/ansi.js';
import {fromByteString, type ByteString} from '../text/byte-string.js';
import {textWidth} from '../text/width.js';
import {TableRow, Trait} from './row.js';
import {cellOf, type RowRun, type TableDialect} from './table.js';

export type WidthSettings = {readonly ansi: boolean; readonly ambidouble: boolean};

/** A cell overflows its column if it is wider than both of these, so that one long cell does not widen every row. */
const ALWAYS_FITS = 60;
const TIMES_THE_MEAN = 3;

/** A cell as it is shown: on one line, and free of the character that ends a field. */
export const shownCell = (cell: ByteString): string =>
  fromByteString(cell).replace(/[\0\t-\r]/g, control => (control === '\n' || control === '\r' ? '␊' : ' '));

export const shownWidth = (shown: string, {ansi, ambidouble}: WidthSettings): number =>
  textWidth(ansi ? stripAnsi(shown) : shown, {ambidouble, tabstop: 1});

type Tally = {sum: number; widestFitting: number; readonly wider: Set<number>};

/** Works out how wide each column is drawn, from its cells one by one. */
export class ColumnWidths {
  readonly #dialect: TableDialect;
  readonly #settings: WidthSettings;
  readonly #columns: Tally[] = [];
  readonly #row = new TableRow();
  #rowCount = 0;

  constructor(dialect: TableDialect, settings: WidthSettings) {
    this.#dialect = dialect;
    this.#settings = settings;
  }

  /** How many columns there are, without the empty ones at the end. */
  get count(): number {
    return this.#columns.length;
  }

  addRow(row: TableRow): void {
    this.#rowCount++;
    for (let column = 0, count = row.filledCount; column < count; column++) {
      const tally = this.#tallyOf(column);
      const size = row.endOf(column) - row.startOf(column);
      // No cell is wider than it has bytes, so one that is short enough need not be decoded.
      const isSizeEnough = row.traitsOf(column) === Trait.none || size <= tally.widestFitting;
      addWidth(tally, isSizeEnough ? size : this.#measure(cellOf(this.#dialect, row, column)));
    }
  }

  addRun(run: RowRun): void {
    const {offsets, sizes, cellCount} = run;
    this.#rowCount += offsets.length;
    for (let column = 0; column < cellCount; column++) {
      const known = this.#columns[column]?.widestFitting ?? 0;
      let sum = 0;
      for (let at = column; at < sizes.length; at += cellCount) {
        const size = sizes[at] ?? 0;
        if (Math.abs(size) <= known) sum += Math.abs(size);
        else addWidth(this.#tallyOf(column), size > 0 ? size : this.#measureIn(run, at));
      }
      if (sum > 0) this.#tallyOf(column).sum += sum;
    }
  }

  addHeader(cells: readonly ByteString[]): void {
    this.#rowCount++;
    const filled = cells.slice(0, cells.findLastIndex(cell => cell !== '') + 1);
    filled.forEach((cell, column) => addWidth(this.#tallyOf(column), this.#measure(cell)));
  }

  widths(): number[] {
    return this.#columns.map(({sum, widestFitting, wider}) => {
      const limit = (TIMES_THE_MEAN * sum) / this.#rowCount;
      return [...wider].reduce((widest, width) => (width > limit ? widest : Math.max(widest, width)), widestFitting);
    });
  }

  #measure(cell: ByteString): number {
    return shownWidth(shownCell(cell), this.#settings);
  }

  #measureIn({start, offsets, cellCount}: RowRun, cell: number): number {
    this.#dialect.read(start + (offsets[Math.floor(cell / cellCount)] ?? 0), this.#row);
    return this.#measure(cellOf(this.#dialect, this.#row, cell % cellCount));
  }

  #tallyOf(column: number): Tally {
    const columns = this.#columns;
    let tally = columns[column];
    while (tally === undefined) {
      columns.push({sum: 0, widestFitting: 0, wider: new Set()});
      tally = columns[column];
    }
    return tally;
  }
}

function addWidth(tally: Tally, width: number): void {
  tally.sum += width;
  if (width > ALWAYS_FITS) tally.wider.add(width);
  else if (width > tally.widestFitting) tally.widestFitting = width;
}
