/** How many bytes are examined in one go. Most lines end within a window, which spares the branch that a loop costs. */
export const WINDOW = 64;

export function joinBits(first: v128, second: v128, third: v128, fourth: v128): u64 {
  const low = <u32>(i8x16.bitmask(first) | (i8x16.bitmask(second) << 16));
  const high = <u32>(i8x16.bitmask(third) | (i8x16.bitmask(fourth) << 16));
  return (<u64>low) | ((<u64>high) << 32);
}

/**
 * A bit for each byte of the window that equals the probe. A `caseBit` of 0x20 makes an ASCII letter match both cases.
 */
export function findInWindow(at: usize, probe: v128, caseBit: v128): u64 {
  return joinBits(
    i8x16.eq(v128.or(v128.load(at, 0), caseBit), probe),
    i8x16.eq(v128.or(v128.load(at, 16), caseBit), probe),
    i8x16.eq(v128.or(v128.load(at, 32), caseBit), probe),
    i8x16.eq(v128.or(v128.load(at, 48), caseBit), probe),
  );
}

/** Drops the bits of a window that lie past the bytes that are left. */
export function within(bits: u64, left: u32): u64 {
  return bits & select<u64>(-1, ((<u64>1) << left) - 1, left >= <u32>WINDOW);
}

/**
 * Copies in pairs of vectors, and so may write up to 32 bytes too many. For short lines it beats `memory.copy`, and
 * most take one round, which the processor can predict.
 */
export function copyWithOverrun(target: usize, source: usize, size: usize): void {
  let done: usize = 0;
  do {
    const first = v128.load(source + done);
    const second = v128.load(source + done, 16);
    v128.store(target + done, first);
    v128.store(target + done, second, 16);
    done += 32;
  } while (done < size);
}

function equalIn(one: usize, other: usize, offset: usize): v128 {
  return i8x16.eq(v128.load(one + offset), v128.load(other + offset));
}

/** How many bytes two texts start with in common, up to `most`. */
export function sharedLength(one: usize, other: usize, most: u32): u32 {
  let length: u32 = 0;
  let run: u32;
  do {
    const a = one + length;
    const b = other + length;
    run = <u32>ctz(~joinBits(equalIn(a, b, 0), equalIn(a, b, 16), equalIn(a, b, 32), equalIn(a, b, 48)));
    length += run;
  } while (u32(run == WINDOW) & u32(length < most));
  return min(length, most);
}
