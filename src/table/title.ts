// What stands above a table's header, in the formats that have a header.
import {UserError} from '../base/user-error.js';
import {filledLines, isBlankLine, malformed, startOfLine} from './lines.js';

const HASH = 0x23;

/** A longer run of single cells is a column of data. */
export const MOST_TITLE_ROWS = 50;

/** The `#` lines at the top of an input. */
export type Comments = {
  readonly start: number;
  /** The first line below them that is not blank. */
  readonly end: number;
  /** The one that may be the header: the only one, or the only one that does not start with `##`, as in VCF. */
  readonly possibleHeader: number | undefined;
};

export function leadingComments(input: Buffer, start: number): Comments {
  let [count, doubled, last] = [0, 0, start];
  for (const line of filledLines(input, start)) {
    if (input[line] !== HASH) {
      const isSingle = count === 1 || (count === doubled + 1 && input[last + 1] !== HASH);
      return {start, end: line, possibleHeader: isSingle ? last : undefined};
    }
    count++;
    if (input[line + 1] === HASH) doubled++;
    last = line;
  }
  // Lines with no table below them are the table.
  return {start, end: start, possibleHeader: undefined};
}

/** The start of the line that `--table-header` names. */
export function givenHeaderStart(input: Buffer, line: number): number {
  const start = startOfLine(input, line);
  if (start >= input.length - 1) throw new UserError(`--table-header: the input ends before line ${line}`);
  if (isBlankLine(input, start)) throw malformed(input, start, 'the line that --table-header names is empty');
  return start;
}

/** Tells the user how much was taken for a title. */
export function titleNote(input: Buffer, start: number, end: number): string | undefined {
  let count = 0;
  for (const lines = filledLines(input, start, end); lines.next().done !== true;) count++;
  return count === 0 ? undefined : `title of ${count} ${count === 1 ? 'line' : 'lines'} left out`;
}
