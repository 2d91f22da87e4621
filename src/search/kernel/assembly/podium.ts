// A podium gathers entries until it is full, then sorts them and keeps the best. From then on it has a floor.
import {ENTRY_BYTES} from '../constants';
import {COUNTERS, scratch, setWord, wordAt} from './memory';
import {Podium} from './structures';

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

/** An entry is a little-endian number that ends in the item's four bytes, and entries arrive in their order. */
const KEY_BYTES: u32 = 0xfff0;

/** A stable radix sort, over just those bytes that tell entries apart. */
export function settle(podium: Podium): void {
  if (podium.isSettled) return;
  podium.isSettled = 1;
  const size = podium.count * ENTRY_BYTES;
  for (let bytes = varyingBytes(podium.entries, podium.entries + size) & KEY_BYTES; bytes; bytes &= bytes - 1) {
    const sorted = podium.spare;
    sortByByte(podium.entries, podium.entries + size, ctz(bytes), sorted);
    podium.spare = podium.entries;
    podium.entries = sorted;
  }
  podium.count = min(podium.count, podium.keep);
  podium.hasFloor = u32(podium.count == podium.keep);
}

function floorLow(podium: Podium): u64 {
  return load<u64>(podium.entries + (podium.keep - 1) * ENTRY_BYTES);
}

export function floorHigh(podium: Podium): u64 {
  return load<u64>(podium.entries + (podium.keep - 1) * ENTRY_BYTES, 8);
}

export function offer(podium: Podium, high: u64, low: u64): void {
  if (podium.hasFloor && (high > floorHigh(podium) || (high == floorHigh(podium) && low > floorLow(podium)))) return;
  const entry = podium.entries + podium.count * ENTRY_BYTES;
  store<u64>(entry, low);
  store<u64>(entry, high, 8);
  podium.isSettled = 0;
  if (++podium.count == podium.capacity) settle(podium);
}
