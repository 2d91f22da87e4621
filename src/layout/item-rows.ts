import type {Options} from '../options/options.js';
import {stripAnsi} from '../text/ansi.js';
import type {Range} from '../text/range.js';
import {textWidth} from '../text/width.js';
import {wrapLine} from '../text/wrap.js';

/** The options that decide how a line is measured, cut and wrapped. */
export type TextFormat = Pick<
  Options,
  | 'ambidouble'
  | 'tabstop'
  | 'ellipsis'
  | 'hscroll'
  | 'hscrollOff'
  | 'keepRight'
  | 'freezeLeft'
  | 'freezeRight'
  | 'delimiter'
  | 'nth'
  | 'wrap'
  | 'wrapSign'
  | 'read0'
  | 'multiLine'
>;

/** The stretch of an item's text that one row of the list shows. */
export type ItemRow = Range & {
  /** Whether it goes on from the row before, and so starts with the wrap sign. */
  readonly isWrapped: boolean;
};

/** The most that a frame reads of an item, from either end. It is more than any list can show. */
export const LONGEST_READ = 1 << 18;

const breaksAtNewlines = ({read0, multiLine}: TextFormat) => read0 && multiLine;

/** Whether an item's own text may take several rows. */
export const isMultiRow = (format: TextFormat): boolean => format.wrap !== 'none' || breaksAtNewlines(format);

const wrapSignWidth = (format: TextFormat): number => textWidth(stripAnsi(format.wrapSign), format);

function* linesOf(text: string, from: number, format: TextFormat): Generator<Range> {
  for (let start = from; start <= text.length;) {
    const newline = breaksAtNewlines(format) ? text.indexOf('\n', start) : -1;
    const end = newline < 0 ? text.length : newline;
    yield {start, end};
    start = end + 1;
  }
}

function* rowsOf(text: string, from: number, width: number, format: TextFormat): Generator<ItemRow> {
  const wrapping = {width: Math.max(1, width), signWidth: wrapSignWidth(format), byWord: format.wrap === 'word'};
  for (const line of linesOf(text, from, format)) {
    const whole = [{start: 0, end: line.end - line.start}];
    const rows = format.wrap === 'none' ? whole : wrapLine(text.slice(line.start, line.end), wrapping, format);
    for (const {start, end} of rows) {
      yield {start: line.start + start, end: line.start + end, isWrapped: start > 0};
    }
  }
}

/** Up to `count` rows from the start of the text, at least one. */
export function firstRows(text: string, count: number, width: number, format: TextFormat): ItemRow[] {
  if (!isMultiRow(format)) return [{start: 0, end: text.length, isWrapped: false}];
  const rows: ItemRow[] = [];
  for (const row of rowsOf(text, 0, width, format)) if (rows.push(row) >= count) break;
  return rows;
}

export const lastRows = (text: string, count: number, width: number, format: TextFormat): ItemRow[] =>
  [...rowsOf(text, Math.max(0, text.length - LONGEST_READ), width, format)].slice(-count);
