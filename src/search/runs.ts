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
  for (let word = ENTRY_WORDS - 1; word >= 0; word--) {
    const difference = (a.run[a.at + word] ?? 0) - (b.run[b.at + word] ?? 0);
    if (difference !== 0) return difference < 0;
  }
  return false;
}

/** Moves a binary heap's root down to its place. */
function sink(heap: Cursor[], cursor: Cursor): void {
  let place = 0;
  for (;;) {
    const left = heap[2 * place + 1];
    const right = heap[2 * place + 2];
    const child = left !== undefined && right !== undefined && comesFirst(right, left) ? right : left;
    if (child === undefined || !comesFirst(child, cursor)) break;
    heap[place] = child;
    place = 2 * place + (child === left ? 1 : 2);
  }
  heap[place] = cursor;
}

/** The first `width` words of each of the best entries. */
function merge(runs: readonly Run[], limit: number, width: number): Uint32Array {
  const total = runs.reduce((sum, run) => sum + run.length / ENTRY_WORDS, 0);
  const merged = allocateWords(Math.min(total, limit) * width);
  const heap = runs.map(run => ({run, at: 0})).filter(({run}) => run.length > 0);
  heap.sort((a, b) => (comesFirst(a, b) ? -1 : 1));
  for (let filled = 0, best = heap[0]; best !== undefined && filled < merged.length; best = heap[0]) {
    for (let word = 0; word < width; word++) merged[filled++] = best.run[best.at + word] ?? 0;
    best.at += ENTRY_WORDS;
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
