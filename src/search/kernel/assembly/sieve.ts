// The sieve finds the lines that hold each required term's letters in order. Each step moves every surviving line's
// cursor past the next occurrence of one letter, and drops the lines that have none. An index remembers its survivors,
// so a query that has grown by a letter costs one step.
import {RESTART} from '../constants';
import {expandListed, shiftOf} from './compression';
import {CURSORS, scratch, setWord, SURVIVORS, wordAt} from './memory';
import {Index, Query, searchedEnds, searchedStarts} from './structures';
import {findInWindow, WINDOW} from './vectors';

const MOST_STEPS: u32 = 61;

/** Followed by the steps that were taken, the survivors and their cursors. */
@unmanaged
class Memo {
  /** A cancelled search may still be at work on the index when the next arrives. */
  isLocked: u32;
  stepCount: u32;
  survivorCount: u32;
}

export let survivors: usize = 0;
let cursors: usize = 0;
let lockedMemo: usize = 0;

export function memoBytes(lineCount: u32): u32 {
  return offsetof<Memo>() + 4 * (MOST_STEPS + 2 * lineCount);
}

export function clearMemo(memo: Memo): void {
  memo.isLocked = memo.stepCount = 0;
}

function admitAll(count: u32): u32 {
  const lines = survivors;
  for (let line: u32 = 0; line < count; line++) setWord(lines, line, line);
  return count;
}

function restart(starts: usize, count: u32): void {
  const lines = survivors;
  const places = cursors;
  for (let row: u32 = 0; row < count; row++) setWord(places, row, wordAt(starts, wordAt(lines, row)));
}

/** Moves each cursor past the letter, or to 0 if the line ends first. */
function advance(index: Index, step: u32, count: u32): void {
  const ends = searchedEnds(index);
  const probe = i8x16.splat(<i8>step);
  const caseBit = i8x16.splat(<i8>(step >> 8));
  const lines = survivors;
  const places = cursors;
  for (let row: u32 = 0; row < count; row++) {
    const line = wordAt(lines, row);
    const end = wordAt(ends, line);
    let at = wordAt(places, row);
    const shift = shiftOf(end);
    let distance: u32;
    do {
      distance = <u32>ctz(findInWindow(at + shift, probe, caseBit));
      at += distance;
    } while (u32(distance == WINDOW) & u32(at < end));
    setWord(places, row, select<u32>(at + 1, 0, at < end));
  }
}

/**
 * This is apart from `advance` so that the processor can search several lines there without waiting for their outcomes.
 */
function dropFailures(count: u32): u32 {
  const lines = survivors;
  const places = cursors;
  let kept: u32 = 0;
  for (let row: u32 = 0; row < count; row++) {
    const place = wordAt(places, row);
    // Always writing, and only sometimes moving on, avoids a branch that cannot be predicted.
    setWord(lines, kept, wordAt(lines, row));
    setWord(places, kept, place);
    kept += u32(place != 0);
  }
  return kept;
}

function takeSteps(index: Index, query: Query, taken: u32, count: u32): u32 {
  if (!taken) count = admitAll(index.count);
  const staged = index.staged;
  if (staged) expandListed(staged, survivors, count);
  for (let place = taken; place < query.stepCount && count; place++) {
    const step = wordAt(query.steps, place);
    if (step & RESTART) restart(searchedStarts(index), count);
    advance(index, step, count);
    count = dropFailures(count);
  }
  return count;
}

function resume(index: Index, query: Query, memo: Memo): u32 {
  const steps = changetype<usize>(memo) + offsetof<Memo>();
  survivors = steps + 4 * MOST_STEPS;
  cursors = survivors + 4 * index.count;
  let taken = memo.stepCount <= query.stepCount ? memo.stepCount : 0;
  for (let place: u32 = 0; place < query.stepCount; place++) {
    if (place < taken && wordAt(steps, place) != wordAt(query.steps, place)) taken = 0;
    setWord(steps, place, wordAt(query.steps, place));
  }
  memo.stepCount = query.stepCount;
  memo.survivorCount = takeSteps(index, query, taken, memo.survivorCount);
  return memo.survivorCount;
}

/** Returns the number of `survivors`, which hold until `closeSieve`. Their text has been expanded. */
export function sieve(index: Index, query: Query, usesMemo: bool): u32 {
  const memo = usesMemo ? index.memo : 0;
  if (
    memo &&
    query.stepCount &&
    query.stepCount <= MOST_STEPS &&
    !atomic.xchg<u32>(memo, 1, offsetof<Memo>('isLocked'))
  ) {
    lockedMemo = memo;
    return resume(index, query, changetype<Memo>(memo));
  }
  survivors = scratch + SURVIVORS;
  cursors = scratch + CURSORS;
  return takeSteps(index, query, 0, 0);
}

export function closeSieve(): void {
  if (lockedMemo) atomic.store<u32>(lockedMemo, 0, offsetof<Memo>('isLocked'));
  lockedMemo = 0;
}
