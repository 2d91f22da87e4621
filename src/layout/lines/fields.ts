import type {Delimiter} from '../../grammar/delimiter.js';
import {spanOfFields, splitFields, trimDelimiter, trimTrailingSpace} from '../../grammar/fields.js';
import type {Range} from '../../text/range.js';
import {LONGEST_READ, type TextFormat} from '../item-rows.js';

/**
 * The fields of `--nth` without trailing blanks, in the order of the text. A search leaves out the delimiter after the
 * last field range, so while there is a query this does too.
 */
export function searchedRanges(text: string, hasQuery: boolean, {nth, delimiter}: TextFormat): Range[] {
  if (text.length > LONGEST_READ) return [];
  const fields = splitFields(text, delimiter);
  const ranges = nth
    .map(range => spanOfFields(text, fields, range))
    .map(({start, end}, index) => {
      const whole = text.slice(start, end);
      const searched = hasQuery && index === nth.length - 1 ? trimDelimiter(whole, delimiter) : whole;
      return {start, end: start + trimTrailingSpace(searched).length};
    })
    .sort((one, other) => one.start - other.start);
  return ranges.filter(({end}, index) => ranges.slice(0, index).every(earlier => earlier.end < end));
}

const lengthOf = (fields: readonly string[]) => fields.reduce((length, field) => length + field.length, 0);

/** The length of the first fields, with their last delimiter unless it is blank. */
function frozenHead(text: string, count: number, delimiter: Delimiter): number {
  if (count === 0) return 0;
  const rest = lengthOf(splitFields(text, delimiter).slice(count));
  return trimTrailingSpace(text.slice(0, text.length - rest)).length;
}

/** The length of the last fields, with the delimiter before them unless it is blank. */
function frozenTail(text: string, count: number, delimiter: Delimiter): number {
  if (count === 0) return 0;
  const fields = splitFields(text, delimiter);
  const before = fields.at(-count - 1);
  if (before === undefined) return text.length;
  return before.slice(trimDelimiter(before, delimiter).length).trimStart().length + lengthOf(fields.slice(-count));
}

/** What lies between the fields that `--freeze-left` and `--freeze-right` hold in place, if they hold any. */
export function scrollingRange(text: string, format: TextFormat): Range | undefined {
  const {freezeLeft, freezeRight, delimiter} = format;
  if (freezeLeft + freezeRight === 0 || !format.hscroll || format.wrap !== 'none') return undefined;
  const start = frozenHead(text.slice(0, LONGEST_READ), freezeLeft, delimiter);
  return {start, end: text.length - frozenTail(text.slice(start).slice(-LONGEST_READ), freezeRight, delimiter)};
}
