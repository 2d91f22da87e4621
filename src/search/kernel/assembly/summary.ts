// A line's summary tells which letters can earn a bonus in it. That is enough to bound its score without reading it.
import {IRREGULAR, SUMMARY_BYTES, WIDE} from '../constants';
import {lineTraits, partCount, partEnd, partStart, stageLines, setLine, setPart, text, trimmedLength} from './line';
import {Index} from './structures';
import {joinBits, WINDOW, within} from './vectors';

/** Three sets of characters, a bit for each, and a length. */
@unmanaged
class Summary {
  /** The letters and digits that start a word, a camel-case hump or a number. */
  initials: u32;
  /** The characters that follow white space or start a part, which earn the highest bonus. */
  heads: u32;
  /** The initials, each hashed together with the byte after it. */
  openings: u32;
  /** The `length` tiebreak, and WIDE_LINE. */
  length: u32;
}

/** Four summaries, transposed: each field is a vector with a lane for each line. */
@unmanaged
export class FourSummaries {
  get initials(): v128 {
    return this.field(offsetof<Summary>('initials'));
  }

  get heads(): v128 {
    return this.field(offsetof<Summary>('heads'));
  }

  get openings(): v128 {
    return this.field(offsetof<Summary>('openings'));
  }

  get lengths(): v128 {
    return this.field(offsetof<Summary>('length'));
  }

  private field(offset: usize): v128 {
    return v128.load(changetype<usize>(this) + 4 * offset);
  }
}

export const WIDE_LINE: u32 = 0x80000000;
export const BLANK: u32 = 0x20;

/**
 * A shift counts modulo 32, which serves both cases of a letter. Digits and punctuation go to four bits that no letter
 * has, or the slash that starts a path would loosen the bound of every query with an `o`.
 */
export function bitOf(byte: u32): u32 {
  return 1 << select(byte, byte | 28, byte >= 0x40);
}

export function openingBit(first: u32, second: u32): u32 {
  return 1 << (first * 5 + second);
}

/** A signed comparison does it, once the range is moved to the bottom of the signed bytes. */
function inRange(bytes: v128, first: i32, count: i32): v128 {
  return i8x16.lt_s(i8x16.add(bytes, i8x16.splat(<i8>(0x80 - first))), i8x16.splat(<i8>(count - 0x80)));
}

function wordStartsAt(at: usize): v128 {
  const bytes = v128.load(at);
  const before = v128.load(at - 1);
  const followsDigit = inRange(before, 0x30, 10);
  const followsUpperOrDigit = v128.or(inRange(before, 0x41, 26), followsDigit);
  const lower = v128.andnot(inRange(bytes, 0x61, 26), v128.or(inRange(before, 0x61, 26), followsUpperOrDigit));
  const upper = v128.andnot(inRange(bytes, 0x41, 26), followsUpperOrDigit);
  const digit = v128.andnot(inRange(bytes, 0x30, 10), followsDigit);
  const head = v128.andnot(inRange(before, 0, BLANK + 1), inRange(bytes, 0, BLANK + 1));
  return v128.or(v128.or(lower, upper), v128.or(digit, head));
}

function addPart(summary: Summary, start: usize, end: usize): void {
  let heads = bitOf(load<u8>(start));
  let initials = heads;
  let openings = openingBit(load<u8>(start), load<u8>(start, 1));
  for (let window = start + 1; window < end; window += WINDOW) {
    const starts = joinBits(
      wordStartsAt(window),
      wordStartsAt(window + 16),
      wordStartsAt(window + 32),
      wordStartsAt(window + 48),
    );
    for (let bits = within(starts, end - window); bits; bits &= bits - 1) {
      const at = window + <u32>ctz(bits);
      const byte = <u32>load<u8>(at);
      initials |= bitOf(byte);
      heads |= select<u32>(bitOf(byte), 0, <u32>load<u8>(at - 1) <= BLANK);
      openings |= openingBit(byte, load<u8>(at, 1));
    }
  }
  summary.initials |= initials;
  summary.heads |= heads;
  summary.openings |= openings;
}

const UNSUMMARIZED: u32 = 0;
const IN_PROGRESS: u32 = 1;
const SUMMARIZED: u32 = 2;

function stateOf(index: Index): usize {
  return changetype<usize>(index) + offsetof<Index>('summaryState');
}

/** Not while another thread is still writing the summaries. */
export function isSummarized(index: Index): bool {
  return atomic.load<u32>(stateOf(index)) == SUMMARIZED;
}

export function summarize(index: Index): void {
  if (offsetof<Summary>() != SUMMARY_BYTES) ERROR('A summary must fill one vector');
  if (!index.summaries || atomic.cmpxchg<u32>(stateOf(index), UNSUMMARIZED, IN_PROGRESS) != UNSUMMARIZED) return;
  stageLines(index, 0, index.count);
  for (let line: u32 = 0; line < index.count; line++) {
    const summary = changetype<Summary>(index.summaries + line * SUMMARY_BYTES);
    setLine(index, line);
    summary.initials = summary.heads = summary.openings = lineTraits & IRREGULAR ? -1 : 0;
    summary.length = trimmedLength() | (lineTraits & WIDE ? WIDE_LINE : 0);
    for (let part: u32 = 0; part < partCount; part++) {
      setPart(part);
      addPart(summary, text + partStart, text + partEnd);
    }
  }
  atomic.store<u32>(stateOf(index), SUMMARIZED);
}
