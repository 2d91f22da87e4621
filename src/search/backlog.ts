import {isAscii} from 'node:buffer';
import {Driver} from './driver.js';
import {CHUNK_BYTES} from './kernel/constants.js';
import {Job} from './kernel/job.js';
import type {Workers} from './kernel/workers.js';
import {writeQuery} from './kernel/write-query.js';
import {parseQuery} from './query.js';
import {extendStanding, nothingYet, planJob, type Pause, type Search} from './search.js';
import {bytesOf, type Chunk} from './store/chunk.js';
import type {Indexer} from './store/indexer.js';

/** Any query would do. Common letters take the kernel through most of its code. */
const SAMPLE = {query: 'et', typos: 0};
/** Chunks are warmed up this many at a time. */
const BATCH_CHUNKS = 16;
/** This bounds the wait of a key that comes before a pause does. It counts chunks of plain text. */
const MOST_EFFORT = 512;
/** Lines that must be copied or cut take so many times longer to index. */
const REWRITING_EFFORT = 8;
/** An input that gives no chunk for so long has time to spare. */
const PAUSE_MS = 15;

/** The most that indexing a chunk usually takes: a few words for each line and part, and two copies of the text. */
const indexBytes = ({count}: Chunk, {partCount}: Indexer) => count * (36 + 8 * partCount) + 2 * CHUNK_BYTES;

/** The first line stands for all. Over many chunks, that gives the share of those that are not plain. */
const effortOf = (chunk: Chunk, {kernel, rewritesLines}: Indexer) =>
  rewritesLines || !isAscii(bytesOf(kernel, chunk, 0)) ? REWRITING_EFFORT : 1;

/**
 * A search to warm up with. Its answer is thrown away, but a key then finds the lines summarized, their memory mapped,
 * and the kernel compiled by V8's optimizing compiler. The caller releases its query.
 */
function sampleSearch(indexer: Indexer, chunks: readonly Chunk[]): Search {
  const {kernel, partCount} = indexer;
  const query = writeQuery(kernel, parseQuery(SAMPLE, kernel.settings), true, partCount);
  return {indexer, query, chunks, first: chunks[0]?.first ?? 0, excluded: new Set()};
}

type BacklogSettings = {
  readonly indexer: () => Indexer;
  readonly workers: Workers;
  readonly isSearching: () => boolean;
};

type Entry = {readonly chunk: Chunk; readonly effort: number; readonly bytes: number};

/** The chunks that have not been made ready for searching. Reading and searching go first: they wait for a pause. */
export class Backlog {
  readonly #settings: BacklogSettings;
  readonly #entries: Entry[] = [];
  // A chunk that fails here is indexed by the next search, which reports the failure.
  readonly #driver = new Driver<undefined>({});
  #timer: NodeJS.Timeout | undefined;
  #effort = 0;
  #bytes = 0;

  constructor(settings: BacklogSettings) {
    this.#settings = settings;
  }

  /** Throws if the memory has no room for the chunk's index. */
  add(chunk: Chunk): void {
    const indexer = this.#settings.indexer();
    const entry = {chunk, effort: effortOf(chunk, indexer), bytes: indexBytes(chunk, indexer)};
    const mayWait = indexer.kernel.heap.reserve(this.#bytes + entry.bytes);
    this.pause();
    while (this.#effort > (mayWait ? MOST_EFFORT : 0)) this.#leaveBatchToWorkers();
    if (mayWait) this.#settings.workers.mapAhead();
    else indexer.indexOf(chunk);
    chunk.block.retain();
    this.#entries.push(entry);
    this.#effort += entry.effort;
    this.#bytes += entry.bytes;
    this.#resumeAfter(PAUSE_MS);
  }

  pause(): void {
    this.#driver.cancel();
  }

  /** Takes up the work after a search. Only an input that has ended is sure to give no more. */
  resume(isComplete: boolean): void {
    this.#resumeAfter(isComplete ? 0 : PAUSE_MS);
  }

  /** Lets a warm-up that waits for other threads look again. */
  wake(): void {
    this.#driver.wake();
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.pause();
    this.#drop(Infinity);
  }

  #resumeAfter(delay: number): void {
    clearTimeout(this.#timer);
    if (this.#entries.length === 0) return;
    const resume = () => this.#settings.isSearching() || this.#driver.start(this.#prepareAll());
    this.#timer = setTimeout(resume, delay).unref();
  }

  #drop(count: number): void {
    for (const {chunk, effort, bytes} of this.#entries.splice(0, count)) {
      chunk.block.release();
      this.#effort -= effort;
      this.#bytes -= bytes;
    }
  }

  #nextBatch(): Search {
    const chunks = this.#entries.slice(0, BATCH_CHUNKS).map(entry => entry.chunk);
    return sampleSearch(this.#settings.indexer(), chunks);
  }

  /** Every search needs the indexes, so they all come before any warm-up. */
  *#prepareAll(): Generator<Pause, undefined> {
    const {indexer, workers} = this.#settings;
    for (const {chunk} of this.#entries) {
      workers.mapAhead();
      indexer().indexOf(chunk);
      yield 0;
    }
    while (this.#entries.length > 0) {
      const search = this.#nextBatch();
      try {
        yield* extendStanding(search, nothingYet(search.first), 1, {workers, isMainBusy: () => false});
      } finally {
        search.query.release();
      }
      this.#drop(BATCH_CHUNKS);
    }
  }

  #leaveBatchToWorkers(): void {
    const search = this.#nextBatch();
    try {
      const job = new Job(search.indexer.kernel, {...planJob(search, search.chunks, 0, 1), excluded: undefined});
      this.#settings.workers.share(job);
      job.block.release();
    } finally {
      search.query.release();
    }
    this.#drop(BATCH_CHUNKS);
  }
}
