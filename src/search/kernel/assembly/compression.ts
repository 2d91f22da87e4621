// Neighbouring lines often start alike: with a folder, a file's name or a date. Compressed records keep, for each line,
// a byte that says how much of the line before it repeats, and then the rest. A list of paths shrinks to a quarter, and
// expanding it into the processor's cache costs little more than fetching the whole from memory would.
//
// The offsets of such records, and the indexes made of them, point into the STAGE. There the main thread expands the
// lines that it needs. A search expands them into its thread's scratch memory, and shifts those addresses to match.
import {GROUP_LINES, HEAP_START, STAGE} from '../constants';
import {EXPANDED, scratch, setWord, wordAt} from './memory';
import {Records} from './structures';
import {copyLoosely, joinBits, WINDOW} from './vectors';

const MOST_SHARED: u32 = 255;
/** So much text shows whether compressing is worth it. */
const TRIAL_BYTES: u32 = 0x8000;

let shift: usize = 0;

export function useOwnStage(isWanted: bool): void {
  shift = isWanted ? scratch + EXPANDED - STAGE : 0;
}

export function isStaged(address: usize): bool {
  return address < <usize>HEAP_START;
}

/** What this thread adds to an address of text to find the text. */
export function shiftOf(address: usize): usize {
  return select<usize>(shift, 0, isStaged(address));
}

function equalIn(one: usize, other: usize, offset: usize): v128 {
  return i8x16.eq(v128.load(one + offset), v128.load(other + offset));
}

function sharedLength(one: usize, other: usize, most: u32): u32 {
  let length: u32 = 0;
  let run: u32;
  do {
    const a = one + length;
    const b = other + length;
    run = <u32>ctz(~joinBits(equalIn(a, b, 0), equalIn(a, b, 16), equalIn(a, b, 32), equalIn(a, b, 48)));
    length += run;
  } while (u32(run == WINDOW) & u32(length < most));
  return min(length, most);
}

function isWorthIt(compressedSize: usize, size: usize): bool {
  return 4 * compressedSize < 3 * size;
}

/**
 * Writes the offsets and the compressed text of `target`, and returns the text's end, or 0 if it is not worth it. The
 * text is led by the address of each group of lines. A group repeats nothing of the last, so it can be expanded alone.
 */
export function compressRecords(source: Records, target: Records): usize {
  const first = wordAt(source.offsets, 0);
  const textStart = target.compressed + 4 * ((source.count + GROUP_LINES - 1) / GROUP_LINES);
  let at = textStart;
  let before = first;
  setWord(target.offsets, 0, STAGE);
  for (let line: u32 = 0; line < source.count; line++) {
    const start = wordAt(source.offsets, line);
    const end = wordAt(source.offsets, line + 1);
    if (line % GROUP_LINES == 0) {
      if (start - first >= TRIAL_BYTES && !isWorthIt(at - textStart, start - first)) return 0;
      setWord(target.compressed, line / GROUP_LINES, at);
      before = start;
    }
    const shared = sharedLength(before, start, min(min(<u32>(start - before), end - start), MOST_SHARED));
    store<u8>(at, shared);
    copyLoosely(at + 1, start + shared, end - start - shared);
    at += 1 + end - start - shared;
    before = start;
    setWord(target.offsets, line + 1, STAGE + end - first);
  }
  return isWorthIt(at - textStart, wordAt(source.offsets, source.count) - first) ? at : 0;
}

/** Brings some lines onto the stage, if they are compressed. It may spoil what was there of any other line. */
export function expandRecords(records: Records, from: u32, to: u32): void {
  if (!records.compressed) return;
  const offsets = records.offsets;
  let at = <usize>wordAt(records.compressed, from / GROUP_LINES);
  let line = from - (from % GROUP_LINES);
  let start = wordAt(offsets, line) + shift;
  for (let before = start; line < to; line++) {
    const end = wordAt(offsets, line + 1) + shift;
    const shared = <usize>load<u8>(at);
    copyLoosely(start, before, shared);
    copyLoosely(start + shared, at + 1, end - start - shared);
    at += 1 + end - start - shared;
    before = start;
    start = end;
  }
}

/** The same for lines in ascending order, so that each spoils only what is still to come. */
export function expandListed(records: Records, lines: usize, count: u32): void {
  for (let row: u32 = 0; row < count;) {
    const first = wordAt(lines, row);
    const groupEnd = first - (first % GROUP_LINES) + GROUP_LINES;
    while (row < count && wordAt(lines, row) < groupEnd) row++;
    expandRecords(records, first, wordAt(lines, row - 1) + 1);
  }
}
