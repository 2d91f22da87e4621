function isContinuation(at: usize): bool {
  return (load<u8>(at) & 0xc0) == 0x80;
}

/** The size of the well-formed sequence that starts with a byte outside ASCII, or 0. */
export function sequenceSize(at: usize, end: usize): u32 {
  const lead = <u32>load<u8>(at);
  const size: u32 = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (lead < 0xc2 || lead > 0xf4 || end - at < size) return 0;
  for (let next: u32 = 1; next < size; next++) if (!isContinuation(at + next)) return 0;
  if (size == 2) return size;
  const codePoint = decodeSequence(at, size);
  return encodedSize(codePoint) == size && codePoint <= 0x10ffff && codePoint >> 11 != 0xd800 >> 11 ? size : 0;
}

export function decodeSequence(at: usize, size: u32): u32 {
  let codePoint = (<u32>load<u8>(at)) & (0x7f >> size);
  for (let next: u32 = 1; next < size; next++) codePoint = (codePoint << 6) | (load<u8>(at + next) & 0x3f);
  return codePoint;
}

export function encodedSize(codePoint: u32): u32 {
  return 1 + u32(codePoint >= 0x80) + u32(codePoint >= 0x800) + u32(codePoint >= 0x10000);
}

/** How many ASCII bytes a vector starts with. */
export function asciiRun(bytes: v128): u32 {
  return ctz(i8x16.bitmask(bytes) | 0x10000);
}

function storeAsWords(target: usize, bytes: v128): void {
  const low = i16x8.extend_low_i8x16_u(bytes);
  const high = i16x8.extend_high_i8x16_u(bytes);
  v128.store(target, i32x4.extend_low_i16x8_u(low), 0);
  v128.store(target, i32x4.extend_high_i16x8_u(low), 16);
  v128.store(target, i32x4.extend_low_i16x8_u(high), 32);
  v128.store(target, i32x4.extend_high_i16x8_u(high), 48);
}

/** Decodes valid UTF-8 to a word for each character. */
export function decode(source: usize, count: u32, target: usize): void {
  const end = target + (count << 2);
  while (target < end) {
    const lead = <u32>load<u8>(source);
    if (lead < 0x80) {
      const bytes = v128.load(source);
      storeAsWords(target, bytes);
      source += asciiRun(bytes);
      target += asciiRun(bytes) << 2;
    } else {
      const size = clz(~(lead << 24));
      store<u32>(target, decodeSequence(source, size));
      source += size;
      target += 4;
    }
  }
}

/** Where the character that ends at `end` starts. A byte of no well-formed sequence is a character by itself. */
export function characterBefore(start: usize, end: usize): usize {
  let at = end - 1;
  while (at > start && end - at < 4 && isContinuation(at)) at--;
  return sequenceSize(at, end) == end - at ? at : end - 1;
}
