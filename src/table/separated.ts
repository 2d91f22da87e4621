// CSV and TSV: where the header is, and which rows fit under it.
import type {Steps} from '../search/steps.js';
import {afterBreak, filledLines, lineAt, malformed, nextLine, QUOTE} from './lines.js';
import {TableRow} from './row.js';
import {isEmptyRow, separatedDialect} from './separated-rows.js';
import {detectSeparator} from './separator.js';
import {simpleRows} from './simple-rows.js';
import {rowText, STEP_BYTES, type TableDialect, type TableReader} from './table.js';
import {givenHeaderStart, leadingComments, MOST_TITLE_ROWS, titleNote, type Comments} from './title.js';

const SEPARATOR_NAMES: Readonly<Record<string, string>> = {',': 'commas', ';': 'semicolons', '\t': 'tabs'};

/** What is known of the top of an input before its separator is. */
type TableHead = Comments & {
  /** As `--table-header` gives it. */
  readonly headerLine: number | undefined;
  /** Excel reads a first line such as `sep=;`, so some exports start with one. */
  readonly namedSeparator: string | undefined;
};

export function headOf(input: Buffer, headerLine: number | undefined): TableHead {
  const namedSeparator = /^"?sep=([^"])"?$/i.exec(lineAt(input, 0))?.[1];
  const start = namedSeparator === undefined ? 0 : nextLine(input, 0);
  const comments = headerLine
    ? {start, end: givenHeaderStart(input, headerLine), possibleHeader: undefined}
    : leadingComments(input, start);
  return {...comments, headerLine, namedSeparator};
}

export const separatorOf = (input: Buffer, head: TableHead, mostRows: number): Steps<string> =>
  detectSeparator(input, {...head, start: head.end, mostRows, mayHaveTitle: head.headerLine === undefined});

/** Fills in the first row from a place on that is not empty, and returns whether there is one. */
function readFilled({input, read}: TableDialect, from: number, row: TableRow): boolean {
  for (let start = from; start < input.length; start = afterBreak(input, row.end)) {
    read(start, row);
    if (!isEmptyRow(input, row)) return true;
  }
  return false;
}

/** Where the header starts, below rows whose one filled cell is their first. */
function skipTitle(dialect: TableDialect, start: number): number {
  const {input} = dialect;
  const row = new TableRow();
  let titleRows = 0;
  for (let at = start; titleRows <= MOST_TITLE_ROWS && readFilled(dialect, at, row); titleRows++) {
    at = afterBreak(input, row.end);
    if (row.filledCount === 1) continue;
    // A list of one column whose last entry holds a comma is not a long title above a bare header.
    return titleRows > 1 && !readFilled(dialect, at, new TableRow()) ? start : row.start;
  }
  return start;
}

/** Where the header starts; without a header, the first row. */
function tableStart(dialect: TableDialect, {start, end, possibleHeader, headerLine}: TableHead): number {
  if (headerLine) return end;
  const [first, comment] = [new TableRow(), new TableRow()];
  const belowTitle = headerLine === 0 ? end : skipTitle(dialect, end);
  readFilled(dialect, belowTitle, first);
  // A comment need not balance its quotes.
  const lenient = separatedDialect(dialect.input, dialect.separator, 'line');
  const fitsRows = (line: number) => readFilled(lenient, line, comment) && comment.count === first.count;
  if (headerLine === 0) return [...filledLines(dialect.input, start, end)].find(fitsRows) ?? end;
  return possibleHeader !== undefined && fitsRows(possibleHeader) ? possibleHeader : belowTitle;
}

function* hasEvenLines({input, read}: TableDialect, start: number): Steps<boolean> {
  const row = new TableRow();
  let count: number | undefined;
  let pause = start + STEP_BYTES;
  for (const at of filledLines(input, start)) {
    read(at, row);
    if (row.count !== (count ??= row.count)) return false;
    if (at < pause) continue;
    pause = at + STEP_BYTES;
    yield 0;
  }
  return true;
}

/**
 * A lone quote in TSV, such as a ditto mark, must not join two rows. If every line has the same number of cells, each
 * line is a row.
 */
function* chooseQuoting(
  input: Buffer,
  separator: string,
  head: TableHead,
): Steps<{dialect: TableDialect; start: number}> {
  const usual = separatedDialect(input, separator);
  const usualStart = tableStart(usual, head);
  if (separator !== '\t' || !input.includes(QUOTE)) return {dialect: usual, start: usualStart};
  const byCell = separatedDialect(input, separator, 'cell');
  // Under the wrong reading, a part of the header may pass for a title.
  const start = Math.min(usualStart, tableStart(byCell, head));
  if (!(yield* hasEvenLines(byCell, start))) return {dialect: usual, start: usualStart};
  const byLine = separatedDialect(input, separator, 'line');
  return {dialect: (yield* hasEvenLines(byLine, start)) ? byLine : byCell, start};
}

function raggedRow(dialect: TableDialect, first: TableRow, row: TableRow, {headerLine}: TableHead): Error {
  const {input, separator} = dialect;
  const second = new TableRow();
  readFilled(dialect, afterBreak(input, first.end), second);
  const model = headerLine === 0 ? 'the first row' : 'the header';
  const counts = `${model} has ${first.count} and this row ${row.count}`;
  const mayBeTitle = headerLine === undefined && (row.start === second.start || first.count === 1);
  const hint = mayBeTitle ? ' (--table-header=N says on which line the header is)' : '';
  const between = SEPARATOR_NAMES[separator] ?? separator;
  return malformed(input, row.start, `counting cells between ${between}, ${counts}${hint}`);
}

/** With `isGuess` the separator is a guess, and a row that it does not split is an error. */
export function* separatedReader(
  input: Buffer,
  separator: string,
  head: TableHead,
  isGuess: boolean,
): Steps<TableReader> {
  const {dialect, start} = yield* chooseQuoting(input, separator, head);
  const first = new TableRow();
  // A header that is asked for by its line may have no names at all.
  if (head.headerLine) dialect.read(start, first);
  const isEmpty = !head.headerLine && !readFilled(dialect, start, first);
  const hasHeader = head.headerLine !== 0 && !isEmpty;
  const needed = Math.max(first.filledCount, isGuess ? Math.min(2, first.count) : 0);
  let at = hasHeader ? afterBreak(input, first.end) : start;

  function next(row: TableRow): boolean {
    if (!readFilled(dialect, at, row)) return false;
    // Cells may be missing only below unnamed columns, and may be extra only if they are empty.
    const isRagged = row.count !== first.count && (row.count < needed || row.filledCount > first.count);
    if (isRagged) throw raggedRow(dialect, first, row, head);
    at = afterBreak(input, row.end);
    return true;
  }

  const readRun = simpleRows(input, separator, first.count);
  function nextRun() {
    const run = readRun?.(at, false);
    at = run?.end ?? at;
    return run;
  }

  const header = () => (hasHeader ? rowText(dialect, first) : undefined);
  return {...dialect, readRun, next, nextRun, header, note: titleNote(input, head.start, start)};
}
