// Offers an index's matches to a podium, scoring only those that may beat its floor.
import {scoreLine} from './groups';
import {takeLine} from './line';
import {BATCH, BATCH_LINES, LINE_TYPOS, scratch, setWord, wordAt} from './memory';
import {floorHigh, offer} from './podium';
import {leastProspect, shortlist} from './shortlist';
import {highKey, lowKey} from './sort-key';
import {Podium, Query, Task} from './structures';
import {isSummarized} from './summary';
import {copyLoosely} from './vectors';

function typosOf(line: u32): u32 {
  return wordAt(scratch + LINE_TYPOS, line);
}

/** Copies some of the matches, from the `done`th on in the order that breaks the last tie. */
function fillBatch(query: Query, lines: usize, done: u32, count: u32): u32 {
  const size = min<u32>(count - done, BATCH_LINES);
  const batch = scratch + BATCH;
  if (query.isReversed) {
    for (let row: u32 = 0; row < size; row++) setWord(batch, row, wordAt(lines, count - 1 - done - row));
  } else copyLoosely(batch, lines + (done << 2), size << 2);
  return size;
}

function dropMistyped(size: u32, mostTypos: u32): u32 {
  let kept: u32 = 0;
  for (let row: u32 = 0; row < size; row++) {
    const line = wordAt(scratch + BATCH, row);
    setWord(scratch + BATCH, kept, line);
    kept += u32(typosOf(line) <= mostTypos);
  }
  return kept;
}

function dropHopeless(query: Query, task: Task, floor: u64, size: u32, hasTypos: bool): u32 {
  const floorTypos = <u32>(floor >> 48);
  if (hasTypos) size = dropMistyped(size, floorTypos);
  if (floorTypos || !isSummarized(task.index)) return size;
  const least = leastProspect(query, floor);
  size = shortlist(query, task.index, scratch + BATCH, size, least, false);
  return shortlist(query, task.index, scratch + BATCH, size, least, true);
}

function rankLine(query: Query, task: Task, podium: Podium, line: u32, typos: u32): void {
  takeLine(task.index, line);
  const high = query.isSorted ? highKey(query, typos, scoreLine(query, typos)) : 0;
  offer(podium, high, lowKey(query, task.base + line));
}

/** If `hasTypos`, the lines' typos are in LINE_TYPOS. */
export function rankMatches(query: Query, task: Task, podium: Podium, lines: usize, count: u32, hasTypos: bool): void {
  for (let done: u32 = 0; done < count; done += BATCH_LINES) {
    // Unsorted, the first matches are the best.
    if (podium.hasFloor && !query.isSorted) return;
    let size = fillBatch(query, lines, done, count);
    if (podium.hasFloor) size = dropHopeless(query, task, floorHigh(podium), size, hasTypos);
    for (let row: u32 = 0; row < size; row++) {
      const line = wordAt(scratch + BATCH, row);
      rankLine(query, task, podium, line, hasTypos ? typosOf(line) : 0);
    }
  }
}
