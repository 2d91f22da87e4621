import {clusterEnd, clusterStart, clusterWidth, isControl} from './clusters.js';
import {
  Attribute,
  blanks,
  sliceSpans,
  textOf,
  withAttributes,
  type Span,
  type Style,
  type StyledText,
} from './style.js';

/** The options that bear on widths. */
export type Metrics = {readonly tabstop: number; readonly ambidouble: boolean};

const DEFAULT_METRICS: Metrics = {tabstop: 8, ambidouble: false};
const NOT_PRINTABLE_ASCII = /[^ -~]/;
/** Anything but Latin letters and box drawing, of which most rows of the screen consist. */
const NOT_USUALLY_NARROW = /[^ -~\xa0-\u02ff\u2500-\u259f]/;
const CONTROL = /[\0-\x1f\x7f-\x9f]/;
/**
 * Bounds the work on text that is mostly invisible, such as a binary file: at most this many units are read per column.
 */
const MOST_UNITS_PER_COLUMN = 32;
/** Wider than any terminal, so that a huge `--tabstop` does not make a huge string. */
const WIDEST_TAB = 4096;
const LINE_END_SIGNS: Readonly<Record<string, string>> = {'\r': '␍', '\n': '␊'};

type Fit = {
  /** The index after the last grapheme cluster that fits. */
  readonly end: number;
  readonly width: number;
};

function widthAt(cluster: string, column: number, {tabstop, ambidouble}: Metrics): number {
  if (cluster === '\t') return Math.min(WIDEST_TAB, tabstop - (column % tabstop));
  return cluster === '\r' || cluster === '\n' ? 1 : clusterWidth(cluster, ambidouble);
}

/**
 * How much of the text fits in `columns`. It reads no further than that, however long the text is.
 * `startColumn` is where the text starts, which matters to its tabs.
 */
export function fitText(text: string, columns: number, metrics = DEFAULT_METRICS, startColumn = 0): Fit {
  const room = Math.max(0, columns);
  const limit = Math.min(text.length, (room + 1) * MOST_UNITS_PER_COLUMN);
  let end = 0;
  let width = 0;
  while (end < limit) {
    const run = narrowRun(text, end, room - width, metrics);
    const next = run > 0 ? end + run : clusterEnd(text, end);
    const wider = width + (run > 0 ? run : widthAt(text.slice(end, next), startColumn + width, metrics));
    if (wider > room) break;
    width = wider;
    end = next;
  }
  return {end, width};
}

/** How many characters from `start`, up to `limit`, surely take one column each. */
function narrowRun(text: string, start: number, limit: number, {ambidouble}: Metrics): number {
  if (text.charCodeAt(start) > 0x259f) return 0;
  const stretch = text.slice(start, start + limit + 1);
  const unusual = stretch.search(ambidouble ? NOT_PRINTABLE_ASCII : NOT_USUALLY_NARROW);
  // The character before an unusual one may belong to its cluster.
  return unusual < 0 ? Math.min(stretch.length, limit) : unusual - 1;
}

/** The start of the longest suffix that fits in `columns`. Like `fitText`, it reads little more than that. */
export function fitTail(text: string, columns: number, metrics?: Metrics, startColumn?: number): number {
  const room = Math.max(0, columns);
  const startOfLast = (length: number) => clusterStart(text, Math.max(0, text.length - length));
  const lastFit = (length: number) => fitsIn(text.slice(startOfLast(length)), room, metrics, startColumn);
  let fitting = lastFit(room) ? room : 0;
  let tooLong = room + 1;
  while (lastFit(tooLong)) {
    if (tooLong >= text.length) return 0;
    [fitting, tooLong] = [tooLong, tooLong * 2];
  }
  while (tooLong - fitting > 1) {
    const middle = (fitting + tooLong) >> 1;
    if (lastFit(middle)) fitting = middle;
    else tooLong = middle;
  }
  return startOfLast(fitting);
}

/** The columns that text without escape sequences takes. For text of any length, use `fitText`. */
export const textWidth = (text: string, metrics?: Metrics, startColumn?: number): number =>
  fitText(text, Infinity, metrics, startColumn).width;

export const fitsIn = (text: string, columns: number, metrics?: Metrics, startColumn?: number): boolean =>
  columns >= 0 && fitText(text, columns, metrics, startColumn).end === text.length;

export const spansWidth = (spans: StyledText, metrics?: Metrics): number => textWidth(textOf(spans), metrics);

/** The start of the spans, as far as it fits in `columns`. */
export function cutSpans(spans: StyledText, columns: number, metrics?: Metrics): StyledText {
  const text = textOf(spans);
  const {end} = fitText(text, columns, metrics);
  return end === text.length ? spans : sliceSpans(spans, 0, end);
}

/** Fills the spans up to `columns`. */
export const padSpans = (spans: StyledText, columns: number, style: Style, metrics?: Metrics): StyledText => [
  ...spans,
  blanks(columns - spansWidth(spans, metrics), style),
];

/** Makes text safe to draw: tabs become blanks, CR and LF dim signs, and other control characters vanish. */
export function printable(spans: StyledText, metrics = DEFAULT_METRICS, startColumn = 0): StyledText {
  if (!spans.some(({text}) => CONTROL.test(text))) return spans;
  const drawn: Span[] = [];
  let column = startColumn;
  for (const {text, style} of spans) {
    for (const piece of text.split(/([\0-\x1f\x7f-\x9f])/)) {
      const width = textWidth(piece, metrics, column);
      const sign = piece.length === 1 ? LINE_END_SIGNS[piece] : undefined;
      if (sign !== undefined) drawn.push({text: sign, style: withAttributes(style, Attribute.dim)});
      else drawn.push({text: isControl(piece.charCodeAt(0)) ? ' '.repeat(width) : piece, style});
      column += width;
    }
  }
  return drawn;
}
