import {ENTRY_BYTES, SLACK} from './kernel/constants.js';
import {OutOfMemory, type Block} from './kernel/heap.js';
import type {Kernel} from './kernel/kernel.js';
import {layout, readField, writeStructure} from './kernel/structures.js';
import {runToEnd, type Steps} from './steps.js';

/** Matches in their order, four words each: a sort key with its least significant word first, which holds the item. */
export type Run = Uint32Array;

const ENTRY_WORDS = ENTRY_BYTES / 4;
/** How much of a run is copied into the kernel's memory at a time. */
const WINDOW_WORDS = 1024 * ENTRY_WORDS;
/** How many entries the kernel merges in one step. */
const BATCH_ENTRIES = 8192;
const {MergeCursor} = layout;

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

/**
 * Gives a function that copies the run's next entries into a window, points a cursor at them, and tells if there were
 * any.
 */
function windowOn({heap}: Kernel, owner: Block, entries: Run, run: number): (cursor: number) => boolean {
  const size = Math.min(entries.length, WINDOW_WORDS);
  const entry = owner.own(heap.allocate(4 * size));
  let done = 0;
  return cursor => {
    const next = entries.subarray(done, (done += size));
    heap.words(entry, size).set(next);
    writeStructure(heap, cursor, MergeCursor, {entry, windowEnd: entry + next.byteLength, run, padding: 0});
    return next.length > 0;
  };
}

function* mergeInto(merged: Uint32Array, width: number, kernel: Kernel, runs: readonly Run[], batch: Block) {
  const {heap, call} = kernel;
  const refills = runs.map((run, number) => windowOn(kernel, batch, run, number));
  const root = batch.own(heap.allocate(MergeCursor.size * runs.length));
  const cursors = heap.bytes(root, MergeCursor.size * runs.length);
  const rootField = (name: keyof typeof MergeCursor.fields) => readField(heap, root, MergeCursor.fields[name]);
  refills.forEach((refill, place) => refill(root + MergeCursor.size * place));
  for (let filled = 0, count = runs.length; filled < merged.length;) {
    const most = Math.min(BATCH_ENTRIES, (merged.length - filled) / width);
    const size = width * call.mergeWindows(root, count, batch.address, most, 4 * width);
    merged.set(heap.words(batch.address, size), filled);
    filled += size;
    yield 1;
    if (rootField('entry') !== rootField('windowEnd') || refills[rootField('run')]?.(root) === true) continue;
    // The root's run is used up, so the last cursor takes its place.
    count--;
    cursors.copyWithin(0, MergeCursor.size * count, MergeCursor.size * (count + 1));
  }
}

/** The first `width` words of each of the best entries. */
function* merge(kernel: Kernel, runs: readonly Run[], limit: number, width: number): Steps<Uint32Array> {
  const total = runs.reduce((sum, run) => sum + run.length / ENTRY_WORDS, 0);
  const merged = allocateWords(Math.min(total, limit) * width);
  const filledRuns = runs.filter(run => run.length > 0);
  const batch = kernel.heap.allocate(4 * Math.min(merged.length, BATCH_ENTRIES * width) + SLACK);
  try {
    yield* mergeInto(merged, width, kernel, filledRuns, batch);
  } finally {
    batch.release();
  }
  return merged;
}

export const mergeRuns = (kernel: Kernel, runs: readonly Run[], limit: number): Run =>
  runToEnd(merge(kernel, runs, limit, ENTRY_WORDS));

/** The items of the best entries, in order. Under `--tac` the entries hold their numbers inverted. */
export function* orderInSteps(kernel: Kernel, runs: readonly Run[], limit: number): Steps<Uint32Array> {
  const order = yield* merge(kernel, runs, limit, 1);
  if (kernel.settings.tac) for (let rank = 0; rank < order.length; rank++) order[rank] = ~(order[rank] ?? 0);
  return order;
}

export const orderOf = (kernel: Kernel, runs: readonly Run[], limit: number): Uint32Array =>
  runToEnd(orderInSteps(kernel, runs, limit));
