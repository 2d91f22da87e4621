import {UserError} from '../base/user-error.js';

/** What a cell holds besides printable ASCII. Most have none of these, and are measured and copied as bytes. */
export const Trait = {none: 0, nonAscii: 1, control: 2, escaped: 4} as const;

/** The trait that each byte gives to its cell. */
export const traitsOfBytes = (): Uint8Array =>
  Uint8Array.from({length: 256}, (_, byte) => {
    if (byte >= 0x80) return Trait.nonAscii;
    return byte < 0x20 || byte === 0x7f ? Trait.control : Trait.none;
  });

const MOST_COLUMNS = 1_000_000;

/** A row as ranges of the input's bytes. One is filled again and again, so that reading a table allocates nothing. */
export class TableRow {
  /** The record, without its line break. */
  start = 0;
  end = 0;
  /** How many cells there are. Their ranges leave out quotes and surrounding spaces. */
  count = 0;
  #cells = new Int32Array(3 * 64);

  reset(start: number): void {
    this.start = this.end = start;
    this.count = 0;
  }

  add(start: number, end: number, traits: number): void {
    if (3 * this.count === this.#cells.length) this.#grow();
    this.#write(this.count++, start, end, traits);
  }

  /** Cells that this skips are empty. */
  set(column: number, start: number, end: number, traits: number): void {
    while (this.count <= column) this.add(0, 0, Trait.none);
    this.#write(column, start, end, traits);
  }

  startOf(column: number): number {
    return this.#cells[3 * column] ?? 0;
  }

  endOf(column: number): number {
    return this.#cells[3 * column + 1] ?? 0;
  }

  traitsOf(column: number): number {
    return this.#cells[3 * column + 2] ?? 0;
  }

  isFilled(column: number): boolean {
    return column < this.count && this.endOf(column) > this.startOf(column);
  }

  /** How many cells there are without the empty ones at the end. */
  get filledCount(): number {
    let count = this.count;
    while (count > 0 && !this.isFilled(count - 1)) count--;
    return count;
  }

  #write(column: number, start: number, end: number, traits: number): void {
    const cells = this.#cells;
    cells[3 * column] = start;
    cells[3 * column + 1] = end;
    cells[3 * column + 2] = traits;
  }

  #grow(): void {
    if (this.count >= MOST_COLUMNS) throw new UserError('--table: there are more than a million columns');
    const cells = new Int32Array(3 * Math.min(2 * this.count, MOST_COLUMNS));
    cells.set(this.#cells);
    this.#cells = cells;
  }
}
