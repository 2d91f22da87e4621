import {spanOfFields, splitFields, trimDelimiter, trimTrailingSpace} from '../../grammar/fields.js';
import type {Options} from '../../options/options.js';
import type {Range} from '../../text/wrap.js';

/** The fields of `--nth`, less their trailing blanks, in the order of the text. */
export function searchedRanges(text: string, {nth, delimiter}: Options): Range[] {
  const fields = splitFields(text, delimiter);
  const ranges = nth
    .map(range => spanOfFields(text, fields, range))
    .map(({start, end}) => ({start, end: start + trimTrailingSpace(text.slice(start, end)).length}))
    .sort((one, other) => one.start - other.start);
  let reached = 0;
  return ranges.filter(({end}) => end > reached && (reached = end) > 0);
}

/** What lies between the fields that `--freeze-left` and `--freeze-right` hold in place, if they hold any. */
export function scrollingRange(text: string, options: Options): Range | undefined {
  const {freezeLeft, freezeRight, delimiter} = options;
  if (freezeLeft + freezeRight === 0 || !options.hscroll) return undefined;
  const fields = splitFields(text, delimiter);
  const endOfField = (count: number) => text.length - fields.slice(count).join('').length;
  const start = freezeLeft === 0 ? 0 : trimTrailingSpace(text.slice(0, endOfField(freezeLeft))).length;
  if (freezeRight === 0) return {start, end: text.length};

  const unfrozen = fields.length - freezeRight;
  const lastUnfrozen = unfrozen > freezeLeft ? fields[unfrozen - 1] : undefined;
  if (lastUnfrozen === undefined) return {start, end: start};
  const keptDelimiter = lastUnfrozen.slice(trimDelimiter(lastUnfrozen, delimiter).length).trimStart();
  return {start, end: Math.max(start, endOfField(unfrozen) - keptDelimiter.length)};
}
