import {OutOfMemory} from './kernel/heap.js';

/** Matches in their order, four words each: a sort key with its least significant word first, which holds the item. */
export type Run = Uint32Array;

const ENTRY_WORDS = 4;

type Cursor = {readonly run: Run; at: number};

function allocateWords(count: number): Uint32Array {
  try {
    return new Uint32Array(count);
  } catch {
    throw new OutOfMemory();
  }
}

/** Takes a run out of the kernel's memory, which is limited to 4 GiB. */
export function copyRun(entries: Run): Run {
  const copy = allocateWords(entries.length);
  copy.set(entries);
  return copy;
}

function comesFirst(a: Cursor, b: Cursor): boolean {
  let word = ENTRY_WORDS - 1;
  while (word > 0 && a.run[a.at + word] === b.run[b.at + word]) word--;
  return (a.run[a.at + word] ?? 0) < (b.run[b.at + word] ?? 0);
}

function betterChild(heap: readonly Cursor[], place: number): number {
  const left = heap[2 * place + 1];
  const right = heap[2 * place + 2];
  return 2 * place + (left !== undefined && right !== undefined && comesFirst(right, left) ? 2 : 1);
}

/** Moves a binary heap's root down to its place. */
function sink(heap: Cursor[], cursor: Cursor): void {
  let place = 0;
  for (;;) {
    const below = betterChild(heap, place);
    const child = heap[below];
    if (child === undefined || !comesFirst(child, cursor)) break;
    heap[place] = child;
    place = below;
  }
  heap[place] = cursor;
}

/** Ties go by the item, so a run often stays ahead of its rival for long. Returns how much is filled. */
function takeWhileAhead(best: Cursor, rival: Cursor | undefined, merged: Uint32Array, filled: number, width: number) {
  const {run} = best;
  do {
    for (let word = 0; word < width; word++) merged[filled++] = run[best.at + word] ?? 0;
    best.at += ENTRY_WORDS;
  } while (best.at < run.length && filled < merged.length && (rival === undefined || comesFirst(best, rival)));
  return filled;
}

/** The first `width` words of each of the best entries. */
function merge(runs: readonly Run[], limit: number, width: number): Uint32Array {
  const total = runs.reduce((sum, run) => sum + run.length / ENTRY_WORDS, 0);
  const merged = allocateWords(Math.min(total, limit) * width);
  const heap = runs.map(run => ({run, at: 0})).filter(({run}) => run.length > 0);
  heap.sort((a, b) => (comesFirst(a, b) ? -1 : 1));
  for (let filled = 0, best = heap[0]; best !== undefined && filled < merged.length; best = heap[0]) {
    filled = takeWhileAhead(best, heap[betterChild(heap, 0)], merged, filled, width);
    const next = best.at < best.run.length ? best : heap.pop();
    if (next !== undefined && heap.length > 0) sink(heap, next);
  }
  return merged;
}

export const mergeRuns = (runs: readonly Run[], limit: number): Run => merge(runs, limit, ENTRY_WORDS);

/** The items of the best entries, in order. Under `--tac` the entries hold them upside down. */
export function orderOf(runs: readonly Run[], limit: number, isReversed: boolean): Uint32Array {
  const order = merge(runs, limit, 1);
  if (isReversed) order.forEach((item, rank) => (order[rank] = ~item));
  return order;
}
