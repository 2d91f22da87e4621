import {clamp} from '../../base/geometry.js';
import {PLAIN} from '../../text/style.js';
import {offsetForThumbAt, thumbLength, type Thumb, type Track} from '../thumb.js';
import {extractImages} from './images.js';
import type {PreviewView} from './page.js';
import {parseLine, rowsOfLine} from './rows.js';

type Scrollable = Pick<PreviewView, 'lines' | 'fixed' | 'height'>;

/** Any line may come to the top, even the last. With `cycle`, an offset beyond one end comes in at the other. */
export function confineOffset(offset: number, {lines, fixed}: Omit<Scrollable, 'height'>, cycle = false): number {
  const range = lines.length - fixed;
  if (!cycle || range <= 0) return clamp(offset, fixed, lines.length - 1);
  return fixed + ((((offset - fixed) % range) + range) % range);
}

/** The offset that an expression such as `+12-3/2` asks for, once its placeholders have been replaced. */
export function evaluateOffset(expression: string, {fixed, height}: Omit<Scrollable, 'lines'>): number {
  const [, terms = '', denominator] = /^(.*?)(?:\/([1-9]\d*).*)?$/.exec(expression.replace(/[^\d/+-]/g, '')) ?? [];
  const sum = [...terms.matchAll(/[+-]\d+/g)].reduce((total, [term]) => total + valueOf(term), 0);
  const share = denominator === undefined ? 0 : Math.floor(Math.max(0, height - fixed) / Number(denominator));
  return Math.max(0, sum - 1 - share);
}

/** A number too large for 64 bits, such as the digits of a hash, counts as 0. */
const valueOf = (term: string) => (Math.abs(Number(term)) < 2 ** 63 ? Number(term) : 0);

/** The offset that shows the last line, and as many whole lines before it as fit. */
export function tailOffset(view: PreviewView): number {
  const {lines, fixed, height} = view;
  let room = height - fixed;
  if (view.wrap === 'none') return confineOffset(lines.length - room, view);
  let first = lines.length;
  for (; first > fixed; first--) {
    const line = parseLine(extractImages(lines.at(first - 1) ?? '').text, PLAIN, view);
    room -= rowsOfLine(line, view, room + 1).length;
    if (room < 0) break;
  }
  return confineOffset(first, view);
}

/** Undefined if all of the text fits. */
function trackOf({lines, fixed, height}: Scrollable): Track | undefined {
  const [rows, count] = [height - fixed, lines.length - fixed];
  if (rows <= 0 || count <= rows) return undefined;
  const length = thumbLength(rows, count);
  return {length, thumbTravel: rows - length, contentTravel: count - rows};
}

/** In rows of the window. */
export function previewScrollbar(view: Scrollable & Pick<PreviewView, 'offset'>): Thumb | undefined {
  const track = trackOf(view);
  if (track === undefined) return undefined;
  const scrolled = clamp(view.offset - view.fixed, 0, track.contentTravel);
  return {start: view.fixed + Math.floor((track.thumbTravel * scrolled) / track.contentTravel), length: track.length};
}

/** The offset that puts the middle of the bar on a row of the window. */
export function offsetForBarAt(row: number, view: Scrollable): number | undefined {
  const track = trackOf(view);
  if (track === undefined || track.thumbTravel === 0) return undefined;
  return view.fixed + offsetForThumbAt(row - view.fixed, track);
}
