import {CELL_END} from '../grammar/delimiter.js';
import {stripAnsi} from '../text/ansi.js';
import type {ByteString} from '../text/byte-string.js';
import {textWidth} from '../text/width.js';
import {textOf, type Table} from './table.js';

type AlignSettings = {
  readonly ansi: boolean;
  readonly ambidouble: boolean;
  /** Whether `--with-nth` may move the last column, which then has to be padded like the others. */
  readonly padsLastColumn: boolean;
};

const GAP = 2;
/** A cell sticks out of its column if it is wider than both of these, so that one essay does not push all rows apart. */
const ALWAYS_FITS = 60;
const TIMES_THE_MEAN = 3;

/** On one line, and free of the character that ends a field. */
const shown = (cell: ByteString): string =>
  textOf(cell).replace(/[\0\t-\r]/g, control => (control === '\n' || control === '\r' ? '␊' : ' '));

function columnWidth(widths: Uint32Array): number {
  const mean = widths.reduce((sum, width) => sum + width, 0) / widths.length;
  const limit = Math.max(ALWAYS_FITS, TIMES_THE_MEAN * mean);
  return widths.reduce((widest, width) => (width > limit ? widest : Math.max(widest, width)), 0);
}

/** The lines that are searched and shown, one for each row, with each cell a field. */
export function* alignRows({rows}: Table, {ansi, ambidouble, padsLastColumn}: AlignSettings): Generator<string> {
  const metrics = {ambidouble, tabstop: 1};
  const measure = (text: string) => textWidth(ansi ? stripAnsi(text) : text, metrics);
  const columns = (rows[0]?.cells ?? []).map((_, place) => {
    const widths = Uint32Array.from(rows, ({cells}) => measure(shown(cells[place] ?? '')));
    return {widths, width: columnWidth(widths)};
  });
  for (const [row, {cells}] of rows.entries()) {
    const fields = columns.map(({widths, width}, place) => {
      const text = shown(cells[place] ?? '');
      if (place === columns.length - 1 && !padsLastColumn) return text;
      return text + ' '.repeat(GAP + Math.max(0, width - (widths[row] ?? 0))) + CELL_END;
    });
    yield fields.join('');
  }
}
