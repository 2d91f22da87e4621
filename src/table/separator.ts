// Tells the separator of CSV from how the candidates would split its rows.
import type {Steps} from '../search/steps.js';
import {afterBreak, filledLines, isLineBreak, lineAt, QUOTE, SPACE, TAB} from './lines.js';
import {STEP_BYTES} from './table.js';
import {MOST_TITLE_ROWS} from './title.js';

/** In the order that breaks a tie. Commas come last since they also occur in the cells of the others, as in 1,50. */
const CANDIDATES = [TAB, 0x3b, 0x2c];

/** The rows to judge by. */
type SampleRows = {
  readonly start: number;
  readonly mostRows: number;
  readonly mayHaveTitle: boolean;
  /** A `#` line above them, which counts for a separator that makes it their header. */
  readonly possibleHeader: number | undefined;
};

type Tally = {
  /** Among the candidates. */
  readonly place: number;
  /** How many rows come before the first that the candidate splits, and how often it splits that one. */
  above: number;
  firstCount: number;
  /** How many rows it splits, and how many of them as often as the first. */
  split: number;
  even: number;
};

/** The end of a cell in quotes, between any of the separators; or the start, if the quote opens no such cell. */
function skipQuoted(input: Buffer, start: number, separators: readonly number[]): number {
  let close = input.indexOf(QUOTE, start + 1);
  while (close >= 0 && input[close + 1] === QUOTE) close = input.indexOf(QUOTE, close + 2);
  if (close < 0) return start;
  let end = close + 1;
  while (input[end] === SPACE) end++;
  return isLineBreak(input[end]) || separators.includes(input[end] ?? 0) ? close : start;
}

/** Counts the candidates outside quotes. There are no counts for a row that holds nothing else but spaces. */
function countInRow(input: Buffer, start: number): {readonly end: number; readonly counts: number[] | undefined} {
  const counts = CANDIDATES.map(() => 0);
  let isEmpty = true;
  /** What may end the cell, while nothing of it has been seen. */
  let separators: readonly number[] | undefined = CANDIDATES;
  let at = start;
  for (let byte; !isLineBreak((byte = input[at] ?? 0)); at++) {
    if (byte === SPACE) continue;
    const candidate = CANDIDATES.indexOf(byte);
    if (candidate >= 0) counts[candidate] = (counts[candidate] ?? 0) + 1;
    else if (byte === QUOTE && separators !== undefined) at = skipQuoted(input, at, separators);
    separators = candidate >= 0 ? [byte] : undefined;
    isEmpty &&= candidate >= 0;
  }
  return {end: at, counts: isEmpty ? undefined : counts};
}

function addRow(tally: Tally, count: number): void {
  if (count === 0) {
    if (tally.split === 0) tally.above++;
    return;
  }
  tally.firstCount ||= count;
  tally.split++;
  if (count === tally.firstCount) tally.even++;
}

/**
 * Recognises TSV by the same number of tabs in every line, ignoring quotes, since a stray one may seem to enclose tabs.
 */
function hasEvenTabs(input: Buffer, {start, mostRows}: SampleRows): boolean {
  const [headerTabs = 0] = countInRow(input, start).counts ?? [];
  if (headerTabs === 0 || mostRows === Infinity) return false;
  let count = 0;
  for (const line of filledLines(input, start)) {
    if (lineAt(input, line).split('\t').length !== headerTabs + 1) return false;
    if (++count === mostRows) break;
  }
  return true;
}

/** A candidate that leaves the first row whole is either below a title, or merely occurs in the cells of one column. */
function isPlausible({above, split}: Tally, rowCount: number, mayHaveTitle: boolean): boolean {
  if (above === 0) return split > 0;
  const isStrayLastRow = above === rowCount - 1 && above > 1;
  return mayHaveTitle && above <= MOST_TITLE_ROWS && !isStrayLastRow && split > (rowCount - above) / 2;
}

/**
 * The candidate that splits the most rows, and then the most of them evenly. The other way round, one malformed row
 * would hand the file to a separator that merely occurs in its cells. If none splits anything, it is the comma.
 */
export function* detectSeparator(input: Buffer, sample: SampleRows): Steps<string> {
  const {mostRows, mayHaveTitle, possibleHeader} = sample;
  if (possibleHeader === undefined && hasEvenTabs(input, sample)) return '\t';
  const tallies = CANDIDATES.map((_, place): Tally => ({place, above: 0, firstCount: 0, split: 0, even: 0}));
  let rowCount = 0;
  for (let start = sample.start, pause = start + STEP_BYTES; start < input.length && rowCount < mostRows;) {
    const {end, counts} = countInRow(input, start);
    start = afterBreak(input, end);
    if (counts !== undefined) {
      for (const tally of tallies) addRow(tally, counts[tally.place] ?? 0);
      rowCount++;
    }
    if (start < pause) continue;
    pause = start + STEP_BYTES;
    yield 0;
  }

  const headerCounts = possibleHeader === undefined ? undefined : countInRow(input, possibleHeader).counts;
  const splitCount = ({place, split, firstCount}: Tally) => split + Number(headerCounts?.[place] === firstCount);
  const [best] = tallies
    .filter(tally => isPlausible(tally, rowCount, mayHaveTitle))
    .sort((one, other) => splitCount(other) - splitCount(one) || other.even - one.even);
  return String.fromCharCode(CANDIDATES.at(best?.place ?? -1) ?? 0);
}
