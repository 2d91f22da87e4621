// Neighbouring lines often start alike: with a folder, a file's name or a date. Compressed records keep, for each line,
// a byte that says how much of the line before it repeats, and then the rest. A list of paths shrinks to a quarter, and
// expanding it into the processor's cache costs little more than fetching the whole from memory would.
//
// The offsets of such records, and the indexes made of them, point into the STAGE. There the main thread expands the
// lines that it needs. A search expands them into its thread's scratch memory, and shifts those addresses to match.
import {GROUP_LINES, HEAD_BYTES, HEAP_START, PREFIX_MASK, STAGE} from '../constants';
import {CURSORS, EXPANDED, scratch, setWord, SURVIVORS, wordAt} from './memory';
import {Records} from './structures';
import {copyWithOverrun, sharedLength} from './vectors';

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

function isWorthIt(compressedSize: usize, size: usize): bool {
  return 4 * compressedSize < 3 * size;
}

/** Copies up to and with the next separator, and perhaps some bytes beyond, and returns how many bytes that is. */
function copyRest(target: usize, source: usize, separator: v128): u32 {
  let done: u32 = 0;
  let found: u32;
  do {
    const first = v128.load(source + done);
    const second = v128.load(source + done, 16);
    v128.store(target + done, first);
    v128.store(target + done, second, 16);
    found = i8x16.bitmask(i8x16.eq(first, separator)) | (i8x16.bitmask(i8x16.eq(second, separator)) << 16);
    done += 32;
  } while (!found);
  return done - 31 + ctz(found);
}

/** Puts the offsets, and then the address of each group, behind the text. Returns the end of all. */
function appendTables(records: Records, textEnd: usize, offsets: usize, groups: usize): usize {
  const offsetsSize = 4 * (records.count + 1);
  const groupsSize = 4 * ((records.count + GROUP_LINES - 1) / GROUP_LINES);
  records.offsets = (textEnd + 3) & ~3;
  records.compressed = records.offsets + offsetsSize;
  copyWithOverrun(records.offsets, offsets, offsetsSize);
  copyWithOverrun(records.compressed, groups, groupsSize);
  return records.compressed + groupsSize;
}

/**
 * Makes records of whole lines, and returns where they end, or 0 if it is not worth it. What a line repeats holds no
 * separator, so only its rest is searched for one. A group of lines repeats nothing of the last, and expands alone.
 */
export function compressLines(text: usize, size: u32, separator: u8, records: Records): usize {
  const offsets = scratch + SURVIVORS;
  const groups = scratch + CURSORS;
  const probe = i8x16.splat(separator);
  const first = changetype<usize>(records) + offsetof<Records>();
  let at = first;
  let done: u32 = 0;
  let lastSize: u32 = 0;
  let count: u32 = 0;
  setWord(offsets, 0, STAGE);
  while (done < size) {
    if (count % GROUP_LINES == 0) {
      if (done >= TRIAL_BYTES && !isWorthIt(at - first, done)) return 0;
      setWord(groups, count / GROUP_LINES, at);
      lastSize = 1;
    }
    const start = text + done;
    const shared = sharedLength(start - lastSize, start, min(lastSize - 1, MOST_SHARED));
    store<u8>(at, shared);
    const rest = copyRest(at + 1, start + shared, probe);
    at += 1 + rest;
    lastSize = shared + rest;
    done += lastSize;
    setWord(offsets, ++count, STAGE + done);
  }
  records.count = count;
  return isWorthIt(at - first, size) ? appendTables(records, at, offsets, groups) : 0;
}

/**
 * Expands some lines into the staging area, if they are compressed. It may overwrite other lines there. The start of
 * the line before stays in registers, because reading bytes that were just written stalls the processor.
 */
export function expandRecords(records: Records, from: u32, to: u32): void {
  if (!records.compressed) return;
  const offsets = records.offsets;
  let at = <usize>wordAt(records.compressed, from / GROUP_LINES);
  let line = from - (from % GROUP_LINES);
  let start = wordAt(offsets, line) + shift;
  let a = i8x16.splat(0),
    b = a,
    c = a,
    d = a,
    e = a,
    f = a;
  for (let before = start; line < to; line++) {
    const end = wordAt(offsets, line + 1) + shift;
    const shared = <usize>load<u8>(at);
    // Where the line would start if it were stored whole.
    const own = at + 1 - shared;
    const mask = PREFIX_MASK + HEAD_BYTES - min<usize>(shared, HEAD_BYTES);
    v128.store(start, (a = v128.bitselect(a, v128.load(own, 0), v128.load(mask, 0))), 0);
    v128.store(start, (b = v128.bitselect(b, v128.load(own, 16), v128.load(mask, 16))), 16);
    v128.store(start, (c = v128.bitselect(c, v128.load(own, 32), v128.load(mask, 32))), 32);
    v128.store(start, (d = v128.bitselect(d, v128.load(own, 48), v128.load(mask, 48))), 48);
    v128.store(start, (e = v128.bitselect(e, v128.load(own, 64), v128.load(mask, 64))), 64);
    v128.store(start, (f = v128.bitselect(f, v128.load(own, 80), v128.load(mask, 80))), 80);
    if (end - start > <usize>HEAD_BYTES) {
      if (shared > <usize>HEAD_BYTES) copyWithOverrun(start + HEAD_BYTES, before + HEAD_BYTES, shared - HEAD_BYTES);
      const done = max<usize>(shared, HEAD_BYTES);
      copyWithOverrun(start + done, own + done, end - start - done);
    }
    at = own + end - start;
    before = start;
    start = end;
  }
}

/** The same for lines in ascending order, so that each overwrites only lines that are yet to be expanded. */
export function expandListed(records: Records, lines: usize, count: u32): void {
  for (let row: u32 = 0; row < count;) {
    const first = wordAt(lines, row);
    const groupEnd = first - (first % GROUP_LINES) + GROUP_LINES;
    while (row < count && wordAt(lines, row) < groupEnd) row++;
    expandRecords(records, first, wordAt(lines, row - 1) + 1);
  }
}
