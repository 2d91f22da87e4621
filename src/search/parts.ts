import {spanOfFields, splitFields, trimDelimiter, type FieldRange} from '../grammar/fields.js';
import {isAsciiText} from './characters.js';
import type {MatchSettings} from './types.js';

/** Counted in characters. */
export type Part = {readonly start: number; readonly end: number};

/** The parts of a line that `--nth` searches. fzf trims the delimiter off the last one alone. */
export function partsOf(line: string, nth: readonly FieldRange[], {delimiter}: MatchSettings): Part[] {
  const fields = splitFields(line, delimiter);
  const countTo = isAsciiText(line) ? (index: number) => index : (index: number) => [...line.slice(0, index)].length;
  return nth.map((range, place) => {
    const {start, end} = spanOfFields(line, fields, range);
    const isTrimmed = place === nth.length - 1 && delimiter.kind !== 'awk';
    const keptEnd = isTrimmed ? start + trimDelimiter(line.slice(start, end), delimiter).length : end;
    return {start: countTo(start), end: countTo(keptEnd)};
  });
}
