import {CHUNK_BYTES, SLACK} from '../kernel/constants.js';
import type {Block} from '../kernel/heap.js';
import type {Kernel} from '../kernel/kernel.js';
import {allocateStructures, layout, readField} from '../kernel/structures.js';
import type {ItemList} from '../types.js';
import {bytesOf, findChunk, withoutAnsi, type Chunk} from './chunk.js';

const BATCH_ITEMS = 2048;
const BUFFER_BYTES = 256 * 1024;

type Printing = {
  readonly kernel: Kernel;
  /** The chunks of the candidates. */
  readonly chunks: readonly Chunk[];
  readonly stripsAnsi: boolean;
  readonly terminator: number;
};

/** A record in the staging area is overwritten by the next, so it is copied. One longer than a chunk is never there. */
const safeCopy = (record: Buffer) => (record.length > CHUNK_BYTES ? record : Buffer.from(record));

/** For a record that the buffer cannot hold. */
function* printAlone({kernel, chunks, stripsAnsi, terminator}: Printing, item: number): Generator<Uint8Array> {
  const chunk = findChunk(chunks, item);
  const bytes = chunk && bytesOf(kernel, chunk, item - chunk.first);
  if (bytes !== undefined) yield stripsAnsi ? withoutAnsi(kernel, bytes) : safeCopy(bytes);
  yield Uint8Array.of(terminator);
}

function writePrintRequest(
  {kernel: {heap}, chunks, stripsAnsi, terminator}: Printing,
  buffer: Block,
  base: number,
): number {
  const numbered = chunks.map(chunk => ({firstItem: chunk.first - base, records: chunk.block.address}));
  const request = {
    chunks: buffer.own(allocateStructures(heap, layout.NumberedRecords, numbered)),
    chunkCount: chunks.length,
    stripsAnsi,
    terminator,
    target: buffer.address,
    capacity: BUFFER_BYTES,
    size: 0,
  };
  return buffer.own(allocateStructures(heap, layout.PrintRequest, [request]));
}

function fillBatch(batch: Uint32Array, {count, at}: ItemList, start: number, base: number): number {
  const size = Math.min(batch.length, count - start);
  for (let row = 0; row < size; row++) batch[row] = (at(start + row) ?? 0) - base;
  return size;
}

/** Has the kernel gather records into a buffer, which each piece reuses. */
export function* printRecords(printing: Printing, list: ItemList): Generator<Uint8Array> {
  const {heap, call} = printing.kernel;
  const base = printing.chunks[0]?.first ?? 0;
  const buffer = heap.allocate(BUFFER_BYTES + SLACK);
  try {
    const request = writePrintRequest(printing, buffer, base);
    const batch = heap.words(buffer.own(heap.allocate(4 * BATCH_ITEMS)), BATCH_ITEMS);
    for (let done = 0; done < list.count;) {
      const printed = call.printRecords(request, batch.byteOffset, fillBatch(batch, list, done, base));
      if (printed > 0) yield heap.bytes(buffer.address, readField(heap, request, layout.PrintRequest.fields.size));
      else yield* printAlone(printing, list.at(done) ?? 0);
      done += Math.max(1, printed);
    }
  } finally {
    buffer.release();
  }
}
