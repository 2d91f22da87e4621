// Scans simple rows of CSV and TSV in the WebAssembly kernel. 95 MB then load in 0.8 s of processor time, not 1.4.
import {isUtf8} from 'node:buffer';
import {attempt} from '../base/attempt.js';
import {SLACK} from '../search/kernel/constants.js';
import {Heap} from '../search/kernel/heap.js';
import {instantiate} from '../search/kernel/kernel.js';
import {allocateStructures, layout, readField, writeField} from '../search/kernel/structures.js';
import {STEP_BYTES, type RunReader} from './table.js';

/** A smaller input is read in less time than the kernel takes to start. */
const LEAST_BYTES = 256 * 1024;
const MEMORY_BYTES = 32 * 1024 * 1024;

function createScanner(input: Buffer, separator: string, cellCount: number): RunReader {
  const heap = new Heap(MEMORY_BYTES);
  const {scanTableRows} = instantiate(heap);
  const allocate = (bytesPerByte: number) => heap.allocate(bytesPerByte * STEP_BYTES + SLACK).address;
  const [window, starts, sizes, lines] = [allocate(1), allocate(4), allocate(4), allocate(2)];
  const settings = {separator: separator.charCodeAt(0), cellCount, endsLastCell: false, takesNonAscii: isUtf8(input)};
  const scan = allocateStructures(heap, layout.TableScan, [{...settings, starts, sizes, lines, linesEnd: 0}]).address;
  const {fields} = layout.TableScan;
  let windowStart = -Infinity;

  function moveWindow(start: number): void {
    const bytes = input.subarray(start, start + STEP_BYTES);
    // `set` and `copy` go into shared memory a byte at a time, where `fill` uses memcpy.
    heap.bytes(window, bytes.length + 1).fill(bytes)[bytes.length] = 0;
    windowStart = start;
  }

  return (start, endsLastCell) => {
    if (start >= input.length) return undefined;
    if (start < windowStart || start > windowStart + STEP_BYTES / 2) moveWindow(start);
    writeField(heap, scan, fields.endsLastCell, endsLastCell);
    const count = scanTableRows(scan, window + start - windowStart);
    if (count === 0) return undefined;
    return {
      start,
      end: start + heap.word(starts, count),
      cellCount,
      offsets: heap.words(starts, count),
      sizes: new Int32Array(heap.view.buffer, sizes, count * cellCount),
      lines: heap.bytes(lines, readField(heap, scan, fields.linesEnd) - lines),
    };
  };
}

/** Gives nothing where it would not pay, or where there are no addresses left for another memory. */
export function simpleRows(input: Buffer, separator: string, cellCount: number): RunReader | undefined {
  const isWorthwhile = input.length >= LEAST_BYTES && separator !== ' ';
  return isWorthwhile ? attempt(() => createScanner(input, separator, cellCount)) : undefined;
}
