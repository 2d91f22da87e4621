// Where the palette and a confirmation put their text. Both the components and the cursor's position use this.
import type {Rect, Size} from '../base/geometry.js';
import {linesOf} from '../text/lines.js';
import {textWidth, type Metrics} from '../text/width.js';
import {wrapLine} from '../text/wrap.js';

/** The border's rows, a blank one, and the one that names the answers. */
export const CONFIRMATION_EXTRA_ROWS = 4;
const CONFIRMATION_EXTRA_COLUMNS = 4;
const WIDEST_TEXT = 72;

export const ANSWERS = 'y yes   n no (default)';

/** A question, wrapped between words to fit a box on a screen of this width. */
export function confirmationLines(question: string, screenWidth: number, metrics: Metrics): string[] {
  const width = Math.max(1, Math.min(WIDEST_TEXT, screenWidth - CONFIRMATION_EXTRA_COLUMNS));
  return linesOf(question).flatMap(line =>
    Array.from(wrapLine(line, {width, signWidth: 0, byWord: true}, metrics), ({start, end}) => line.slice(start, end)),
  );
}

/** The box of a question in the middle of an area, and the lines of it that fit there. */
export function confirmationBox(question: string, area: Size, metrics: Metrics): {rect: Rect; lines: string[]} {
  const all = confirmationLines(question, area.width, metrics);
  const room = Math.max(1, area.height - CONFIRMATION_EXTRA_ROWS);
  const lines = all.length > room ? [...all.slice(0, room - 1), `and ${all.length - room + 1} more lines`] : all;
  const widest = Math.max(...[...lines, ANSWERS].map(line => textWidth(line, metrics)));
  const width = Math.min(area.width, widest + CONFIRMATION_EXTRA_COLUMNS);
  const height = Math.min(area.height, lines.length + CONFIRMATION_EXTRA_ROWS);
  return {rect: {x: (area.width - width) >> 1, y: (area.height - height) >> 1, width, height}, lines};
}

/** The first entry that the palette shows in `rows` rows. It keeps the pointer in the middle where it can. */
export const paletteOffset = (position: number, count: number, rows: number): number =>
  Math.max(0, Math.min(position - (rows >> 1), count - rows));
