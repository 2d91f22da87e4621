import {SLACK} from '../constants';
import {stripAnsi} from './ansi';
import {expandRecords, isStaged} from './compression';
import {CURSORS, scratch, setWord, SURVIVORS, wordAt} from './memory';
import {NumberedRecords, PrintRequest, Records} from './structures';
import {copyWithOverrun, findInWindow, WINDOW, within} from './vectors';

const RETURN = 0x0d;

/** Notes where each record starts, and returns how many end before `end`. */
export function splitRecords(start: usize, end: usize, separator: u8, offsets: usize): u32 {
  const probe = i8x16.splat(separator);
  let count: u32 = 0;
  setWord(offsets, 0, start);
  for (let at = start; at < end; at += WINDOW) {
    for (let bits = within(findInWindow(at, probe, i8x16.splat(0)), end - at); bits; bits &= bits - 1) {
      setWord(offsets, ++count, at + <u32>ctz(bits) + 1);
    }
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

function chunkOf(request: PrintRequest, item: u32): NumberedRecords {
  let chunk = request.chunks;
  for (let left = request.chunkCount; left > 1; left -= left >> 1) {
    const middle = chunk + (left >> 1) * offsetof<NumberedRecords>();
    chunk = select<usize>(middle, chunk, changetype<NumberedRecords>(middle).firstItem <= item);
  }
  return changetype<NumberedRecords>(chunk);
}

/** Expands an item's record, and returns its end. */
function stageItem(request: PrintRequest, item: u32): usize {
  const chunk = chunkOf(request, item);
  const records = chunk.records;
  const line = item - chunk.firstItem;
  expandRecords(records, line, line + 1);
  return recordEnd(records, line);
}

/** Copies as many of the items' records as fit, and returns how many that was. */
export function printRecords(request: PrintRequest, items: usize, count: u32): u32 {
  const starts = scratch + SURVIVORS;
  const ends = scratch + CURSORS;
  // Sorted items lie all over the memory. In a loop of their own, many look-ups wait for it at the same time,
  // which prints a million matches in 140 ms and not 250.
  for (let row: u32 = 0; row < count; row++) {
    const item = wordAt(items, row);
    const chunk = chunkOf(request, item);
    const records = chunk.records;
    setWord(starts, row, recordStart(records, item - chunk.firstItem));
    setWord(ends, row, recordEnd(records, item - chunk.firstItem));
  }
  let size: u32 = 0;
  let row: u32 = 0;
  for (; row < count; row++) {
    const start = wordAt(starts, row);
    const length = (isStaged(start) ? stageItem(request, wordAt(items, row)) : wordAt(ends, row)) - start;
    if (size + length + SLACK > request.capacity) break;
    const target = request.target + size;
    let end = target + length;
    if (request.stripsAnsi) end = stripAnsi(start, start + length, target);
    else copyWithOverrun(target, start, length);
    store<u8>(end, request.terminator);
    size = end + 1 - request.target;
  }
  request.size = size;
  return row;
}
