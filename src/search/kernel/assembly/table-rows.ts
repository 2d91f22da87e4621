// The simple rows of CSV and TSV, at speed. src/table/separated-rows.ts reads all rows, and tests hold the two equal.
import {setWord} from './memory';
import {TableScan} from './structures';
import {joinBits, WINDOW} from './vectors';

const LINE_FEED: u32 = 0x0a;
const CARRIAGE_RETURN: u32 = 0x0d;
const SPACE: u32 = 0x20;
const QUOTE: u32 = 0x22;
/** The character of the same name in src/grammar/delimiter.ts. */
const CELL_END: u32 = 0x0b;

function marksIn(at: usize, separators: v128): v128 {
  const bytes = v128.load(at);
  const controls = v128.or(i8x16.lt_u(bytes, i8x16.splat(<i8>SPACE)), i8x16.eq(bytes, i8x16.splat(0x7f)));
  return v128.or(controls, v128.or(i8x16.eq(bytes, separators), i8x16.eq(bytes, i8x16.splat(<i8>QUOTE))));
}

/** A bit for each separator, quote and control character among the next 64 bytes. */
function marksAt(at: usize, separator: u32): u64 {
  const all = i8x16.splat(<i8>separator);
  return joinBits(marksIn(at, all), marksIn(at + 16, all), marksIn(at + 32, all), marksIn(at + 48, all));
}

/** Returns whether there is a byte outside ASCII among those copied. */
function copyCell(start: usize, size: u32, target: usize): bool {
  let isNonAscii = false;
  let done: u32 = 0;
  do {
    const bytes = v128.load(start + done);
    v128.store(target + done, bytes);
    const highBits = i8x16.bitmask(bytes);
    if (highBits && done + ctz(highBits) < size) isNonAscii = true;
    done += 16;
  } while (done < size);
  return isNonAscii;
}

/**
 * Reads rows from a place in the window for as long as they are simple, and returns how many there were. A simple row
 * has the right number of cells, one of them filled, no control characters, and quotes only around whole cells.
 * It is one function because V8 keeps locals in registers, but not globals: that halves the time for short cells.
 */
export function scanTableRows(scan: TableScan, from: usize): u32 {
  const separator = scan.separator;
  const lastColumn = scan.cellCount - 1;
  let target = scan.lines;
  let sizes = scan.sizes;
  let rowCount: u32 = 0;
  let column: u32 = 0;
  let filledSize: u32 = 0;
  let start = from;
  /** How many quotes the cell has had. */
  let quotes: u32 = 0;
  let window = from;
  let marks = marksAt(window, separator);
  // The input ends in NUL, which is a mark that ends the loop.
  while (true) {
    while (!marks) marks = marksAt((window += WINDOW), separator);
    const mark = window + <u32>ctz(marks);
    const byte = <u32>load<u8>(mark);
    marks &= marks - 1;
    let end = mark;
    if (byte != separator || quotes == 1 || column == lastColumn) {
      if (byte == QUOTE && (mark == start || quotes == 1)) quotes++;
      else if (quotes == 1 ? byte != separator || byte < SPACE : !endsRow(mark) || column != lastColumn) {
        return rowCount;
      }
      if (byte != LINE_FEED) continue;
      if (end > start && load<u8>(end - 1) == CARRIAGE_RETURN) end--;
    }

    if (quotes) {
      if (load<u8>(--end) != QUOTE || load<u8>(++start) == SPACE) return rowCount;
      quotes = 0;
    } else {
      while (load<u8>(start) == SPACE) start++;
      while (end > start && load<u8>(end - 1) == SPACE) end--;
    }
    const size = <u32>(end - start);
    const isNonAscii = copyCell(start, size, target);
    if (isNonAscii && !scan.takesNonAscii) return rowCount;
    store<i32>(sizes, isNonAscii ? -size : size);
    sizes += 4;
    target += size;
    filledSize |= size;
    start = mark + 1;
    store<u8>(target++, CELL_END);
    if (column++ < lastColumn) continue;

    if (!filledSize) return rowCount;
    if (!scan.endsLastCell) target--;
    store<u8>(target++, 0);
    scan.linesEnd = target;
    setWord(scan.starts, ++rowCount, start - from);
    column = filledSize = 0;
  }
}

function endsRow(at: usize): bool {
  return load<u8>(at) == LINE_FEED || load<u16>(at) == (CARRIAGE_RETURN | (LINE_FEED << 8));
}
