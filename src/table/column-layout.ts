// Aligned columns: which words of the header name a column, and which words of a row stand in it.
import type {AlignedWord} from './words.js';

/** Where a column's name stands in the header. */
type Column = {readonly left: number; readonly right: number; readonly isRightAligned: boolean};

export type ColumnLayout = {
  readonly columns: readonly Column[];
  /** Whether a word's place in the line tells its column. */
  readonly isPadded: boolean;
  /** Whether only the last column's cells hold spaces, so that a row which is out of line can be cut at its blanks. */
  readonly hasSingleWords: boolean;
  /** The share of the sample's rows that line up with the header. */
  readonly fit: number;
};

/** The column of each word of a row. */
type WordColumns = readonly number[];
type Extent = Pick<Column, 'left' | 'right'>;
type Sample = readonly (readonly AlignedWord[])[];

const overlaps = (word: Extent, {left, right}: Extent) => word.left < right && word.right > left;
const countOf = <Value>(values: readonly Value[], holds: (value: Value) => boolean) => values.filter(holds).length;

/**
 * Whether two words of the header with one space between them name two columns, as `PID TTY` does and `CONTAINER ID`
 * does not. Rows that a wide value has pushed out of line cross the space too, so a quarter is enough.
 */
function namesTwoColumns(first: Extent, second: Extent, rows: Sample): boolean {
  const space = {left: first.right, right: second.left};
  const below = rows.filter(words => words.some(word => overlaps(word, second)));
  const apart = countOf(below, words => !words.some(word => overlaps(word, space)));
  return apart > 0 && apart >= below.length / 4;
}

/** As in `Mounted on`. */
const isPhrase = (first: AlignedWord, second: AlignedWord) =>
  /^[A-Z][a-z]/.test(String.fromCharCode(first.initial, second.initial));

function namesOf(header: readonly AlignedWord[], rows: Sample): Extent[] {
  const names: Extent[] = [];
  for (const [at, word] of header.entries()) {
    const last = names.at(-1);
    const startsName = (before: Extent) =>
      !isPhrase(header[at - 1] ?? word, word) && namesTwoColumns(before, word, rows);
    if (last === undefined || word.followsGap || startsName(last)) names.push(word);
    else names[names.length - 1] = {left: last.left, right: word.right};
  }
  // The first column may have no name, as in the output of `free`.
  const [{left: indent} = {left: 0}] = names;
  const hasLabel = ([first, second]: readonly AlignedWord[]) =>
    first?.left === 0 && first.right < indent && second?.followsGap;
  return countOf(rows, words => hasLabel(words) === true) > rows.length / 2 ? [{left: 0, right: 1}, ...names] : names;
}

function columnOf({left, right}: Extent, rows: Sample): Column {
  const rowsWith = (holds: (word: AlignedWord) => boolean) => countOf(rows, words => words.some(holds));
  return {left, right, isRightAligned: rowsWith(word => word.right === right) > rowsWith(word => word.left === left)};
}

/** Where the words end that follow one with single spaces between them. */
function phraseEnd(words: readonly AlignedWord[], first: number): number {
  let last = first;
  while (words[last + 1]?.followsGap === false) last++;
  return words[last]?.right ?? 0;
}

/** Puts each word under the name that it touches, or else beside it. Gives nothing if a word touches two. */
function placeUnderNames(words: readonly AlignedWord[], columns: readonly Column[]): WordColumns | undefined {
  const wordColumns: number[] = [];
  let place = 0;
  for (const [at, word] of words.entries()) {
    for (let next; (next = columns[place + 1]) !== undefined && word.right > next.left; place++) {
      if (word.left < (columns[place]?.right ?? 0)) return undefined;
    }
    const [own, next] = [columns[place], columns[place + 1]];
    if (own !== undefined && next !== undefined && word.left >= own.right) {
      const startsCell = word.followsGap || wordColumns.at(-1) !== place;
      const joinsNext = startsCell
        ? next.isRightAligned || phraseEnd(words, at) > next.left
        : next.isRightAligned && own.isRightAligned;
      if (joinsNext) place++;
    }
    wordColumns.push(place);
  }
  return wordColumns;
}

/** Whether each cell starts where its name does, or ends there. */
function linesUp(words: readonly AlignedWord[], wordColumns: WordColumns, columns: readonly Column[]): boolean {
  let startsWithName = false;
  return words.every((word, at) => {
    const place = wordColumns[at] ?? 0;
    const column = columns[place];
    if (wordColumns[at - 1] !== place) startsWithName = word.left === column?.left;
    return wordColumns[at + 1] === place || startsWithName || word.right === column?.right;
  });
}

function alignedWordColumns(words: readonly AlignedWord[], columns: readonly Column[]): WordColumns | undefined {
  const wordColumns = placeUnderNames(words, columns);
  return wordColumns !== undefined && linesUp(words, wordColumns, columns) ? wordColumns : undefined;
}

/** The layout of a header and some of the rows below it. */
export function layoutUnderHeader(header: readonly AlignedWord[], rows: Sample): ColumnLayout {
  const columns = namesOf(header, rows).map(name => columnOf(name, rows));
  const alignedRows = rows.flatMap(words => {
    const wordColumns = alignedWordColumns(words, columns);
    return wordColumns === undefined ? [] : [wordColumns];
  });
  const fit = rows.length === 0 ? 1 : alignedRows.length / rows.length;

  // Words that line up with nothing, or have single spaces between them, are still columns if no row lacks one.
  const isUnpadded = !header.some(word => word.followsGap) && rows.every(words => words.length === header.length);
  const fitsByWords = rows.every(words => words.length >= header.length);
  if (rows.length > 0 && (isUnpadded || (alignedRows.length === 0 && fitsByWords))) {
    return {columns: header.map(word => columnOf(word, rows)), isPadded: !isUnpadded, hasSingleWords: true, fit};
  }
  const isSingle = (wordColumns: WordColumns) =>
    wordColumns.every((place, at) => place !== wordColumns[at - 1] || place === columns.length - 1);
  return {columns, isPadded: true, hasSingleWords: alignedRows.every(isSingle), fit};
}

/** The layout of rows without a header: their columns are the stretches between places that are blank in all. */
export function layoutWithoutHeader(rows: Sample): ColumnLayout {
  const stretches: Extent[] = [];
  for (const word of rows.flat().sort((one, other) => one.left - other.left)) {
    const last = stretches.at(-1);
    if (last === undefined || word.left > last.right) stretches.push(word);
    else stretches[stretches.length - 1] = {left: last.left, right: Math.max(last.right, word.right)};
  }
  // What only some rows have after a single space is the rest of a cell.
  const startsColumn = (stretch: Extent) => {
    const firsts = rows.flatMap(words => words.find(word => overlaps(word, stretch)) ?? []);
    return firsts.length === rows.length || firsts.every(word => word.followsGap);
  };
  const columns = stretches
    .filter((stretch, at) => at === 0 || startsColumn(stretch))
    .map(extent => columnOf(extent, rows));
  return {columns, isPadded: true, hasSingleWords: false, fit: 1};
}

/** The column of each word, or nothing if the row does not fit these columns. */
export function placeWords(
  words: readonly AlignedWord[],
  {columns, isPadded, hasSingleWords}: ColumnLayout,
): WordColumns | undefined {
  const last = columns.length - 1;
  const underNames = placeUnderNames(words, columns);
  const isAligned = underNames !== undefined && linesUp(words, underNames, columns);
  if (isAligned && (isPadded || words.length <= last)) return underNames;
  // A value that is too wide for its column has pushed the rest of the row aside.
  if (hasSingleWords && words.length > last) return words.map((_, at) => Math.min(at, last));
  let place = 0;
  const betweenGaps = words.map((word, at) => (at > 0 && word.followsGap ? ++place : place));
  return place === last ? betweenGaps : underNames;
}
