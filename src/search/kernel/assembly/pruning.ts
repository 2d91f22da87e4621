// Drops the matches that cannot enter the top k, without scoring them.
import {BY_LENGTH, BY_PATHNAME, SUMMARY_BYTES} from '../constants';
import {boundOfQuery} from './bound';
import {scratch, setWord, TRANSPOSED, wordAt} from './memory';
import {WORST} from './sort-key';
import {Index, Query} from './structures';
import {FourSummaries, NON_ASCII_LINE} from './summary';

const LANES: u32 = 4;

/**
 * A line's priority has the upper bound of its score in the high 16 bits, and its inverted length below, so that
 * shorter lines win ties. This is the least priority with which a later line can still beat the threshold.
 */
export function leastPriority(query: Query, threshold: u64): u32 {
  const score = (WORST - <u32>(threshold >> 32)) << 16;
  let tiebreaks = query.tiebreaks;
  let keys = <u32>threshold;
  if ((tiebreaks & 0xff) == BY_PATHNAME && keys >> 16 <= query.leastPathname) {
    tiebreaks >>= 8;
    keys <<= 16;
  }
  const tie = tiebreaks ? ((tiebreaks & 0xff) == BY_LENGTH ? score | (WORST - (keys >> 16)) : score) : score | WORST;
  const losesTies = query.tiebreaks == 0 || query.tiebreaks == BY_LENGTH;
  return tie + u32(losesTies && tie != u32.MAX_VALUE);
}

function summariesAt(row: u32): FourSummaries {
  return changetype<FourSummaries>(scratch + TRANSPOSED + row * SUMMARY_BYTES);
}

/** Transposes the lines' summaries. It is a loop of its own so that the processor fetches many of them at once. */
function gather(summaries: usize, lines: usize, count: u32): void {
  for (let row: u32 = 0; row < count; row += LANES) {
    const a = v128.load(summaries + wordAt(lines, row) * SUMMARY_BYTES);
    const b = v128.load(summaries + wordAt(lines, row + 1) * SUMMARY_BYTES);
    const c = v128.load(summaries + wordAt(lines, row + 2) * SUMMARY_BYTES);
    const d = v128.load(summaries + wordAt(lines, row + 3) * SUMMARY_BYTES);
    const frontAB = v128.shuffle<u32>(a, b, 0, 4, 1, 5);
    const frontCD = v128.shuffle<u32>(c, d, 0, 4, 1, 5);
    const backAB = v128.shuffle<u32>(a, b, 2, 6, 3, 7);
    const backCD = v128.shuffle<u32>(c, d, 2, 6, 3, 7);
    const four = changetype<usize>(summariesAt(row));
    v128.store(four, v128.shuffle<u64>(frontAB, frontCD, 0, 2), 0);
    v128.store(four, v128.shuffle<u64>(frontAB, frontCD, 1, 3), 16);
    v128.store(four, v128.shuffle<u64>(backAB, backCD, 0, 2), 32);
    v128.store(four, v128.shuffle<u64>(backAB, backCD, 1, 3), 48);
  }
}

function prioritiesOf(query: Query, bounds: v128, lengths: v128): v128 {
  // Outside ASCII a line's `pathname` key can be below `leastPathname`, so its length proves nothing.
  if ((query.tiebreaks & 0xff) == BY_PATHNAME) {
    lengths = v128.andnot(lengths, i32x4.ge_u(lengths, i32x4.splat(NON_ASCII_LINE)));
  }
  const worst = i32x4.splat(WORST);
  return v128.or(i32x4.shl(i32x4.min_s(bounds, worst), 16), v128.andnot(worst, lengths));
}

/** Keeps the lines whose priority is at least `least`, and returns how many. The list needs room for four more. */
export function prune(query: Query, index: Index, lines: usize, count: u32, least: u32, usesAdjacency: bool): u32 {
  v128.store(lines + (count << 2), i32x4.splat(0));
  gather(index.summaries, lines, count);
  let kept: u32 = 0;
  for (let row: u32 = 0; row < count; row += LANES) {
    const bounds = boundOfQuery(query, summariesAt(row), usesAdjacency ? index : null, lines + (row << 2));
    const priorities = prioritiesOf(query, bounds, summariesAt(row).lengths);
    const lanes = i32x4.bitmask(i32x4.ge_u(priorities, i32x4.splat(least))) & ((1 << min(count - row, LANES)) - 1);
    if (!lanes) continue;
    for (let lane: u32 = 0; lane < LANES; lane++) {
      setWord(lines, kept, wordAt(lines, row + lane));
      kept += (lanes >> lane) & 1;
    }
  }
  return kept;
}
