import {ENTRY_BYTES, SLACK} from './kernel/constants.js';
import {OutOfMemory, type Block} from './kernel/heap.js';
import type {Kernel} from './kernel/kernel.js';

/** Matches in their order, four words each: a sort key with its least significant word first, which holds the item. */
export type Run = Uint32Array;

const ENTRY_WORDS = ENTRY_BYTES / 4;
/** The kernel sees so much of a run at a time. */
const WINDOW_WORDS = 1024 * ENTRY_WORDS;
/** It gives so many entries at a time. */
const BATCH_ENTRIES = 8192;
// A cursor of assembly/merging.ts, and the places of its words.
const CURSOR_WORDS = 4;
const [AT, END, RUN] = [0, 1, 2];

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

/** Gives a function that brings the run's next entries into a window, and returns their cursor if there are any. */
function windowOn({heap}: Kernel, owner: Block, run: Run, number: number): () => number[] | undefined {
  const size = Math.min(run.length, WINDOW_WORDS);
  const address = owner.own(heap.allocate(4 * size));
  let done = 0;
  return () => {
    const entries = run.subarray(done, (done += size));
    heap.words(address, size).set(entries);
    return entries.length > 0 ? [address, address + entries.byteLength, number] : undefined;
  };
}

function mergeInto(merged: Uint32Array, width: number, kernel: Kernel, runs: readonly Run[], batch: Block): void {
  const {heap, call} = kernel;
  const refills = runs.map((run, number) => windowOn(kernel, batch, run, number));
  const root = batch.own(heap.allocate(4 * CURSOR_WORDS * runs.length));
  const cursors = heap.words(root, CURSOR_WORDS * runs.length);
  refills.forEach((refill, place) => cursors.set(refill() ?? [], CURSOR_WORDS * place));
  for (let filled = 0, count = runs.length; filled < merged.length;) {
    const most = Math.min(BATCH_ENTRIES, (merged.length - filled) / width);
    const size = width * call.mergeWindows(root, count, batch.address, most, 4 * width);
    merged.set(heap.words(batch.address, size), filled);
    filled += size;
    if (cursors[AT] !== cursors[END]) continue;
    const refilled = refills[cursors[RUN] ?? 0]?.();
    if (refilled !== undefined) cursors.set(refilled);
    else cursors.copyWithin(0, CURSOR_WORDS * --count, CURSOR_WORDS * (count + 1));
  }
}

/** The first `width` words of each of the best entries. */
function merge(kernel: Kernel, runs: readonly Run[], limit: number, width: number): Uint32Array {
  const total = runs.reduce((sum, run) => sum + run.length / ENTRY_WORDS, 0);
  const merged = allocateWords(Math.min(total, limit) * width);
  const filledRuns = runs.filter(run => run.length > 0);
  const batch = kernel.heap.allocate(4 * Math.min(merged.length, BATCH_ENTRIES * width) + SLACK);
  try {
    mergeInto(merged, width, kernel, filledRuns, batch);
  } finally {
    batch.release();
  }
  return merged;
}

export const mergeRuns = (kernel: Kernel, runs: readonly Run[], limit: number): Run =>
  merge(kernel, runs, limit, ENTRY_WORDS);

/** The items of the best entries, in order. Under `--tac` the entries hold them upside down. */
export function orderOf(kernel: Kernel, runs: readonly Run[], limit: number): Uint32Array {
  const order = merge(kernel, runs, limit, 1);
  if (kernel.settings.tac) order.forEach((item, rank) => (order[rank] = ~item));
  return order;
}
