// Offers an index's matches to a podium, scoring only those that may beat its floor.
import {BY_LENGTH, BY_PATHNAME, SUMMARY_BYTES} from '../constants';
import {boundOfQuery} from './bound';
import {scoreLine} from './groups';
import {takeLine} from './line';
import {wordAt} from './memory';
import {floorHigh, offer} from './podium';
import {highKey, lowKey, WORST} from './sort-key';
import {Podium, Query, Task} from './structures';
import {summarize, WIDE_LINE} from './summary';

const LANES: u32 = 4;
const ALL_LANES: u32 = 15;

/**
 * A prospect is a score's bound above a length turned upside down. This is the least with which a line that comes
 * later than the floor can still beat it.
 */
function leastProspect(query: Query, floor: u64): u32 {
  const score = (WORST - <u32>(floor >> 32)) << 16;
  let tiebreaks = query.tiebreaks;
  let keys = <u32>floor;
  if ((tiebreaks & 0xff) == BY_PATHNAME && keys >> 16 <= query.leastPathname) {
    tiebreaks >>= 8;
    keys <<= 16;
  }
  const tie = tiebreaks ? ((tiebreaks & 0xff) == BY_LENGTH ? score | (WORST - (keys >> 16)) : score) : score | WORST;
  const losesTies = query.tiebreaks == 0 || query.tiebreaks == BY_LENGTH;
  return tie + u32(losesTies && tie != u32.MAX_VALUE);
}

function summaryOf(summaries: usize, lines: usize, row: u32): v128 {
  return v128.load(summaries + wordAt(lines, row) * SUMMARY_BYTES);
}

/** A bit for each of four lines whose prospect is good enough. */
function contenders(query: Query, summaries: usize, lines: usize, least: u32): u32 {
  const a = summaryOf(summaries, lines, 0);
  const b = summaryOf(summaries, lines, 1);
  const c = summaryOf(summaries, lines, 2);
  const d = summaryOf(summaries, lines, 3);
  // Four summaries of four fields become four fields of four lanes.
  const frontAB = v128.shuffle<u32>(a, b, 0, 4, 1, 5);
  const frontCD = v128.shuffle<u32>(c, d, 0, 4, 1, 5);
  const backAB = v128.shuffle<u32>(a, b, 2, 6, 3, 7);
  const backCD = v128.shuffle<u32>(c, d, 2, 6, 3, 7);
  const initials = v128.shuffle<u64>(frontAB, frontCD, 0, 2);
  const heads = v128.shuffle<u64>(frontAB, frontCD, 1, 3);
  const openings = v128.shuffle<u64>(backAB, backCD, 0, 2);
  let lengths = v128.shuffle<u64>(backAB, backCD, 1, 3);

  // A wide line's `pathname` key can be below the least of ASCII lines, so its length proves nothing.
  if ((query.tiebreaks & 0xff) == BY_PATHNAME)
    lengths = v128.andnot(lengths, i32x4.ge_u(lengths, i32x4.splat(WIDE_LINE)));
  const bounds = i32x4.min_s(boundOfQuery(query, initials, heads, openings), i32x4.splat(WORST));
  const prospects = v128.or(i32x4.shl(bounds, 16), v128.andnot(i32x4.splat(WORST), lengths));
  return i32x4.bitmask(i32x4.ge_u(prospects, i32x4.splat(least)));
}

function rankLine(query: Query, task: Task, podium: Podium, line: u32, typos: u32): void {
  if (!query.isSorted) return offer(podium, 0, lowKey(query, task.base + line));
  if (podium.hasFloor && typos > <u32>(floorHigh(podium) >> 48)) return;
  takeLine(task.index, line);
  const high = highKey(query, typos, scoreLine(query, typos));
  offer(podium, high, lowKey(query, task.base + line));
}

/** Takes the matches in the order that breaks the last tie. `lineTypos` is 0 if none has any. */
export function rankMatches(
  query: Query,
  task: Task,
  podium: Podium,
  lines: usize,
  lineTypos: usize,
  count: u32,
): void {
  const hasSummaries = query.isSorted && summarize(task.index);
  const summaries = task.index.summaries;
  let floor: u64 = -1;
  let least: u32 = 0;
  for (let done: u32 = 0; done < count; done += LANES) {
    if (podium.hasFloor && floor != floorHigh(podium)) {
      if (!query.isSorted) return;
      floor = floorHigh(podium);
      least = hasSummaries && !(floor >> 48) ? leastProspect(query, floor) : 0;
    }
    const size = min(LANES, count - done);
    const first = query.isReversed ? count - done - size : done;
    const lanes = least && size == LANES ? contenders(query, summaries, lines + (first << 2), least) : ALL_LANES;
    if (!lanes) continue;
    for (let step: u32 = 0; step < size; step++) {
      const lane = query.isReversed ? size - 1 - step : step;
      const row = first + lane;
      if (lanes & (1 << lane))
        rankLine(query, task, podium, wordAt(lines, row), lineTypos ? wordAt(lineTypos, row) : 0);
    }
  }
}
