// Aligned columns, as `ps`, `docker` and `kubectl` print them.
import {layoutUnderHeader, layoutWithoutHeader, placeWords, type ColumnLayout} from './column-layout.js';
import {filledLines, firstFilledLine, lineAt, lineEnd, malformed, nextLine} from './lines.js';
import {TableRow, Trait} from './row.js';
import {rowText, type TableDialect, type TableReader} from './table.js';
import {givenHeaderStart, leadingComments, MOST_TITLE_ROWS, titleNote} from './title.js';
import {PADDING_UNITS, wordReader, type AlignedWord} from './words.js';

/** How many rows are sampled to find the columns, and how many to tell a title from a header. */
const SAMPLE_ROWS = 1000;
const TITLE_SAMPLE_ROWS = 20;

type ColumnReader = {readonly layout: ColumnLayout; readonly wordsAt: (lineStart: number) => AlignedWord[]};

function sampleOf(input: Buffer, from: number, mostRows: number): number[] {
  const starts: number[] = [];
  for (const start of filledLines(input, from)) if (starts.push(start) === mostRows) break;
  return starts;
}

/** The first row below a header, and below the line that `pip list` and others draw under it. */
function belowHeader(input: Buffer, header: number): number {
  const start = nextLine(input, header);
  const line = start < input.length ? lineAt(input, start) : '';
  const isRule = /^[-=\s]+$/.test(line) && /[-=]{3}/.test(line);
  return isRule ? nextLine(input, start) : start;
}

/** Tries each unit of padding, and takes the one under which the most rows line up. */
function readerUnderHeader(input: Buffer, header: number, mostRows: number): ColumnReader {
  const sample = sampleOf(input, belowHeader(input, header), mostRows);
  let best: ColumnReader | undefined;
  for (const unit of PADDING_UNITS) {
    const wordsAt = wordReader(input, unit);
    const layout = layoutUnderHeader(wordsAt(header), sample.map(wordsAt));
    const isBetter =
      best === undefined || layout.fit * layout.columns.length > best.layout.fit * best.layout.columns.length;
    if (isBetter) best = {layout, wordsAt};
  }
  return best as ColumnReader;
}

function readerWithoutHeader(input: Buffer, start: number): ColumnReader {
  const wordsAt = wordReader(input, 'cells');
  return {layout: layoutWithoutHeader(sampleOf(input, start, SAMPLE_ROWS).map(wordsAt)), wordsAt};
}

function headsColumns(input: Buffer, line: number): boolean {
  const {columns, fit} = readerUnderHeader(input, line, TITLE_SAMPLE_ROWS).layout;
  return columns.length > 1 && fit > 0.5;
}

/** The header: below `#` lines, and below lines that neither have a gap nor line up with what follows. */
function findHeader(input: Buffer): number {
  const {end, possibleHeader} = leadingComments(input, 0);
  const hasGap = (line: number) => /\S(?: {2}|\s*\t)\s*\S/.test(lineAt(input, line));
  if (possibleHeader !== undefined && hasGap(possibleHeader) && headsColumns(input, possibleHeader)) {
    return possibleHeader;
  }
  const lines = sampleOf(input, end, MOST_TITLE_ROWS + 1);
  const [first = end] = lines;
  const header = lines.find(line => hasGap(line) || headsColumns(input, line));
  return header !== undefined && header !== lines.at(-1) && hasGap(header) && headsColumns(input, header)
    ? header
    : first;
}

function columnsDialect(input: Buffer, {layout, wordsAt}: ColumnReader): TableDialect {
  function read(start: number, row: TableRow): void {
    const words = wordsAt(start);
    const wordColumns = placeWords(words, layout);
    if (wordColumns === undefined) {
      throw malformed(input, start, 'the row does not line up with the columns of the header');
    }
    row.reset(start);
    row.end = lineEnd(input, words.at(-1)?.end ?? start);
    words.forEach((word, at) => {
      const column = wordColumns[at] ?? 0;
      if (column >= row.count) return row.set(column, word.start, word.end, word.traits);
      // What is between the words may be a tab or a no-break space.
      const isOneSpace = !word.followsGap && word.start === row.endOf(column) + 1;
      const traits = row.traitsOf(column) | word.traits | (isOneSpace ? Trait.none : Trait.control);
      row.set(column, row.startOf(column), word.end, traits);
    });
  }

  return {
    input,
    separator: '\t',
    read,
    record: ({start, end}) => input.toString('latin1', start, end),
    unescape: cell => cell.replace(/(?<![ \t])[ \t]+((?:\x1b\[[\d;]*[mK])+)$/, '$1'),
  };
}

export function columnsReader(input: Buffer, headerLine: number | undefined): TableReader {
  const hasHeader = headerLine !== 0;
  const start = headerLine ? givenHeaderStart(input, headerLine) : hasHeader ? findHeader(input) : 0;
  const dialect = columnsDialect(
    input,
    hasHeader ? readerUnderHeader(input, start, SAMPLE_ROWS) : readerWithoutHeader(input, start),
  );
  let at = hasHeader ? belowHeader(input, start) : start;

  function next(row: TableRow): boolean {
    at = firstFilledLine(input, at);
    if (at === input.length) return false;
    dialect.read(at, row);
    at = nextLine(input, row.end);
    return true;
  }

  function header() {
    const row = new TableRow();
    dialect.read(start, row);
    return rowText(dialect, row);
  }

  return {...dialect, next, header: () => (hasHeader ? header() : undefined), note: titleNote(input, 0, start)};
}
