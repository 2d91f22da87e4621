// Keeps the best k matches. Entries gather until the buffer is full, and are then sorted and cut down to k. From then
// on the k-th is the threshold that a new entry must beat.
import {ENTRY_BYTES} from '../constants';
import {COUNTERS, scratch, setWord, wordAt} from './memory';
import {TopK} from './structures';

/** A bit for each byte of an entry that is not the same in all. */
function varyingBytes(start: usize, end: usize): u32 {
  let differences = i8x16.splat(0);
  for (let at = start; at < end; at += ENTRY_BYTES) {
    differences = v128.or(differences, v128.xor(v128.load(at), v128.load(start)));
  }
  return i8x16.bitmask(i8x16.ne(differences, i8x16.splat(0)));
}

function sortByByte(start: usize, end: usize, byte: u32, target: usize): void {
  const places = scratch + COUNTERS;
  for (let value = 0; value < 256; value++) setWord(places, value, 0);
  for (let at = start + byte; at < end; at += ENTRY_BYTES) {
    setWord(places, load<u8>(at), wordAt(places, load<u8>(at)) + ENTRY_BYTES);
  }
  for (let value = 0; value < 256; value++) {
    const size = wordAt(places, value);
    setWord(places, value, target);
    target += size;
  }
  for (let at = start; at < end; at += ENTRY_BYTES) {
    const value = load<u8>(at + byte);
    const place = wordAt(places, value);
    v128.store(place, v128.load(at));
    setWord(places, value, place + ENTRY_BYTES);
  }
}

/** The bytes to sort by: all but the item's number, since entries arrive in that order and the sort is stable. */
const KEY_BYTES: u32 = 0xfff0;

/** A stable radix sort, over just those bytes that tell entries apart. */
export function sortTopK(topK: TopK): void {
  if (topK.isSorted) return;
  topK.isSorted = 1;
  const size = topK.count * ENTRY_BYTES;
  for (let bytes = varyingBytes(topK.entries, topK.entries + size) & KEY_BYTES; bytes; bytes &= bytes - 1) {
    const sorted = topK.spare;
    sortByByte(topK.entries, topK.entries + size, ctz(bytes), sorted);
    topK.spare = topK.entries;
    topK.entries = sorted;
  }
  topK.count = min(topK.count, topK.keep);
  topK.hasThreshold = u32(topK.count == topK.keep);
}

function thresholdLow(topK: TopK): u64 {
  return load<u64>(topK.entries + (topK.keep - 1) * ENTRY_BYTES);
}

export function thresholdHigh(topK: TopK): u64 {
  return load<u64>(topK.entries + (topK.keep - 1) * ENTRY_BYTES, 8);
}

export function offer(topK: TopK, high: u64, low: u64): void {
  if (topK.hasThreshold && (high > thresholdHigh(topK) || (high == thresholdHigh(topK) && low > thresholdLow(topK)))) {
    return;
  }
  const entry = topK.entries + topK.count * ENTRY_BYTES;
  store<u64>(entry, low);
  store<u64>(entry, high, 8);
  topK.isSorted = 0;
  if (++topK.count == topK.capacity) sortTopK(topK);
}
