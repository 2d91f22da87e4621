// A line's summary tells which letters can earn a bonus in it. That is enough to bound its score without reading it.
import {IRREGULAR, NON_ASCII, SUMMARY_BYTES} from '../constants';
import {lineTraits, partCount, partEnd, partStart, setLine, setPart, stageLines, text, trimmedLength} from './line';
import {CHECKPOINTS, MOST_CHECKPOINTS, scratch} from './memory';
import {Index} from './structures';
import {sharedLength, within} from './vectors';

/** Three sets of characters, a bit for each, and a length. */
@unmanaged
class Summary {
  /** The letters and digits that start a word, a camel-case hump or a number. */
  initials: u32;
  /** The characters that follow white space or start a part, which earn the highest bonus. */
  heads: u32;
  /** The initials, each hashed together with the byte after it. */
  bigrams: u32;
  /** The `length` tiebreak, and NON_ASCII_LINE. */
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

  get bigrams(): v128 {
    return this.field(offsetof<Summary>('bigrams'));
  }

  get lengths(): v128 {
    return this.field(offsetof<Summary>('length'));
  }

  private field(offset: usize): v128 {
    return v128.load(changetype<usize>(this) + 4 * offset);
  }
}

export const NON_ASCII_LINE: u32 = 0x80000000;
export const BLANK: u32 = 0x20;

/**
 * A shift counts modulo 32, which serves both cases of a letter. Digits and punctuation go to four bits that no letter
 * has, or the slash that starts a path would loosen the bound of every query with an `o`.
 */
export function bitOf(byte: u32): u32 {
  return 1 << select(byte, byte | 28, byte >= 0x40);
}

export function bigramBit(first: u32, second: u32): u32 {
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

/** The sets of a part up to one of its words. */
@unmanaged
class Checkpoint {
  position: u32;
  initials: u32;
  heads: u32;
  bigrams: u32;
}

// Neighbouring lines often start alike, so a part resumes from the last checkpoint that it shares with the part before.
let lastCheckpoint: usize = 0;
let previousStart: usize = 0;
let previousLength: u32 = 0;

function addPart(summary: Summary, start: usize, length: u32): void {
  const first = changetype<Checkpoint>(scratch + CHECKPOINTS);
  first.position = 0;
  first.initials = first.heads = bitOf(load<u8>(start));
  first.bigrams = bigramBit(load<u8>(start), load<u8>(start, 1));
  const shared = sharedLength(previousStart, start, min<u32>(min(previousLength, length), MOST_CHECKPOINTS));
  // A word's bigram takes in the byte after its initial, so the last shared byte is read again.
  const resumeAt = max<u32>(shared, 2) - 1;
  let top = lastCheckpoint;
  while (changetype<Checkpoint>(top).position >= resumeAt) top -= offsetof<Checkpoint>();
  let initials = changetype<Checkpoint>(top).initials;
  let heads = changetype<Checkpoint>(top).heads;
  let bigrams = changetype<Checkpoint>(top).bigrams;

  for (let from = resumeAt; from < length; from += 32) {
    const starts = i8x16.bitmask(wordStartsAt(start + from)) | (i8x16.bitmask(wordStartsAt(start + from + 16)) << 16);
    for (let bits = <u32>within(<u32>starts, length - from); bits; bits &= bits - 1) {
      const position = from + ctz(bits);
      const at = start + position;
      const byte = <u32>load<u8>(at);
      const checkpoint = changetype<Checkpoint>(top + offsetof<Checkpoint>());
      checkpoint.position = position;
      checkpoint.initials = initials |= bitOf(byte);
      checkpoint.heads = heads |= select<u32>(bitOf(byte), 0, <u32>load<u8>(at - 1) <= BLANK);
      checkpoint.bigrams = bigrams |= bigramBit(byte, load<u8>(at, 1));
      top = select(changetype<usize>(checkpoint), top, position < <u32>MOST_CHECKPOINTS);
    }
  }
  lastCheckpoint = top;
  previousStart = start;
  previousLength = length;
  summary.initials |= initials;
  summary.heads |= heads;
  summary.bigrams |= bigrams;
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
  lastCheckpoint = scratch + CHECKPOINTS;
  previousLength = 0;
  for (let line: u32 = 0; line < index.count; line++) {
    const summary = changetype<Summary>(index.summaries + line * SUMMARY_BYTES);
    setLine(index, line);
    summary.initials = summary.heads = summary.bigrams = lineTraits & IRREGULAR ? -1 : 0;
    summary.length = trimmedLength() | (lineTraits & NON_ASCII ? NON_ASCII_LINE : 0);
    for (let part: u32 = 0; part < partCount; part++) {
      setPart(part);
      addPart(summary, text + partStart, partEnd - partStart);
    }
  }
  atomic.store<u32>(stateOf(index), SUMMARIZED);
}
