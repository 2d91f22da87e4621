// The structures that the kernel shares with JavaScript. This is their only declaration: the build asks the compiler
// where each field lies, and writes that to build/kernel-layout.ts, through which JavaScript reads and writes them.

/** A row of the character table. JavaScript fills it in when indexing first meets the character. */
@unmanaged
export class Character {
  lower: u32;
  /** The class in the low four bits, the traits in the high four. */
  classAndTraits: u8;
  shadow: u8;
  /** What the character and its lower case fold to, or 0. */
  folded: u8;
  lowerFolded: u8;
}

/** Records that lie one after another, each followed by one byte that separates them. */
@unmanaged
export class Records {
  count: u32;
  /** Where each record starts, and where one more would. */
  offsets: usize;
  /** Whether a final CR is no part of a record. */
  dropsReturn: u32;
  /** The text in the form of compression.ts, or 0 if it lies at the offsets as it is. */
  compressed: usize;
}

/**
 * The searched text of some records, at one byte for each character. That is the record itself if it is plain ASCII.
 * Otherwise it is a copy in which each other character is its shadow: the ASCII letter that it folds to, or a hash.
 */
@unmanaged
export class Index {
  count: u32;
  starts: usize;
  ends: usize;
  /** A byte for each line. */
  traits: usize;
  /** How many parts `--nth` gives each line. Without it the whole line is the one part. */
  partCount: u32;
  partStarts: usize;
  partEnds: usize;
  /** Room for the lines' summaries, or 0 if the index is searched only once. */
  summaries: usize;
  /** Room for the sieve's memo, or 0 likewise. */
  memo: usize;
  /** The traits of all lines together. */
  allTraits: u32;
  summaryState: u32;
  /** The compressed records that some of the lines lie in, if any. */
  staged: Records | null;
}

/** The stretch of each line that holds all its parts. */
export function searchedStarts(index: Index): usize {
  return index.partCount == 1 ? index.partStarts : index.starts;
}

export function searchedEnds(index: Index): usize {
  return index.partCount == 1 ? index.partEnds : index.ends;
}

@unmanaged
export class Letter {
  codePoint: u32;
  /** The shadow byte to look for, once `caseBit` is set in it. */
  probe: u32;
  caseBit: u32;
}
export const LETTER_BYTES = offsetof<Letter>();

@unmanaged
export class Term {
  kind: u32;
  isNegated: u32;
  isCaseSensitive: u32;
  isFolding: u32;
  allowedTypos: i32;
  /** In a line with one of these traits, equal shadows are not enough: the true characters must be compared. */
  recheckTraits: u32;
  length: i32;
  letters: usize;
  /** Four tables of 16 bytes, for adjacency.ts. */
  pairTables: usize;
  /** The next term of the same OR group. */
  alternative: Term | null;
  /** Set on a group's first term. */
  nextGroup: Term | null;
}

@unmanaged
export class Query {
  /** Room for a count and a position for each letter. Only the main thread uses it. */
  highlights: usize;
  firstGroup: Term | null;
  /** The sieve's steps, a word each: a letter's probe and case bit, and perhaps RESTART. */
  steps: usize;
  stepCount: u32;
  /** A line with one of these traits may pass the sieve without being a match, and is checked again. */
  recheckTraits: u32;
  isSorted: u32;
  isReversed: u32;
  usesV1: u32;
  isBackward: u32;
  /** Whether a tiebreak needs the true start of a fuzzy match, which takes tracing it back. */
  needsStart: u32;
  tiebreaks: u32;
  /** The least `pathname` key that an ASCII line can have. */
  leastPathname: u32;
}

/** The first and last field of a part, counted from 1, or from -1 backwards. */
@unmanaged
export class FieldRange {
  from: i32;
  to: i32;
}

/** How `--nth` cuts a line into parts. */
@unmanaged
export class Fields {
  /** None for AWK-style fields. */
  delimiter: Term | null;
  /** A FieldRange for each part. */
  ranges: usize;
}

/** One thread's best matches. */
@unmanaged
export class TopK {
  matchCount: u32;
  /** How many of the matches the bounds did not rule out. */
  scoredCount: u32;
  count: u32;
  /** Whether `keep` entries have been sorted, so that the last of them is the one to beat. */
  hasThreshold: u32;
  keep: u32;
  capacity: u32;
  entries: usize;
  /** As large as `entries`, for sorting. */
  spare: usize;
  /** Whether nothing has come since the last sorting. */
  isSorted: u32;
}

@unmanaged
export class Task {
  index: Index;
  firstLine: u32;
  /** The number that the job gives to the index's line 0. */
  base: u32;
}

/** A search that threads share, each taking the next task until none is left. */
@unmanaged
export class SearchJob {
  nextTask: u32;
  finishedTasks: u32;
  taskCount: u32;
  tasks: usize;
  /** None for a job that only summarizes its lines. */
  query: Query | null;
  /** A bit for each item that is left out, or 0. */
  excluded: usize;
}

/** How far a merge has come in one sorted run, of which it sees a window. It fills a vector, and is moved as one. */
@unmanaged
export class MergeCursor {
  entry: usize;
  windowEnd: usize;
  /** Which of the runs this is. */
  run: u32;
  padding: u32;
}

@unmanaged
export class NumberedRecords {
  firstItem: u32;
  records: Records;
}

/** Where `printRecords` finds items, and where it copies them to. */
@unmanaged
export class PrintRequest {
  /** NumberedRecords, ascending. */
  chunks: usize;
  chunkCount: u32;
  stripsAnsi: u32;
  terminator: u32;
  target: usize;
  capacity: u32;
  /** How many bytes the last call wrote. */
  size: u32;
}

/** How `scanTableRows` reads the rows of a table, and where it puts what it finds. */
@unmanaged
export class TableScan {
  separator: u32;
  cellCount: u32;
  /** Whether the last cell of a line, like the others, is followed by the character that ends a field. */
  endsLastCell: u32;
  /** Whether a row with bytes outside ASCII is simple. */
  takesNonAscii: u32;
  /** For each row, and for the first that is not simple, how far it starts from the first. */
  starts: usize;
  /** The size of each cell, row by row. It is negated if the cell has bytes outside ASCII. */
  sizes: usize;
  /** The rows as the search's lines, each ended by NUL. */
  lines: usize;
  linesEnd: usize;
}
