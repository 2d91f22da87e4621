import type {ByteString} from '../text/byte-string.js';
import {scanRows, type ScannedRow} from './separated-rows.js';
import {malformed, type Row, type Table} from './table.js';

/** How much of the text the separator is told from. */
const SAMPLE_BYTES = 64 * 1024;
/** A cell in quotes, whichever the separator is. */
const QUOTED_CELL = /(?<=^|[,;\t\r\n]) *"(?:[^"]|"")*" *(?=$|[,;\t\r\n])/g;

const SEPARATOR_NAMES: Readonly<Record<string, string>> = {',': 'commas', ';': 'semicolons', '\t': 'tabs'};

const filledCount = ({cells}: Row) => cells.filter(cell => cell !== '').length;
const filledWidth = ({cells}: Row) => cells.findLastIndex(cell => cell !== '') + 1;

function withoutTitle(rows: readonly ScannedRow[]): readonly ScannedRow[] {
  // `,price` is no title but a header whose first column has no name, as data frames write it.
  const isHeader = (row: Row) => filledCount(row) > 1 || (row.cells.length === 2 && row.cells[0] === '');
  const start = rows.findIndex(isHeader);
  // A list of one column whose last entry holds a comma is not a long title above a bare header.
  const isStrayLastRow = start === rows.length - 1 && start > 1;
  return start < 0 || isStrayLastRow ? rows : rows.slice(start);
}

/**
 * First by how many rows a separator splits, then by how many of them evenly. The other way round, one malformed row
 * would hand the file to a separator that merely occurs in its cells.
 */
function fitness(sample: readonly ScannedRow[]): number {
  const rows = withoutTitle(sample);
  const split = rows.filter(({cells}) => cells.length > 1);
  const isOneColumn = sample[0] !== split[0] && split.length <= rows.length / 2;
  const even = split.filter(({cells}) => cells.length === split[0]?.cells.length);
  return isOneColumn ? 0 : split.length * SAMPLE_BYTES + even.length;
}

/** The earlier candidate wins a tie. If none splits anything, there is one column, and the last is taken. */
function detectSeparator(text: ByteString, candidates: readonly string[]): string {
  // What is inside quotes says nothing about the separator.
  const sample = text.slice(0, SAMPLE_BYTES).replace(QUOTED_CELL, 'x').replaceAll('"', 'x');
  const scores = candidates.map(separator => fitness(scanRows(sample, 0, separator)));
  const best = Math.max(...scores);
  return candidates.at(best === 0 ? -1 : scores.indexOf(best)) ?? ',';
}

/** Cells may be missing only below unnamed columns, and may be extra only if they are empty. */
function checkWidths(text: ByteString, header: Row, rows: readonly ScannedRow[], separator: string): void {
  const needed = filledWidth(header);
  const ragged = rows.find(row => row.cells.length < needed || filledWidth(row) > header.cells.length);
  if (ragged === undefined) return;
  const counts = `the header has ${header.cells.length} and this row ${ragged.cells.length}`;
  throw malformed(text, ragged.start, `counting cells between ${SEPARATOR_NAMES[separator] ?? separator}, ${counts}`);
}

/** Reads CSV or TSV, with whichever of the separators fits. */
export function readSeparated(text: ByteString, candidates: readonly string[]): Table {
  // Excel reads a first line such as `sep=;`, so some exports start with one.
  const [hint = '', named] = /^"?sep=([^\n"])"?[\r\n]/i.exec(text) ?? [];
  const separator = named ?? detectSeparator(text, candidates);
  const scanned = scanRows(text, hint.length, separator);
  const last = scanned.at(-1);
  if (last?.fault !== undefined) throw malformed(text, last.start, last.fault);
  const [header, ...body] = withoutTitle(scanned);
  if (header === undefined) return {rows: [], separator};
  checkWidths(text, header, body, separator);
  // A separator at the end of every row makes no column.
  const width = body.reduce((widest, row) => Math.max(widest, filledWidth(row)), filledWidth(header));
  return {rows: [{record: header.record, cells: header.cells.slice(0, width)}, ...body], separator};
}
