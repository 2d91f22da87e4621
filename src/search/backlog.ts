import {now} from './clock.js';
import {Driver} from './driver.js';
import {CHUNK_BYTES} from './kernel/constants.js';
import {Job} from './kernel/job.js';
import type {Workers} from './kernel/workers.js';
import {writeQuery} from './kernel/write-query.js';
import {parseQuery} from './query.js';
import {extendStanding, nothingYet, planJob, type Pause, type Search} from './search.js';
import type {Chunk} from './store/chunk.js';
import type {Indexer} from './store/indexer.js';

/** Any query would do. Common letters take the kernel through most of its code. */
const SAMPLE = {query: 'et', typos: 0};
/** Chunks are warmed up this many at a time. */
const BATCH_CHUNKS = 16;
/** These bound the wait of a key that comes before a pause does: by the time that indexing would take, and by size. */
const MOST_MS = 150;
const MOST_CHUNKS = 512;
/** One chunk in so many is indexed at once, to see how long that takes with this input and these options. */
const TIMED_EVERY = 16;
/** An input that gives no chunk for so long has time to spare. */
const PAUSE_MS = 15;

/** The most that indexing a chunk usually takes: a few words for each line and part, and two copies of the text. */
const indexBytes = ({count}: Chunk, {partCount}: Indexer) => count * (36 + 8 * partCount) + 2 * CHUNK_BYTES;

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

/** The chunks that have not been made ready for searching. Reading and searching go first: they wait for a pause. */
export class Backlog {
  readonly #settings: BacklogSettings;
  readonly #chunks: Chunk[] = [];
  // A chunk that fails here is indexed by the next search, which reports the failure.
  readonly #driver = new Driver<undefined>({});
  #timer: NodeJS.Timeout | undefined;
  #addedCount = 0;
  #neededBytes = 0;
  /** Of the last two chunks that were timed. The shorter counts, since anything may have held up the other. */
  #durations = [0, 0];

  constructor(settings: BacklogSettings) {
    this.#settings = settings;
  }

  /** Throws if the memory has no room for the chunk's index. */
  add(chunk: Chunk): void {
    const indexer = this.#settings.indexer();
    const mayWait = indexer.kernel.heap.reserve(this.#neededBytes + indexBytes(chunk, indexer));
    const most = mayWait ? Math.min(MOST_CHUNKS, MOST_MS / Math.min(...this.#durations)) : 0;
    this.pause();
    if (mayWait) this.#settings.workers.mapAhead(chunk.block);
    while (this.#chunks.length > most) this.#leaveBatchToWorkers();
    if (++this.#addedCount % TIMED_EVERY === 0 || !mayWait) this.#indexTimed(chunk);
    chunk.block.retain();
    this.#chunks.push(chunk);
    this.#neededBytes += indexBytes(chunk, indexer);
    this.resumeAfter();
  }

  pause(): void {
    this.#driver.cancel();
  }

  /** Unless a search is running by then: its end is the time to ask again. */
  resumeAfter(delay = PAUSE_MS): void {
    clearTimeout(this.#timer);
    if (this.#chunks.length === 0) return;
    const resume = () => this.#settings.isSearching() || this.#driver.start(this.#prepareAll());
    this.#timer = setTimeout(resume, delay).unref();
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

  #indexTimed(chunk: Chunk): void {
    const start = now();
    this.#settings.indexer().indexOf(chunk);
    this.#durations = [...this.#durations.slice(1), now() - start];
  }

  #drop(count: number): void {
    const indexer = this.#settings.indexer();
    for (const chunk of this.#chunks.splice(0, count)) chunk.block.release();
    this.#neededBytes = this.#chunks.reduce((sum, chunk) => sum + indexBytes(chunk, indexer), 0);
  }

  /** Every search needs the indexes, so they all come before any warm-up. */
  *#prepareAll(): Generator<Pause, undefined> {
    const {indexer, workers} = this.#settings;
    for (const chunk of this.#chunks) {
      indexer().indexOf(chunk);
      yield 0;
    }
    while (this.#chunks.length > 0) {
      const search = sampleSearch(indexer(), this.#chunks.slice(0, BATCH_CHUNKS));
      try {
        yield* extendStanding(search, nothingYet(search.first), 1, {workers, isMainBusy: () => false});
      } finally {
        search.query.release();
      }
      this.#drop(BATCH_CHUNKS);
    }
  }

  #leaveBatchToWorkers(): void {
    const {indexer, workers} = this.#settings;
    const search = sampleSearch(indexer(), this.#chunks.slice(0, BATCH_CHUNKS));
    try {
      const job = new Job(indexer().kernel, {...planJob(search, search.chunks, 0, 1), excluded: undefined});
      workers.share(job);
      job.block.release();
    } finally {
      search.query.release();
    }
    this.#drop(BATCH_CHUNKS);
  }
}
