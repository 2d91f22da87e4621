import {parseAnsi} from '../text/ansi.js';
import {clusterEnd, clusterWidth} from '../text/clusters.js';
import {renderSpans} from '../text/style.js';
import {toColumn} from './sequences.js';

/** What draws each column. The second column of a wide character is empty. */
function cellsOf(row: string): string[] {
  const cells: string[] = [];
  for (const {text, style} of parseAnsi(row).spans) {
    for (let start = 0, end = 0; start < text.length; start = end) {
      end = clusterEnd(text, start);
      const cluster = text.slice(start, end);
      const width = clusterWidth(cluster, false);
      if (width > 0) cells.push(renderSpans([{text: cluster, style}]), ...Array<string>(width - 1).fill(''));
    }
  }
  return cells;
}

/** Turns one row into another without touching the cells that they share. */
export function changedCells(oldRow: string, newRow: string): string {
  const [before, after] = [cellsOf(oldRow), cellsOf(newRow)];
  let text = '';
  for (let x = 0; x < Math.max(before.length, after.length); x++) {
    const cell = after[x] ?? ' ';
    if (cell !== '' && cell !== (before[x] ?? ' ')) text += toColumn(x) + cell;
  }
  return text;
}
