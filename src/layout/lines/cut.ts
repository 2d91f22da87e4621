import {clamp} from '../../base/geometry.js';
import {clusterStart} from '../../text/clusters.js';
import type {Range} from '../../text/range.js';
import {fitsIn, fitTail, fitText, textWidth, type Metrics} from '../../text/width.js';

/** A stretch of the text that is shown, or an ellipsis that stands in for the characters from `start` on. */
export type CutSegment = Range | {readonly start: number; readonly ellipsis: string};

type CutOptions = Metrics & {
  readonly ellipsis: string;
  readonly hscroll: boolean;
  readonly hscrollOff: number;
};

/** What should stay in view when a line is too long. All indexes are into the whole text. */
type Focus = {
  /** The index after the line's last matched character. */
  readonly matchEnd: number;
  readonly keepsRight: boolean;
  /** What lies outside this range is frozen. */
  readonly scrolling?: Range | undefined;
};

/** One part of a line, and the room that it has. */
type LinePart = Range & {
  readonly text: string;
  readonly room: number;
  readonly ellipsis: string;
  readonly ellipsisWidth: number;
  readonly options: CutOptions;
};

/** Chooses what to show of one line of `text` in `room` columns. */
export function cutLine(text: string, line: Range, room: number, focus: Focus, options: CutOptions): CutSegment[] {
  if (room <= 0) return [];
  if (focus.scrolling === undefined && fitsIn(text.slice(line.start, line.end), room, options)) return [line];
  // In an item of several lines, only the line on which the frozen fields end has a frozen part.
  const within = (index = -1) => (index >= line.start && index < line.end ? index : undefined);
  const start = within(focus.scrolling?.start) ?? line.start;
  const end = within(focus.scrolling?.end) ?? line.end;

  const left = cutFrozen(partOf(text, {start: line.start, end: start}, room, options), keepStart);
  const leftWidth = widthOf(text, left, options);
  const right = cutFrozen(partOf(text, {start: end, end: line.end}, room - leftWidth, options), keepEnd);
  const rest = room - leftWidth - widthOf(text, right, options);
  const middle = rest > 0 ? cutMiddle(partOf(text, {start, end}, rest, options), focus, leftWidth) : [];
  return [...left, ...middle, ...right];
}

function partOf(text: string, {start, end}: Range, room: number, options: CutOptions): LinePart {
  const fit = fitText(options.ellipsis, room, options);
  const ellipsis = options.ellipsis.slice(0, fit.end);
  return {text: text.slice(start, end), start, end, room, ellipsis, ellipsisWidth: fit.width, options};
}

const widthOf = (text: string, pieces: readonly CutSegment[], metrics: Metrics): number =>
  textWidth(
    pieces.map(piece => ('end' in piece ? text.slice(piece.start, piece.end) : piece.ellipsis)).join(''),
    metrics,
  );

/** A frozen part leaves room for the ellipsis of the part that scrolls. */
function cutFrozen(part: LinePart, cut: (part: LinePart) => CutSegment[]): CutSegment[] {
  if (part.text === '' || part.room <= 0) return [];
  return fitsIn(part.text, part.room - part.ellipsisWidth, part.options) ? [whole(part)] : cut(part);
}

function cutMiddle(part: LinePart, {matchEnd, keepsRight}: Focus, startColumn: number): CutSegment[] {
  const {text, room, ellipsisWidth, options} = part;
  if (fitsIn(text, room, options, startColumn)) return [whole(part)];
  if (!options.hscroll) return keepStart(part, startColumn);
  if (keepsRight) return keepEnd(part, startColumn);

  const context = Math.min(Math.floor(room / 2) - ellipsisWidth, options.hscrollOff);
  const wanted = clusterStart(text, clamp(matchEnd - part.start + context, 0, text.length));
  if (fitsIn(text.slice(0, wanted), room - ellipsisWidth, options, startColumn)) return keepStart(part, startColumn);
  if (fitsIn(text.slice(wanted), ellipsisWidth, options)) return keepEnd(part, startColumn);
  const end = part.start + wanted;
  const head = {...part, text: text.slice(0, wanted), end, room: room - ellipsisWidth};
  const closing = head.room < ellipsisWidth ? [] : [{start: end, ellipsis: part.ellipsis}];
  return [...keepEnd(head, startColumn), ...closing];
}

const whole = ({start, end}: Range): Range => ({start, end});

function keepStart({text, start, room, ellipsis, ellipsisWidth, options}: LinePart, startColumn = 0): CutSegment[] {
  const end = start + fitText(text, room - ellipsisWidth, options, startColumn).end;
  return [
    {start, end},
    {start: end, ellipsis},
  ];
}

function keepEnd(part: LinePart, startColumn = 0): CutSegment[] {
  const {text, end, room, ellipsis, ellipsisWidth, options} = part;
  const start = part.start + fitTail(text, room - ellipsisWidth, options, startColumn + ellipsisWidth);
  return [
    {start: Math.max(0, start - [...ellipsis].length), ellipsis},
    {start, end},
  ];
}
