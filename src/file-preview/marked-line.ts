import type {Range} from '../text/range.js';
import {fitsIn, fitTail} from '../text/width.js';
import {mark, paint} from './palette.js';

/** Columns that stay in view after a match, if the line goes on. */
const CONTEXT = 8;

/** A stretch of a coloured line. It keeps every escape sequence, so the colours are those of the whole line. */
function sliceColored(line: string, start: number, end = Infinity): string {
  let at = 0;
  return line.replace(/\x1b\[[\d;]*m|[^\x1b]+/g, piece => {
    if (piece.startsWith('\x1b')) return piece;
    const from = at;
    at += piece.length;
    return piece.slice(Math.max(0, start - from), Math.max(0, end - from));
  });
}

/** Marks the matches of a line, and scrolls it sideways if the first would not be within `room` columns. */
export function markLine(colored: string, plain: string, matches: readonly Range[], room: number): string {
  const [first] = matches;
  if (first === undefined) return colored;
  const isInView = fitsIn(plain.slice(0, first.end + CONTEXT), room);
  const start = isInView ? 0 : fitTail(plain.slice(0, first.start), Math.floor(room / 3));
  const pieces = matches.map(
    (match, index) =>
      sliceColored(colored, matches[index - 1]?.end ?? start, match.start) + mark(plain.slice(match.start, match.end)),
  );
  return (start > 0 ? paint('grey', '…') : '') + pieces.join('') + sliceColored(colored, matches.at(-1)?.end ?? 0);
}
