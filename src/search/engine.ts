import {lazy} from '../base/lazy.js';
import {asError} from '../base/user-error.js';
import {BackgroundIndexer} from './background-indexer.js';
import {OutOfMemory} from './kernel/heap.js';
import {Kernel} from './kernel/kernel.js';
import {Workers} from './kernel/workers.js';
import {prefilterFor, type Prefilter} from './prefilter.js';
import {Scheduler} from './scheduler.js';
import {Searcher} from './searcher.js';
import type {Chunk} from './store/chunk.js';
import {Indexer} from './store/indexer.js';
import {createIntake} from './store/intake.js';
import {ItemStore} from './store/item-store.js';
import {Throttle} from './throttle.js';
import type {Engine, EngineListener, EngineSettings, InputOptions, Intake, Result, SearchRequest} from './types.js';

/** While an input loads, an exhaustive search takes at least this many chunks at a time. */
const BATCH_CHUNKS = 12;
/** An input that is still growing at this size is taken to be large. */
const PREFAULT_CHUNKS = 2;

/** Keeps one request answered while inputs grow and replace each other. */
class Coordinator {
  readonly #settings: EngineSettings;
  readonly #listener: EngineListener;
  readonly #kernel: Kernel;
  readonly #workers: Workers;
  readonly #background: BackgroundIndexer;
  readonly #scheduler: Scheduler<Result>;
  readonly #throttle = new Throttle(() => this.#refresh());
  readonly #searcher: Searcher;
  readonly #prefaultOnce = lazy(() => this.#kernel.heap.prefault());
  #indexer: Indexer;
  #request: SearchRequest | undefined;
  /** The input that is searched, and the newest one, which may not have replaced it yet. */
  #shown: ItemStore | undefined;
  #newest: {readonly input: ItemStore; readonly shut: () => void} | undefined;
  #prefilter: Prefilter | undefined;
  #generation = 0;
  #isStale = false;
  /** How many chunks and items the input had when it was last searched. */
  #searchedChunks = 0;
  #searchedEnd = 0;

  constructor(settings: EngineSettings, listener: EngineListener) {
    this.#settings = settings;
    this.#listener = listener;
    this.#searcher = new Searcher(settings);
    this.#kernel = new Kernel(settings);
    this.#indexer = new Indexer(this.#kernel, settings, settings);
    this.#scheduler = new Scheduler({
      onDone: (result, duration) => this.#deliver(result, duration),
      onProgress: listener.onProgress,
      onError: error => this.#fail(error),
    });
    this.#workers = new Workers(this.#kernel, settings.threads, {
      onIdle: () => [this.#scheduler, this.#background].forEach(waiting => waiting.wake()),
      onLoss: () => this.#scheduler.isBusy && this.#startSearch(),
    });
    this.#background = new BackgroundIndexer({
      indexer: () => this.#indexer,
      workers: this.#workers,
      isSearching: () => this.#scheduler.isBusy,
    });
  }

  open(options: InputOptions): Intake {
    const {read0 = false, generation = this.#generation + 1, unchanged = 0} = options;
    this.#abandonNewest();
    this.#generation = generation;
    const input = new ItemStore(this.#kernel, {
      ...this.#settings,
      generation,
      read0: read0 || this.#settings.read0,
      // Compressing does not pay for a list that is searched once, or that `--tail` keeps short.
      compresses: this.#settings.exhaustive !== true && this.#settings.tail === 0,
      headerLines: () => (this.#request ?? this.#settings).headerLines,
      admit: chunk => this.#admit(chunk),
    });
    const reading = {looksForMark: !read0, mayBlock: this.#settings.mayBlock === true};
    const {shut, ...intake} = createIntake(input, reading, {
      onChange: () => this.#onChange(input, options),
      onFailure: error => queueMicrotask(() => this.#onFailure(error)),
    });
    this.#newest = {input, shut};
    return {...intake, keptCount: this.#shown ? input.takeOver(this.#shown, unchanged) : 0};
  }

  search(request: SearchRequest): void {
    this.#request = request;
    this.#searcher.note(request);
    this.#indexer = new Indexer(this.#kernel, this.#settings, request);
    if (this.#settings.keepsOnlyMatches === true) this.#prefilter = prefilterFor(this.#indexer, request);
    if (this.#shown?.isComplete === true || !this.#throttle.isHoldingFirst) this.#startSearch();
  }

  discardBefore(item: number): void {
    this.#shown?.discardBefore(item);
  }

  close(): void {
    this.#abandonNewest();
    this.#request = undefined;
    this.#throttle.stop();
    this.#scheduler.cancel();
    this.#workers.close();
  }

  #abandonNewest(): void {
    this.#newest?.shut();
    this.#background.clear();
    if (this.#newest?.input !== this.#shown) this.#newest?.input.close();
    this.#newest = undefined;
  }

  #admit(chunk: Chunk): Chunk | undefined {
    // `--tail` may drop it before any search, so it is not indexed yet.
    if (this.#settings.tail > 0) return chunk;
    // A search may have met the chunk's first lines before it was finished, and knows them by their numbers.
    const keepsNumbers = this.#settings.mayRenumber !== true || chunk.first < this.#searchedEnd;
    if (this.#prefilter !== undefined) return this.#prefilter(chunk, keepsNumbers);
    // With a query, searches follow one another and leave the background indexer no pause.
    if (this.#request?.query && !this.#indexer.isSlow) this.#indexer.indexOf(chunk);
    else this.#background.add(chunk);
    return chunk;
  }

  #onChange(input: ItemStore, {sync, walk, isGathered}: InputOptions): void {
    // A browser's first rows are a whole folder, and worth having in the first frame.
    const isUrgent = input !== this.#shown && (isGathered === true || (walk?.root !== undefined && !this.#shown));
    if (input.chunkCount >= PREFAULT_CHUNKS && !input.isComplete) this.#prefaultOnce();
    this.#growWorkers(input);
    if (input !== this.#shown) {
      if (sync && !input.isComplete) return;
      this.#scheduler.cancel();
      const isFirst = this.#shown === undefined;
      this.#shown?.close();
      this.#shown = input;
      if (isFirst) queueMicrotask(() => this.#listener.onInput?.());
      this.#throttle.restart();
    }
    this.#isStale = true;
    if (isUrgent) this.#startSearch();
    else if (!this.#scheduler.isBusy) this.#schedule();
    else if (input.isComplete) this.#scheduler.wake();
  }

  /** Without a query, it is the background indexer that starts the workers. */
  #growWorkers({chunkCount}: ItemStore): void {
    if (this.#request?.query && this.#request.regex !== true) this.#workers.growFor(chunkCount);
  }

  #schedule(): void {
    const {isComplete = false, sealCount = 0} = this.#shown ?? {};
    // An exhaustive search draws no frames, so it needs no throttle, and keeps up with the input.
    const hasBatch = this.#settings.exhaustive === true && sealCount >= this.#searchedChunks + BATCH_CHUNKS;
    if (isComplete || hasBatch) this.#startSearch();
    else this.#throttle.request();
  }

  #refresh(): void {
    if (!this.#scheduler.isBusy) this.#startSearch();
  }

  #startSearch(): void {
    const [request, input] = [this.#request, this.#shown];
    this.#throttle.stop();
    if (request === undefined || input === undefined) return;
    // Only the main thread can read, so until the input ends it leaves `--filter`'s searching to the workers.
    const isMainBusy = () => this.#settings.keepsOnlyMatches === true && !input.isComplete;
    const threads = {workers: this.#workers, isMainBusy};
    const takeSnapshot = () => {
      const snapshot = input.snapshot();
      this.#isStale = false;
      this.#searchedChunks = input.sealCount;
      this.#searchedEnd = snapshot.end;
      return snapshot;
    };
    this.#growWorkers(input);
    this.#background.pause();
    this.#scheduler.start(this.#searcher.answer(request, {takeSnapshot, indexer: this.#indexer, threads}));
  }

  #deliver(result: Result, duration: number): void {
    this.#throttle.slowDownAfter(duration);
    if (this.#isStale) this.#schedule();
    this.#listener.onResult(result);
    this.#background.resume(result.items.complete);
  }

  #onFailure(error: unknown): void {
    if (error instanceof OutOfMemory) this.#listener.onFull(error.message);
    else this.#fail(error);
  }

  #fail(error: unknown): void {
    this.#listener.onError(asError(error));
  }
}

export function createEngine(settings: EngineSettings, listener: EngineListener): Engine {
  const coordinator = new Coordinator(settings, listener);
  return {
    open: options => coordinator.open(options),
    search: request => coordinator.search(request),
    discardBefore: item => coordinator.discardBefore(item),
    close: () => coordinator.close(),
  };
}
