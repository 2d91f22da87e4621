import {SLACK} from '../constants';
import {stripAnsi} from './ansi';
import {expandRecords, isStaged} from './compression';
import {CURSORS, scratch, setWord, SURVIVORS, wordAt} from './memory';
import {Records} from './structures';
import {copyLoosely, findInWindow, WINDOW, within} from './vectors';

const RETURN = 0x0d;

/** Notes where each record starts, and returns how many end before `end`. */
export function splitRecords(start: usize, end: usize, separator: u8, offsets: usize): u32 {
  const probe = i8x16.splat(separator);
  let count: u32 = 0;
  setWord(offsets, 0, start);
  for (let at = start; at < end; at += WINDOW) {
    let bits = within(findInWindow(at, probe, i8x16.splat(0)), end - at);
    const found = <u32>popcnt(bits);
    // Writing two offsets whether or not they exist is cheaper than a branch that cannot be predicted.
    let next = count;
    do {
      setWord(offsets, ++next, at + <u32>ctz(bits) + 1);
      bits &= bits - 1;
      setWord(offsets, ++next, at + <u32>ctz(bits) + 1);
      bits &= bits - 1;
    } while (bits);
    count += found;
  }
  return count;
}

export function recordStart(records: Records, line: u32): usize {
  return wordAt(records.offsets, line);
}

export function recordEnd(records: Records, line: u32): usize {
  const end = wordAt(records.offsets, line + 1) - 1;
  return records.dropsReturn && end > recordStart(records, line) && load<u8>(end - 1) == RETURN ? end - 1 : end;
}

/** A list of items to print. */
@unmanaged
class Printout {
  /** Pairs of a first item and its Records, ascending. */
  chunks: usize;
  chunkCount: u32;
  stripsAnsi: u32;
  terminator: u32;
  target: usize;
  capacity: u32;
  /** How many bytes the last call wrote. */
  size: u32;
}

function chunkOf(printout: Printout, item: u32): usize {
  let chunk = printout.chunks;
  for (let left = printout.chunkCount; left > 1; left -= left >> 1) {
    const middle = chunk + ((left >> 1) << 3);
    chunk = select<usize>(middle, chunk, load<u32>(middle) <= item);
  }
  return chunk;
}

/** Expands an item's record, and returns its end. */
function stageItem(printout: Printout, item: u32): usize {
  const chunk = chunkOf(printout, item);
  const records = load<Records>(chunk, 4);
  const line = item - load<u32>(chunk);
  expandRecords(records, line, line + 1);
  return recordEnd(records, line);
}

/** WebAssembly has no such instruction, so this reads. The caller stores the result, or the reads would be dropped. */
function prefetch(addresses: usize, count: u32): u32 {
  let mixed: u32 = 0;
  for (let row: u32 = 0; row < count; row++) mixed ^= load<u8>(wordAt(addresses, row));
  return mixed;
}

/** Copies as many of the items' records as fit, and returns how many that was. */
export function printRecords(printout: Printout, items: usize, count: u32): u32 {
  const starts = scratch + SURVIVORS;
  const ends = scratch + CURSORS;
  // Sorted items lie all over the memory. In a loop of their own, many look-ups wait for it at the same time.
  for (let row: u32 = 0; row < count; row++) {
    const item = wordAt(items, row);
    const chunk = chunkOf(printout, item);
    const records = load<Records>(chunk, 4);
    setWord(starts, row, recordStart(records, item - load<u32>(chunk)));
    setWord(ends, row, recordEnd(records, item - load<u32>(chunk)));
  }
  printout.size = prefetch(starts, count) ^ prefetch(ends, count);
  let size: u32 = 0;
  let row: u32 = 0;
  for (; row < count; row++) {
    const start = wordAt(starts, row);
    const length = (isStaged(start) ? stageItem(printout, wordAt(items, row)) : wordAt(ends, row)) - start;
    if (size + length + SLACK > printout.capacity) break;
    const target = printout.target + size;
    let end = target + length;
    if (printout.stripsAnsi) end = stripAnsi(start, start + length, target);
    else copyLoosely(target, start, length);
    store<u8>(end, printout.terminator);
    size = end + 1 - printout.target;
  }
  printout.size = size;
  return row;
}
