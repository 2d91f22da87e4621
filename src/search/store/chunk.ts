import {decodeLine} from '../../text/decode.js';
import {PLAIN, type Style} from '../../text/style.js';
import {CHUNK_BYTES, SLACK} from '../kernel/constants.js';
import type {Block} from '../kernel/heap.js';
import type {Kernel} from '../kernel/kernel.js';
import {layout, readField, writeField, writeStructure} from '../kernel/structures.js';

/** Records in the heap, as the kernel's structure of that name describes them. */
export type Records = {readonly block: Block; readonly count: number};

/** Consecutive items of an input. They never change, so threads and results share a chunk freely. */
export type Chunk = Records & {
  readonly first: number;
  /** Under `--ansi`, what earlier chunks left in force. */
  readonly style: Style;
  /** By view. The chunk's block owns them. */
  readonly indexes: Map<string, Block>;
  /** The decoded forms of lines that are too long to decode for every frame. */
  readonly longTexts: Map<string, string>;
};

const {size: RECORDS_BYTES, fields: RECORDS_FIELDS} = layout.Records;
/** An empty line takes one byte before it is compressed, and over six after. */
const MOST_GROWTH = 7;
/** Copying more than this share of a chunk costs more than the memory that it saves. */
const WORTH_COPYING = 0.75;

export const chunkOf = ({block, count}: Records, first: number, style = PLAIN): Chunk => ({
  block,
  count,
  first,
  style,
  indexes: new Map(),
  longTexts: new Map(),
});

export function dropIndex(chunk: Chunk, key: string): void {
  const index = chunk.indexes.get(key);
  chunk.indexes.delete(key);
  if (index !== undefined) chunk.block.disown(index);
}

export const endOf = (chunk: Chunk): number => chunk.first + chunk.count;

/** Allocates the structure with its offsets behind it, and lets `fill` write those and count the records. */
function writeRecords({heap}: Kernel, mostRecords: number, dropsReturn: boolean, fill: (offsets: number) => number) {
  const block = heap.allocate(RECORDS_BYTES + 4 * mostRecords + SLACK);
  const offsets = block.address + RECORDS_BYTES;
  const count = fill(offsets);
  writeStructure(heap, block.address, layout.Records, {count, offsets, dropsReturn, compressed: 0});
  block.shrink(RECORDS_BYTES + 4 * (count + 1));
  return {block, count};
}

type Splitting = {readonly size: number; readonly separator: number; readonly dropsReturn: boolean};

/** The records at the start of a block of input. */
export function splitRecords(kernel: Kernel, text: Block, {size, separator, dropsReturn}: Splitting): Records {
  const split = (offsets: number) => kernel.call.splitRecords(text.address, text.address + size, separator, offsets);
  const records = writeRecords(kernel, Math.min(size, CHUNK_BYTES), dropsReturn, split);
  records.block.own(text.retain());
  return records;
}

/**
 * The same records, compressed into a block of their own. Undefined if they barely shrink, or are too long to expand.
 */
export function compressLines({heap, call}: Kernel, text: Block, lines: Splitting): Records | undefined {
  if (lines.size > CHUNK_BYTES) return undefined;
  const block = heap.allocate(RECORDS_BYTES + MOST_GROWTH * lines.size + SLACK);
  const end = call.compressLines(text.address, lines.size, lines.separator, block.address) >>> 0;
  if (end === 0) {
    block.release();
    return undefined;
  }
  block.shrink(end - block.address);
  writeField(heap, block.address, RECORDS_FIELDS.dropsReturn, lines.dropsReturn);
  return {block, count: readField(heap, block.address, RECORDS_FIELDS.count)};
}

/** Strings as records. They may hold any character, as their ends are not searched for. */
export function packRecords(kernel: Kernel, texts: readonly string[]): Records {
  const {heap} = kernel;
  const joined = texts.join('\n');
  const size = Buffer.byteLength(joined);
  const text = heap.allocate(size + 1);
  heap.bytes(text.address, size).write(joined);
  const measure = (address: number) => {
    const offsets = heap.words(address, texts.length + 1);
    let end = (offsets[0] = text.address);
    texts.forEach((line, place) => {
      offsets[place + 1] = end += (size === joined.length ? line.length : Buffer.byteLength(line)) + 1;
    });
    return texts.length;
  };
  const records = text.releaseOnError(() => writeRecords(kernel, texts.length, false, measure));
  records.block.own(text);
  return records;
}

type Prefiltering = {readonly index: Block; readonly query: Block; readonly keepsNumbers: boolean};

/** The same records, with those that cannot match the query left out or empty; none if that is all of them. */
export function prefilterRecords(
  kernel: Kernel,
  records: Records,
  {index, query, keepsNumbers}: Prefiltering,
): Records | undefined {
  const {heap, call} = kernel;
  const {block, count} = records;
  const keptSize = call.measureSurvivors(query.address, index.address, block.address);
  if (keptSize === 0) return undefined;
  if (keptSize + count > WORTH_COPYING * CHUNK_BYTES) return records;
  const text = heap.allocate(keptSize + count + SLACK);
  const copy = (offsets: number) => call.copySurvivors(block.address, text.address, offsets, keepsNumbers);
  const dropsReturn = readField(heap, block.address, RECORDS_FIELDS.dropsReturn) !== 0;
  const prefiltered = text.releaseOnError(() => writeRecords(kernel, count, dropsReturn, copy));
  prefiltered.block.own(text);
  return prefiltered;
}

/** The bytes from the start of one record to the end of another. They hold only until the kernel is next called. */
export function bytesOf(kernel: Kernel, records: Records, line: number, lastLine = line): Buffer {
  kernel.call.expandRecords(records.block.address, line, lastLine + 1);
  return expandedBytes(kernel, records, line, lastLine);
}

function expandedBytes({heap, call}: Kernel, {block}: Records, line: number, lastLine = line): Buffer {
  const start = call.recordStart(block.address, line) >>> 0;
  return heap.bytes(start, (call.recordEnd(block.address, lastLine) >>> 0) - start);
}

/** The records from `from` up to, but without, `to`. */
export function decodeRecords(kernel: Kernel, records: Records, from = 0, to = records.count): string[] {
  const end = Math.min(to, records.count);
  kernel.call.expandRecords(records.block.address, from, end);
  return Array.from({length: end - from}, (_, row) => decodeLine(expandedBytes(kernel, records, from + row)));
}

/** A copy of bytes in the heap, without their escape sequences. */
export function withoutAnsi({heap, call}: Kernel, bytes: Buffer): Buffer {
  const block = heap.allocate(bytes.length + SLACK);
  const end = call.stripAnsi(bytes.byteOffset, bytes.byteOffset + bytes.length, block.address) >>> 0;
  const copy = Buffer.from(heap.bytes(block.address, end - block.address));
  block.release();
  return copy;
}

/** The chunk that holds an item, among chunks in their order. */
export function findChunk(chunks: readonly Chunk[], item: number): Chunk | undefined {
  let low = 0;
  for (let high = chunks.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if ((chunks[middle]?.first ?? Infinity) <= item) low = middle;
    else high = middle;
  }
  const chunk = chunks[low];
  return chunk !== undefined && item >= chunk.first && item < endOf(chunk) ? chunk : undefined;
}
