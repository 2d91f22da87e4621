import {linesOf} from '../text/lines.js';
import type {Metrics} from '../text/width.js';
import {wrapLine} from '../text/wrap.js';

/** The border's rows, a blank one, and the one that names the answers. */
export const CONFIRMATION_FRAME_ROWS = 4;
export const CONFIRMATION_FRAME_COLUMNS = 4;
const WIDEST_TEXT = 72;

/** A question, wrapped between words to fit a box on a screen so wide. */
export function confirmationLines(question: string, screenWidth: number, metrics: Metrics): string[] {
  const width = Math.max(1, Math.min(WIDEST_TEXT, screenWidth - CONFIRMATION_FRAME_COLUMNS));
  return linesOf(question).flatMap(line =>
    Array.from(wrapLine(line, {width, signWidth: 0, byWord: true}, metrics), ({start, end}) => line.slice(start, end)),
  );
}
