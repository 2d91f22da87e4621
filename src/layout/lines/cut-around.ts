import {clamp} from '../../base/geometry.js';
import type {Anchor} from '../../text/place.js';
import type {Range} from '../../text/range.js';
import {fitsIn, fitTail, fitText, textWidth, type Metrics} from '../../text/width.js';
import type {CutSegment} from './cut.js';

type Format = Metrics & {readonly ellipsis: string};

/** However long the line is, its path and line number may keep this share of the row. */
const HEAD_SHARE = 0.45;
/** The start of the line is cut off if that is needed to show this many columns after the match. */
const CONTEXT = 6;

/** The text from `start` on, with an ellipsis at each end where it has been cut. */
function excerpt(text: string, {start, end}: Range, isCut: boolean, room: number, format: Format): CutSegment[] {
  const {ellipsis} = format;
  const lead = isCut ? [{start: start - 1, ellipsis}] : [];
  const rest = room - (isCut ? textWidth(ellipsis, format) : 0);
  if (fitsIn(text.slice(start, end), rest, format)) return [...lead, {start, end}];
  const stop = start + fitText(text.slice(start, end), rest - textWidth(ellipsis, format), format).end;
  return [...lead, {start, end: stop}, {start: stop, ellipsis}];
}

/** Cuts a `--grep` row so that the file's name, the line number and the first match stay in view. */
export function cutAround(text: string, {headEnd, matches}: Anchor, room: number, format: Format): CutSegment[] {
  if (fitsIn(text, room, format)) return [{start: 0, end: text.length}];
  const widthOf = (start: number, end?: number) => fitText(text.slice(start, end), room, format).width;
  const ellipsisWidth = textWidth(format.ellipsis, format);
  const {start: matchStart, end: matchEnd} = matches[0] ?? {start: headEnd, end: headEnd};
  const wanted = Math.min(widthOf(headEnd), widthOf(headEnd, matchEnd + CONTEXT) + ellipsisWidth);

  const headRoom = Math.max(Math.ceil(room * HEAD_SHARE), room - wanted);
  const head = text.slice(0, headEnd);
  const headStart = fitsIn(head, headRoom, format) ? 0 : fitTail(head, headRoom - ellipsisWidth, format);
  const bodyRoom = room - widthOf(headStart, headEnd) - (headStart > 0 ? ellipsisWidth : 0);

  // Before the match: a third of the room, less if the match is long, and more if little follows it.
  const spare = bodyRoom - 2 * ellipsisWidth;
  const third = clamp(spare - widthOf(matchStart, matchEnd), 0, Math.floor(spare / 3));
  const before = Math.max(third, bodyRoom - ellipsisWidth - widthOf(matchStart));
  const skipped = wanted <= bodyRoom ? 0 : fitTail(text.slice(headEnd, matchStart), before, format);
  return [
    ...excerpt(text, {start: headStart, end: headEnd}, headStart > 0, headRoom, format),
    ...excerpt(text, {start: headEnd + skipped, end: text.length}, skipped > 0, bodyRoom, format),
  ];
}
