import {isAscii} from 'node:buffer';
import {CHUNK_BYTES} from './kernel/constants.js';
import {SearchJob} from './kernel/search-job.js';
import type {Workers} from './kernel/workers.js';
import {Scheduler, type Progress} from './scheduler.js';
import {runJob} from './search.js';
import {runToEnd} from './steps.js';
import {bytesOf, type Chunk} from './store/chunk.js';
import type {Indexer} from './store/indexer.js';

/**
 * An input of more chunks of plain text than this is prepared while it is read, or the first key would wait too long.
 */
const MOST_DEFERRED_EFFORT = 512;
/** Lines that must be copied or cut take so many times longer to index. */
const REWRITING_EFFORT = 8;
/** While an input is read, the workers get at least so many chunks at a time. */
const BATCH_CHUNKS = 16;
/** An input that gives no chunk for so long has paused. */
const PAUSE_MS = 15;

/** The most that indexing a chunk usually takes: a few words for each line and part, and two copies of the text. */
const indexBytes = ({count}: Chunk, {partCount}: Indexer) => count * (36 + 8 * partCount) + 2 * CHUNK_BYTES;

/** Whether the first line is ASCII stands for all lines. */
const effortOf = (chunk: Chunk, {kernel, rewritesLines}: Indexer) =>
  rewritesLines || !isAscii(bytesOf(kernel, chunk, 0)) ? REWRITING_EFFORT : 1;

/** A chunk that was indexed for an earlier view is left to the next search. */
function summaryJob({kernel, key}: Indexer, chunks: readonly Chunk[]): SearchJob {
  const tasks = chunks.flatMap(({block, indexes}) => {
    const index = indexes.get(key);
    return index === undefined ? [] : [{text: block, index, firstLine: 0, base: 0}];
  });
  return new SearchJob(kernel, {query: undefined, tasks, excluded: undefined, keep: 0, lineCount: 0});
}

type Settings = {
  readonly indexer: () => Indexer;
  readonly workers: Workers;
  readonly isSearching: () => boolean;
};

/**
 * Indexes and summarizes chunks ahead of the first key. It waits for a pause in reading and searching, because on two
 * cores even a worker takes the core that the input's writer needs. Only a very large input cannot wait for one.
 */
export class BackgroundIndexer {
  readonly #settings: Settings;
  readonly #unindexed: {readonly chunk: Chunk; readonly bytes: number}[] = [];
  readonly #unsummarized: Chunk[] = [];
  // A chunk that fails here is indexed by the next search, which reports the failure.
  readonly #scheduler = new Scheduler<undefined>({});
  #pauseTimer: NodeJS.Timeout | undefined;
  /** Of the whole input so far. */
  #chunkCount = 0;
  #effort = 0;
  /** What the missing indexes will take. */
  #neededBytes = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Throws if the memory has no room for the chunk's index. */
  add(chunk: Chunk): void {
    const indexer = this.#settings.indexer();
    const bytes = indexBytes(chunk, indexer);
    this.pause();
    this.#chunkCount++;
    this.#effort += effortOf(chunk, indexer);
    if (!indexer.kernel.heap.reserve(this.#neededBytes + bytes)) {
      // With little memory left, only the indexes themselves show whether the chunk fits.
      this.#indexNow(this.#unindexed.length);
      indexer.indexOf(chunk);
    } else if (this.#effort > MOST_DEFERRED_EFFORT && !indexer.isSlow) this.#catchUp();
    chunk.block.retain();
    this.#unindexed.push({chunk, bytes});
    this.#neededBytes += bytes;
    this.#awaitPause();
  }

  pause(): void {
    this.#scheduler.cancel();
  }

  /** Goes on after a search: at once if the input has ended, or else at its next pause. */
  resume(isComplete: boolean): void {
    if (this.#isDone) return;
    if (isComplete) setTimeout(() => this.#start()).unref();
    else this.#awaitPause();
  }

  /** Lets work that waits for other threads look again. */
  wake(): void {
    this.#scheduler.wake();
  }

  clear(): void {
    this.pause();
    for (const {chunk} of this.#unindexed.splice(0)) chunk.block.release();
    this.#releaseUnsummarized();
    this.#chunkCount = this.#effort = this.#neededBytes = 0;
  }

  get #isDone(): boolean {
    return this.#unindexed.length + this.#unsummarized.length === 0;
  }

  #awaitPause(): void {
    this.#pauseTimer = this.#pauseTimer?.refresh() ?? setTimeout(() => this.#start(), PAUSE_MS).unref();
  }

  #start(): void {
    if (this.#isDone || this.#scheduler.isBusy || this.#settings.isSearching()) return;
    this.#scheduler.start(this.#prepareAll());
  }

  /** Every search needs the indexes, so they all come before any summary. */
  *#prepareAll(): Generator<Progress, undefined> {
    const {indexer, workers} = this.#settings;
    while (this.#unindexed.length > 0) {
      yield* this.#indexNext();
      yield 0;
    }
    yield* runJob(summaryJob(indexer(), this.#unsummarized), {workers, isMainBusy: () => false}, () => 0);
    this.#releaseUnsummarized();
  }

  /**
   * Indexes two chunks for each one that arrives, so that the backlog shrinks, and has the workers summarize them.
   * On ten million lines the first key then takes 260 ms, and not 720.
   */
  #catchUp(): void {
    const {indexer, workers} = this.#settings;
    this.#indexNow(2);
    if (this.#unsummarized.length < BATCH_CHUNKS || !workers.isAnyIdle) return;
    const job = summaryJob(indexer(), this.#unsummarized);
    job.block.releaseOnError(() => workers.share(job));
    job.block.release();
    this.#releaseUnsummarized();
  }

  #indexNow(count: number): void {
    for (let done = 0; done < count; done++) runToEnd(this.#indexNext());
  }

  *#indexNext(): Generator<Progress, undefined> {
    const [next] = this.#unindexed;
    if (next === undefined) return;
    this.#settings.workers.growFor(this.#chunkCount);
    yield* this.#settings.indexer().indexInSteps(next.chunk);
    this.#unindexed.shift();
    this.#neededBytes -= next.bytes;
    this.#unsummarized.push(next.chunk);
  }

  #releaseUnsummarized(): void {
    for (const chunk of this.#unsummarized.splice(0)) chunk.block.release();
  }
}
