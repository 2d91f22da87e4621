import {CHUNK_BYTES, LONGEST_WITH_TYPOS, SUMMARY_BYTES} from '../constants';
import {Letter} from './structures';

export function wordAt(column: usize, row: u32): u32 {
  return load<u32>(column + (row << 2));
}

export function setWord(column: usize, row: u32, value: u32): void {
  store<u32>(column + (row << 2), value);
}

/** fzf leaves the optimal algorithm when a term's length times the text's exceeds this. */
export const MOST_CELLS = 102400;
/** A line with more characters keeps them decoded in the index, as they do not fit a thread's scratch memory. */
export const MOST_DECODED = 0x10000;

/** How many matches are checked against one threshold. */
export const BATCH_LINES = 256;

/** Summarizing reuses its work on at most so many of a line's first characters. */
export const MOST_CHECKPOINTS = 256;

const COLUMN_BYTES: usize = CHUNK_BYTES * 4 + 64;

// The areas of a thread's scratch memory. Only the pages that are touched cost anything.
export const SURVIVORS: usize = 0;
export const CURSORS: usize = SURVIVORS + COLUMN_BYTES;
export const CONFIRMED: usize = CURSORS + COLUMN_BYTES;
export const LINE_TYPOS: usize = CONFIRMED + COLUMN_BYTES;
export const DECODED: usize = LINE_TYPOS + COLUMN_BYTES;
export const CELLS: usize = DECODED + MOST_DECODED * 4 + 64;
export const ROWS: usize = CELLS + MOST_CELLS * 16 + 64;
export const COUNTERS: usize = ROWS + 2048;
export const BATCH: usize = COUNTERS + 1024;
export const TRANSPOSED: usize = BATCH + BATCH_LINES * 4 + 64;
export const REACHES: usize = TRANSPOSED + BATCH_LINES * SUMMARY_BYTES;
export const EXPANDED: usize = REACHES + (LONGEST_WITH_TYPOS + 1) * LONGEST_WITH_TYPOS * 4 + 64;
export const CHECKPOINTS: usize = EXPANDED + CHUNK_BYTES + 128;
export const REMAINDER: usize = CHECKPOINTS + (MOST_CHECKPOINTS + 1) * SUMMARY_BYTES;
export const BEST_REMAINDER: usize = REMAINDER + LONGEST_WITH_TYPOS * offsetof<Letter>();

/** Each thread has an instance of its own, so the kernel's variables are private to a thread. */
export let scratch: usize = 0;

export function scratchBytes(): usize {
  return BEST_REMAINDER + LONGEST_WITH_TYPOS * offsetof<Letter>();
}

export function useScratch(address: usize): void {
  scratch = address;
}
