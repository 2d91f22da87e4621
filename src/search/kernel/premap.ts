import {closeSync, openSync, read} from 'node:fs';
import {attempt} from '../../base/attempt.js';
import type {Heap} from './heap.js';

/** About what one core maps while another loads React and Ink. */
const PREMAPPED_BYTES = 16 << 20;
/** A smaller heap cannot spare them meanwhile. */
const LEAST_LIMIT = 16 * PREMAPPED_BYTES;

/**
 * Has the system map the memory that is next to be used, by reading zeros into it. That happens on one of Node's own
 * threads, which is at work long before a worker would be. A failure costs only the gain, which is 7% of the load
 * of a million lines (207 ms against 222).
 */
export function premap(heap: Heap): void {
  if (heap.limit < LEAST_LIMIT || !heap.reserve(PREMAPPED_BYTES)) return;
  const zeros = attempt(() => openSync('/dev/zero', 'r'));
  if (zeros === undefined) return;
  const block = heap.allocate(PREMAPPED_BYTES);
  read(zeros, heap.bytes(block.address, PREMAPPED_BYTES), 0, PREMAPPED_BYTES, null, () => {
    closeSync(zeros);
    block.release();
  });
}
