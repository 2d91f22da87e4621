import {Driver} from './driver.js';
import {CHUNK_BYTES} from './kernel/constants.js';
import {Job} from './kernel/job.js';
import type {Workers} from './kernel/workers.js';
import {writeQuery} from './kernel/write-query.js';
import {parseQuery} from './query.js';
import {planJob, type Pause} from './search.js';
import type {Chunk} from './store/chunk.js';
import type {Indexer} from './store/indexer.js';

/** Any query would do. Common letters take the kernel through most of its code. */
const SAMPLE = {query: 'et', typos: 0};
/** Chunks go to the workers this many at a time. */
const BATCH_CHUNKS = 8;
/** This bounds the wait of a key that comes before a pause does. */
const MOST_CHUNKS = 128;
/** An input that gives no chunk for so long has time to spare. */
const PAUSE_MS = 15;

/** The most that indexing a chunk usually takes: a few words for each line and part, and two copies of the text. */
const indexBytes = ({count}: Chunk, {partCount}: Indexer) => count * (36 + 8 * partCount) + 2 * CHUNK_BYTES;

/**
 * Has the workers search new chunks while nobody waits. The answer is thrown away, but the first key then finds the
 * lines summarized, their memory mapped, and the kernel compiled by V8's optimizing compiler.
 */
function warmUp(indexer: Indexer, chunks: readonly Chunk[], workers: Workers): void {
  const {kernel, partCount} = indexer;
  const query = writeQuery(kernel, parseQuery(SAMPLE, kernel.settings), true, partCount);
  const plan = planJob({indexer, query, chunks, first: chunks[0]?.first ?? 0, excluded: new Set()}, chunks, 0, 1);
  const job = new Job(kernel, {...plan, excluded: undefined});
  workers.share(job);
  job.block.release();
  query.release();
}

/** The chunks that have not been made ready for searching. Reading goes first, and they wait for it to pause. */
export class Backlog {
  readonly #indexer: () => Indexer;
  readonly #workers: Workers;
  readonly #chunks: Chunk[] = [];
  // A chunk that fails here is indexed by the next search, which reports the failure.
  readonly #driver = new Driver<undefined>({});
  #timer: NodeJS.Timeout | undefined;

  constructor(indexer: () => Indexer, workers: Workers) {
    this.#indexer = indexer;
    this.#workers = workers;
  }

  /** Throws if the memory has no room for the chunk's index. */
  add(chunk: Chunk): void {
    const indexer = this.#indexer();
    const needed = this.#chunks.reduce((sum, held) => sum + indexBytes(held, indexer), indexBytes(chunk, indexer));
    const mayWait = indexer.kernel.heap.reserve(needed);
    if (mayWait) this.#workers.mapAhead(chunk.block.address);
    this.#driver.cancel();
    while (this.#chunks.length > (mayWait ? MOST_CHUNKS : 0)) this.#prepareBatch();
    if (!mayWait) indexer.indexOf(chunk);
    chunk.block.retain();
    this.#chunks.push(chunk);
    this.#timer = this.#timer?.refresh() ?? setTimeout(() => this.#driver.start(this.#prepareAll()), PAUSE_MS).unref();
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#driver.cancel();
    for (const chunk of this.#chunks.splice(0)) chunk.block.release();
  }

  *#prepareAll(): Generator<Pause, undefined> {
    while (this.#chunks.length > 0) {
      for (const chunk of this.#chunks.slice(0, BATCH_CHUNKS)) {
        this.#indexer().indexOf(chunk);
        yield 0;
      }
      this.#prepareBatch();
    }
  }

  #prepareBatch(): void {
    const batch = this.#chunks.slice(0, BATCH_CHUNKS);
    warmUp(this.#indexer(), batch, this.#workers);
    for (const chunk of this.#chunks.splice(0, batch.length)) chunk.block.release();
  }
}
