import type {Worker} from 'node:worker_threads';
import {attempt} from '../../base/attempt.js';
import {loadNow} from '../../base/load-now.js';
import {canShareKernel} from '../../platform/runtime.js';
import type {Block} from './heap.js';
import {kernelModule, type Kernel} from './kernel.js';
import type {SearchJob} from './search-job.js';

/** A worker only calls the kernel. Its script is a string, so that no bundler has to find a file for it. */
const WORKER_SCRIPT = `
  const {parentPort, workerData: {compiled, memory, scratch}} = require('node:worker_threads');
  const unused = () => {};
  const host = {describe: unused, allocate: unused, repair: unused};
  const {useScratch, runTask} = new WebAssembly.Instance(compiled, {env: {memory}, host}).exports;
  useScratch(scratch);
  parentPort.on('message', ({job, topK}) => {
    while (runTask(job, topK));
    parentPort.postMessage(0);
  });`;

/** More threads would only wait for the memory, and each costs 10 MB. */
const MOST_AUTOMATIC_THREADS = 8;
/** A worker takes 40 ms to start, so there is at most one for so many chunks. */
const CHUNKS_PER_WORKER = 8;
/** The first starts sooner, since it also helps to summarize the lines. */
const CHUNKS_FOR_FIRST = 4;

type RunningWorker = {readonly worker: Worker; readonly jobs: Block[]};

type WorkerListener = {
  /** A worker has found no more to do in a job. */
  readonly onIdle: () => void;
  /** A worker has died, and the task that it was at will never be finished. */
  readonly onLoss: () => void;
};

/** The threads that help the main one. They keep the process alive only while they have work. */
export class Workers {
  readonly #kernel: Kernel;
  readonly #listener: WorkerListener;
  readonly #running = new Set<RunningWorker>();
  #threads: number;
  #started = 0;

  constructor(kernel: Kernel, threads: number, listener: WorkerListener) {
    this.#kernel = kernel;
    this.#threads = canShareKernel ? threads : 1;
    this.#listener = listener;
  }

  /** Starts another worker if an input of this size is worth one. One that cannot start is done without. */
  growFor(chunkCount: number): void {
    if (chunkCount < CHUNKS_FOR_FIRST + CHUNKS_PER_WORKER * this.#started) return;
    this.#threads ||= Math.min(loadNow('node:os').availableParallelism(), MOST_AUTOMATIC_THREADS);
    if (this.#started + 1 >= this.#threads) return;
    this.#started++;
    attempt(() => this.#start());
  }

  get count(): number {
    return this.#running.size;
  }

  get isAnyIdle(): boolean {
    return [...this.#running].some(({jobs}) => jobs.length === 0);
  }

  share(job: SearchJob): void {
    for (const {worker, jobs} of this.#running) {
      worker.postMessage({job: job.block.address, topK: job.addTopK()});
      jobs.push(job.block.retain());
      worker.ref();
    }
  }

  close(): void {
    for (const {worker} of this.#running) void worker.terminate();
    this.#running.clear();
  }

  #start(): void {
    const {heap, call} = this.#kernel;
    const worker = new (loadNow('node:worker_threads').Worker)(WORKER_SCRIPT, {
      eval: true,
      workerData: {compiled: kernelModule(), memory: heap.memory, scratch: heap.allocate(call.scratchBytes()).address},
      env: {},
      execArgv: [],
      // Left to itself, Node would open the process's own streams for the worker, and make them non-blocking.
      stdout: true,
      stderr: true,
      resourceLimits: {codeRangeSizeMb: 8, maxYoungGenerationSizeMb: 2},
    });
    const running: RunningWorker = {worker, jobs: []};
    worker.on('message', () => {
      running.jobs.shift()?.release();
      if (running.jobs.length === 0) worker.unref();
      this.#listener.onIdle();
    });
    worker.on('error', () => this.#lose(running));
    worker.on('exit', () => this.#lose(running));
    worker.unref();
    this.#running.add(running);
  }

  #lose(running: RunningWorker): void {
    if (!this.#running.delete(running)) return;
    for (const job of running.jobs.splice(0)) job.release();
    this.#listener.onLoss();
  }
}
