import {ENTRY_BYTES} from './kernel/constants.js';
import {OutOfMemory, type Block} from './kernel/heap.js';
import {SearchJob, type JobPlan} from './kernel/search-job.js';
import type {Workers} from './kernel/workers.js';
import {mergeRuns, type Run} from './runs.js';
import type {Progress} from './scheduler.js';
import {runToEnd} from './steps.js';
import {endOf, type Chunk} from './store/chunk.js';
import type {Indexer} from './store/indexer.js';

/** One query over one list. The kernel's runs number the items from `first`, so that an endless input fits 32 bits. */
export type Search = {
  readonly indexer: Indexer;
  readonly query: Block;
  readonly chunks: readonly Chunk[];
  readonly first: number;
  readonly excluded: ReadonlySet<number>;
};

/** What a search has found among the items before `end`. */
export type TopMatches = {
  readonly end: number;
  /** How many match, and how many of those had to be scored. */
  readonly count: number;
  readonly scored: number;
  /** The best matches. */
  readonly runs: readonly Run[];
};

export type Threads = {readonly workers: Workers; readonly isMainBusy: () => boolean};

/** Ranking all matches takes 32 bytes a line in each thread, so it goes in batches. */
const BATCH_LINES = 200_000;
/** Waking a worker takes longer than searching fewer chunks. */
const LEAST_SHARED_CHUNKS = 4;

export const noMatchesYet = (first: number): TopMatches => ({end: first, count: 0, scored: 0, runs: []});

function writeExcluded({indexer, excluded, first}: Search, end: number): Block | undefined {
  if (excluded.size === 0) return undefined;
  const {heap} = indexer.kernel;
  const size = Math.ceil((end - first) / 8);
  const block = heap.allocate(size);
  const bits = heap.bytes(block.address, size).fill(0);
  for (const item of excluded) {
    const place = item - first;
    if (place >= 0 && item < end) bits[place >> 3] = (bits[place >> 3] ?? 0) | (1 << (place & 7));
  }
  return block;
}

/** The job for the items of some chunks from `from` on. */
function planJob(search: Search, chunks: readonly Chunk[], from: number, keep: number): Omit<JobPlan, 'excluded'> {
  const tasks = chunks.map(chunk => ({
    text: chunk.block,
    index: search.indexer.indexOf(chunk),
    firstLine: Math.max(0, from - chunk.first),
    base: chunk.first - search.first,
  }));
  return {query: search.query, tasks, keep, lineCount: chunks.reduce((count, chunk) => count + chunk.count, 0)};
}

function batchesOf(chunks: readonly Chunk[], mostLines: number): Chunk[][] {
  const batches: Chunk[][] = [];
  for (const chunk of chunks) {
    const last = batches.at(-1);
    if (last !== undefined && endOf(chunk) - (last[0]?.first ?? 0) <= mostLines) last.push(chunk);
    else batches.push([chunk]);
  }
  return batches;
}

/** Works on a job beside the workers until it is finished, and closes it. Ending the generator cancels it. */
export function* runJob(job: SearchJob, threads: Threads | undefined, shareOf: (tasks: number) => number) {
  try {
    if (job.taskCount >= LEAST_SHARED_CHUNKS && threads !== undefined && threads.workers.count > 0) {
      threads.workers.share(job);
      while (threads.isMainBusy() && !job.isFinished) yield 'waiting' as const;
    }
    const topK = job.addTopK();
    while (job.runTask(topK)) yield shareOf(job.finishedTasks);
    while (!job.isFinished) yield 'waiting' as const;
    return job.collect();
  } finally {
    job.close();
  }
}

/**
 * Goes on from earlier matches to the end of the list, keeping the best `keep` matches. Ending the generator cancels
 * it.
 */
export function* continueSearch(
  search: Search,
  earlier: TopMatches,
  keep: number,
  threads?: Threads,
): Generator<Progress, TopMatches> {
  const fresh = search.chunks.filter(chunk => endOf(chunk) > earlier.end);
  const last = fresh.at(-1);
  if (last === undefined) return earlier;
  for (const chunk of fresh) {
    if (chunk.indexes.has(search.indexer.key)) continue;
    yield* search.indexer.indexInSteps(chunk);
    yield 0;
  }

  const runs = [...earlier.runs];
  let [count, scored, done] = [earlier.count, earlier.scored, 0];
  const excluded = writeExcluded(search, endOf(last));
  try {
    for (const batch of batchesOf(fresh, keep > BATCH_LINES ? BATCH_LINES : Infinity)) {
      const plan = {...planJob(search, batch, earlier.end, keep), excluded};
      const found = yield* runJob(
        new SearchJob(search.indexer.kernel, plan),
        threads,
        tasks => (done + tasks) / fresh.length,
      );
      runs.push(...found.runs);
      count += found.count;
      scored += found.scored;
      done += batch.length;
      // Runs lie outside the heap, where running out of memory would abort the process.
      if (keep === Infinity && count * ENTRY_BYTES > search.indexer.kernel.heap.limit / 2) throw new OutOfMemory();
    }
  } finally {
    excluded?.release();
  }
  return {
    end: endOf(last),
    count,
    scored,
    runs: keep === Infinity ? runs : [mergeRuns(search.indexer.kernel, runs, keep)],
  };
}

/** A whole search at once, on this thread alone. */
export const searchNow = (search: Search, keep: number): TopMatches =>
  runToEnd(continueSearch(search, noMatchesYet(search.first), keep));
