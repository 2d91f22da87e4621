// Sorted runs of entries are merged through a binary heap of cursors. The runs lie outside this memory, so each cursor
// sees only a window of its run, and the host refills the one that has been used up.
import {ENTRY_BYTES} from '../constants';
import {MergeCursor} from './structures';

const CURSOR_BYTES = <u32>offsetof<MergeCursor>();

function comesFirst(entry: usize, other: usize): u32 {
  const high = load<u64>(entry, 8);
  const otherHigh = load<u64>(other, 8);
  return u32(high < otherHigh) | (u32(high == otherHigh) & u32(load<u64>(entry) < load<u64>(other)));
}

function entryOf(cursor: usize): usize {
  return changetype<MergeCursor>(cursor).entry;
}

/** Moves a cursor down to its place. Places count bytes from the root. */
function sink(root: usize, size: u32, place: u32): void {
  const cursor = v128.load(root + place);
  const entry = entryOf(root + place);
  for (let child: u32 = 2 * place + CURSOR_BYTES; child < size; child = 2 * place + CURSOR_BYTES) {
    const sibling = min(child + CURSOR_BYTES, size - CURSOR_BYTES);
    child += CURSOR_BYTES * comesFirst(entryOf(root + sibling), entryOf(root + child));
    if (comesFirst(entry, entryOf(root + child))) break;
    v128.store(root + place, v128.load(root + child));
    place = child;
  }
  v128.store(root + place, cursor);
}

/**
 * Writes the first `width` bytes of each of the best entries, and returns how many entries that was. It stops at
 * `most`, or when the cursor at the root has used up its window. It may write up to 16 bytes too many.
 */
export function mergeWindows(root: usize, count: u32, target: usize, most: u32, width: u32): u32 {
  if (offsetof<MergeCursor>() != 16) ERROR('A MergeCursor must fill one vector');
  const first = changetype<MergeCursor>(root);
  const size = count * CURSOR_BYTES;
  for (let place = count / 2; place > 0; place--) sink(root, size, (place - 1) * CURSOR_BYTES);
  for (let taken: u32 = 1; ; taken++, target += width) {
    v128.store(target, v128.load(first.entry));
    first.entry += ENTRY_BYTES;
    if (taken == most || first.entry == first.windowEnd) return taken;
    sink(root, size, 0);
  }
  return unreachable();
}
