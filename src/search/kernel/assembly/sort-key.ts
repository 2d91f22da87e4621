// A match's sort key is two 64-bit numbers, and the lowest key comes first. From the top they hold 16 bits each of
// typos, inverted score and three tiebreaks, then 16 unused bits, then the item's number, inverted under --tac.
import {BY_BEGIN, BY_CHUNK, BY_END, BY_LENGTH, NON_ASCII, SPACE} from '../constants';
import {greatestEnd, leastEnd, leastStart} from './groups';
import {classAt, codePointAt, lineLength, lineTraits, skipSpace, trimmedLength} from './line';
import {Query} from './structures';
import {encodedSize} from './utf8';

export const WORST = 0xffff;

function clamped(value: i32): u64 {
  return <u64>min(max(value, 0), WORST);
}

function chunkLength(): i32 {
  let start = leastStart;
  let end = greatestEnd;
  while (start > 0 && classAt(start - 1) != SPACE) start--;
  while (end < lineLength && classAt(end) != SPACE) end++;
  return end - start;
}

function isSlashAt(position: i32): bool {
  const codePoint = codePointAt(position);
  return codePoint == 0x2f || codePoint == 0x5c;
}

/** fzf measures this offset in bytes, though it compares it with one in characters. */
function lastSlashOffset(): i32 {
  let position = lineLength - 1;
  while (position >= 0 && !isSlashAt(position)) position--;
  let offset = position;
  if (lineTraits & NON_ASCII) while (--position >= 0) offset += encodedSize(codePointAt(position)) - 1;
  return offset;
}

function measure(tiebreak: u32): i32 {
  if (tiebreak == BY_LENGTH) return trimmedLength();
  if (!greatestEnd) return WORST;
  if (tiebreak == BY_CHUNK) return chunkLength();
  if (tiebreak == BY_BEGIN) return leastEnd - skipSpace(0, leastStart);
  if (tiebreak == BY_END) {
    const reach = (<i64>WORST * (greatestEnd - skipSpace(0, leastStart))) / (trimmedLength() + 1);
    return WORST - <i32>min<i64>(reach, WORST);
  }
  const slash = lastSlashOffset();
  return slash <= leastStart ? leastStart - slash : WORST;
}

function tiebreakKey(query: Query, place: u32): u64 {
  const tiebreak = (query.tiebreaks >> (8 * place)) & 0xff;
  return tiebreak ? clamped(measure(tiebreak)) : 0;
}

/** For the line that was scored last. */
export function highKey(query: Query, typos: u32, score: i32): u64 {
  const rank = (clamped(typos) << 16) | (WORST - clamped(score));
  return (rank << 32) | (tiebreakKey(query, 0) << 16) | tiebreakKey(query, 1);
}

export function lowKey(query: Query, item: u32): u64 {
  return ((query.isSorted ? tiebreakKey(query, 2) : 0) << 48) | (<u64>(query.isReversed ? ~item : item));
}
