import {parseAnsi} from '../text/ansi.js';
import {clusterEnd, clusterWidth} from '../text/clusters.js';
import {renderSpans} from '../text/style.js';
import {ERASE_LINE, eraseCells, toColumn} from './sequences.js';

const COLUMN_MOVE = /\x1b\[(\d+)G/;
/** Characters whose width terminals may disagree on: all but the common alphabets, box drawing and blocks. */
const UNCERTAIN_WIDTH = /[^\0-\u02ff\u0370-\u0482\u2500-\u259f]/;

/** The text after one move to a column. It owns the cells up to the next. */
type Segment = {readonly x: number; readonly end: number; readonly text: string};
export type ScreenRow = {readonly text: string; readonly segments: readonly Segment[]};

export function parseRow(text: string): ScreenRow {
  const parts = text.split(COLUMN_MOVE);
  const segments: Segment[] = [];
  for (let at = 0, x = 0; at < parts.length; at += 2) {
    const end = Number(parts[at + 1] ?? Infinity) - 1;
    segments.push({x, end, text: parts[at] ?? ''});
    x = end;
  }
  return {text, segments};
}

/**
 * Redraws the segments that differ, so that scrolling the list does not send the preview again. Each is erased first.
 * After a segment of uncertain width the rest of the row is redrawn too, in case the terminal drew it wider.
 */
export function changedSegments(before: ScreenRow, after: ScreenRow): string {
  let changes = '';
  let mayOverflow = false;
  after.segments.forEach(({x, end, text}, index) => {
    const old = before.segments[index];
    if (!mayOverflow && old?.text === text && old.x === x && old.end === end) return;
    changes += toColumn(x) + (end === Infinity ? ERASE_LINE : eraseCells(end - x)) + text;
    mayOverflow ||= UNCERTAIN_WIDTH.test(text);
  });
  return changes;
}

/** What draws each column. The second column of a wide character is empty. */
function cellsOf({segments}: ScreenRow): string[] {
  const cells: string[] = [];
  for (const segment of segments) {
    while (cells.length < segment.x) cells.push(' ');
    for (const {text, style} of parseAnsi(segment.text).spans) {
      for (let start = 0, end = 0; start < text.length; start = end) {
        end = clusterEnd(text, start);
        const cluster = text.slice(start, end);
        const width = clusterWidth(cluster, false);
        if (width > 0) cells.push(renderSpans([{text: cluster, style}]), ...Array<string>(width - 1).fill(''));
      }
    }
  }
  return cells;
}

/** Redraws only the cells that differ. This is slower, but erasing would cut a stripe out of an image. */
export function changedCells(oldRow: ScreenRow, newRow: ScreenRow): string {
  const [before, after] = [cellsOf(oldRow), cellsOf(newRow)];
  let changes = '';
  for (let x = 0; x < Math.max(before.length, after.length); x++) {
    const cell = after[x] ?? ' ';
    if (cell !== '' && cell !== (before[x] ?? ' ')) changes += toColumn(x) + cell;
  }
  return changes;
}
