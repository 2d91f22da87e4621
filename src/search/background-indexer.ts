import {isAscii} from 'node:buffer';
import {CHUNK_BYTES} from './kernel/constants.js';
import type {Workers} from './kernel/workers.js';
import {writeQuery} from './kernel/write-query.js';
import {parseQuery} from './query.js';
import {Scheduler} from './scheduler.js';
import {continueSearch, noMatchesYet, type Progress, type Search} from './search.js';
import {runToEnd} from './steps.js';
import {bytesOf, type Chunk} from './store/chunk.js';
import type {Indexer} from './store/indexer.js';

/** Any query would do. Common letters take the kernel through most of its code. */
const SAMPLE = {query: 'et', typos: 0};
/** Chunks are warmed up this many at a time. */
const BATCH_CHUNKS = 16;
/**
 * So many chunks of plain text may wait for their index. Any more would keep the first key waiting, so reading pauses.
 */
const MOST_EFFORT = 512;
/** Lines that must be copied or cut take so many times longer to index. */
const REWRITING_EFFORT = 8;
/** An input that gives no chunk for so long has paused. */
const PAUSE_MS = 15;

/** The most that indexing a chunk usually takes: a few words for each line and part, and two copies of the text. */
const indexBytes = ({count}: Chunk, {partCount}: Indexer) => count * (36 + 8 * partCount) + 2 * CHUNK_BYTES;

/** A slow index does not count, so reading never stops for it. Whether the first line is ASCII stands for all lines. */
function effortOf(chunk: Chunk, {kernel, isSlow, rewritesLines}: Indexer): number {
  if (isSlow) return 0;
  return rewritesLines || !isAscii(bytesOf(kernel, chunk, 0)) ? REWRITING_EFFORT : 1;
}

/**
 * A search to warm up with. Its answer is thrown away, but a key then finds the lines summarized, their memory mapped,
 * and the kernel compiled by V8's optimizing compiler. The caller releases its query.
 */
function sampleSearch(indexer: Indexer, chunks: readonly Chunk[]): Search {
  const {kernel, partCount} = indexer;
  const query = writeQuery(kernel, parseQuery(SAMPLE, kernel.settings), true, partCount);
  return {indexer, query, chunks, first: chunks[0]?.first ?? 0, excluded: new Set()};
}

type Settings = {
  readonly indexer: () => Indexer;
  readonly workers: Workers;
  readonly isSearching: () => boolean;
};

type PendingChunk = {readonly chunk: Chunk; readonly effort: number; readonly bytes: number};

/**
 * Indexes and summarizes chunks in the pauses of reading and searching, so that a key finds them ready. It waits for a
 * pause because on two cores even a worker would take the core that the input's writer needs, and slow a load by half.
 */
export class BackgroundIndexer {
  readonly #settings: Settings;
  readonly #unindexed: PendingChunk[] = [];
  /** The chunks that have no summaries yet, whether they are indexed or not. */
  readonly #cold: Chunk[] = [];
  // A chunk that fails here is indexed by the next search, which reports the failure.
  readonly #scheduler = new Scheduler<undefined>({});
  #pauseTimer: NodeJS.Timeout | undefined;
  #effort = 0;
  #bytes = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Throws if the memory has no room for the chunk's index. */
  add(chunk: Chunk): void {
    const indexer = this.#settings.indexer();
    const entry = {chunk, effort: effortOf(chunk, indexer), bytes: indexBytes(chunk, indexer)};
    const mayWait = indexer.kernel.heap.reserve(this.#bytes + entry.bytes);
    this.pause();
    while (mayWait ? this.#effort > MOST_EFFORT : this.#unindexed.length > 0) runToEnd(this.#indexNext());
    if (!mayWait) indexer.indexOf(chunk);
    chunk.block.retain();
    this.#cold.push(chunk);
    this.#unindexed.push(entry);
    this.#effort += entry.effort;
    this.#bytes += entry.bytes;
    this.#awaitPause();
  }

  pause(): void {
    this.#scheduler.cancel();
  }

  /** Goes on after a search: at once if the input has ended, or else at its next pause. */
  resume(isComplete: boolean): void {
    if (this.#cold.length === 0) return;
    if (isComplete) setTimeout(() => this.#start()).unref();
    else this.#awaitPause();
  }

  /** Lets a warm-up that waits for other threads look again. */
  wake(): void {
    this.#scheduler.wake();
  }

  clear(): void {
    this.pause();
    this.#unindexed.length = this.#effort = this.#bytes = 0;
    this.#drop(Infinity);
  }

  #awaitPause(): void {
    this.#pauseTimer = this.#pauseTimer?.refresh() ?? setTimeout(() => this.#start(), PAUSE_MS).unref();
  }

  #start(): void {
    if (this.#cold.length === 0 || this.#scheduler.isBusy || this.#settings.isSearching()) return;
    this.#scheduler.start(this.#prepareAll());
  }

  *#indexNext(): Generator<Progress, undefined> {
    const [entry] = this.#unindexed;
    if (entry === undefined) return;
    this.#settings.workers.growFor(this.#cold.length);
    yield* this.#settings.indexer().indexInSteps(entry.chunk);
    this.#unindexed.shift();
    this.#effort -= entry.effort;
    this.#bytes -= entry.bytes;
  }

  #drop(count: number): void {
    for (const chunk of this.#cold.splice(0, count)) chunk.block.release();
  }

  /** Every search needs the indexes, so they all come before any warm-up. */
  *#prepareAll(): Generator<Progress, undefined> {
    const {indexer, workers} = this.#settings;
    while (this.#unindexed.length > 0) {
      yield* this.#indexNext();
      yield 0;
    }
    while (this.#cold.length > 0) {
      const search = sampleSearch(indexer(), this.#cold.slice(0, BATCH_CHUNKS));
      try {
        yield* continueSearch(search, noMatchesYet(search.first), 1, {workers, isMainBusy: () => false});
      } finally {
        search.query.release();
      }
      this.#drop(BATCH_CHUNKS);
    }
  }
}
