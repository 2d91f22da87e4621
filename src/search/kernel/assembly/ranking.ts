// Offers an index's matches to the top k, and scores only those that may beat its threshold.
import {scoreLine} from './groups';
import {setLine} from './line';
import {BATCH, BATCH_LINES, LINE_TYPOS, scratch, setWord, wordAt} from './memory';
import {leastPriority, prune} from './pruning';
import {highKey, lowKey} from './sort-key';
import {Query, Task, TopK} from './structures';
import {isSummarized} from './summary';
import {offer, thresholdHigh} from './top-k';
import {copyWithOverrun} from './vectors';

function typosOf(line: u32): u32 {
  return wordAt(scratch + LINE_TYPOS, line);
}

/** Copies some of the matches, from the `done`th on in the order that breaks the last tie. */
function fillBatch(query: Query, lines: usize, done: u32, count: u32): u32 {
  const size = min<u32>(count - done, BATCH_LINES);
  const batch = scratch + BATCH;
  if (query.isReversed) {
    for (let row: u32 = 0; row < size; row++) setWord(batch, row, wordAt(lines, count - 1 - done - row));
  } else copyWithOverrun(batch, lines + (done << 2), size << 2);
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

function pruneBatch(query: Query, task: Task, threshold: u64, size: u32, hasTypos: bool): u32 {
  const thresholdTypos = <u32>(threshold >> 48);
  if (hasTypos) size = dropMistyped(size, thresholdTypos);
  if (thresholdTypos || !isSummarized(task.index)) return size;
  const least = leastPriority(query, threshold);
  size = prune(query, task.index, scratch + BATCH, size, least, false);
  return prune(query, task.index, scratch + BATCH, size, least, true);
}

function rankLine(query: Query, task: Task, topK: TopK, line: u32, typos: u32): void {
  setLine(task.index, line);
  const high = query.isSorted ? highKey(query, typos, scoreLine(query, typos)) : 0;
  offer(topK, high, lowKey(query, task.base + line));
}

/** If `hasTypos`, the lines' typos are in LINE_TYPOS. */
export function rankMatches(query: Query, task: Task, topK: TopK, lines: usize, count: u32, hasTypos: bool): void {
  for (let done: u32 = 0; done < count; done += BATCH_LINES) {
    // Unsorted, the first matches are the best.
    if (topK.hasThreshold && !query.isSorted) return;
    let size = fillBatch(query, lines, done, count);
    if (topK.hasThreshold) size = pruneBatch(query, task, thresholdHigh(topK), size, hasTypos);
    topK.scoredCount += size;
    for (let row: u32 = 0; row < size; row++) {
      const line = wordAt(scratch + BATCH, row);
      rankLine(query, task, topK, line, hasTypos ? typosOf(line) : 0);
    }
  }
}
