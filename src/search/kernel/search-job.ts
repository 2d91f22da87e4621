import {copyRun, type Run} from '../runs.js';
import {ENTRY_BYTES} from './constants.js';
import type {Block} from './heap.js';
import type {Kernel} from './kernel.js';
import {allocateStructures, layout, readField, writeStructure} from './structures.js';

/** The lines of one index from `firstLine` on. `base` is the number that the job gives to its line 0. */
type Task = {readonly text: Block; readonly index: Block; readonly firstLine: number; readonly base: number};

export type JobPlan = {
  /** None for a job that only summarizes its lines. */
  readonly query: Block | undefined;
  readonly tasks: readonly Task[];
  /** A bit for each item that is left out. */
  readonly excluded: Block | undefined;
  /** How many of the best matches are wanted, and how many lines there are to match. */
  readonly keep: number;
  readonly lineCount: number;
};

/** A search laid out in shared memory. Each thread that works on it keeps a top k of its own. */
export class SearchJob {
  readonly block: Block;
  readonly #kernel: Kernel;
  readonly #plan: JobPlan;
  readonly #nextTask: Uint32Array;
  readonly #finishedTasks: Uint32Array;
  readonly #topKs: number[] = [];

  constructor(kernel: Kernel, plan: JobPlan) {
    const {heap, settings} = kernel;
    // Each thread must meet items in the order that breaks the last tie.
    const tasks = settings.tac ? plan.tasks.toReversed() : plan.tasks;
    const block = heap.allocate(layout.SearchJob.size);
    const taskOf = ({index, firstLine, base}: Task) => ({index: block.own(index.retain()), firstLine, base});
    for (const {text} of tasks) block.own(text.retain());
    const structure = block.releaseOnError(() => ({
      nextTask: 0,
      finishedTasks: 0,
      taskCount: tasks.length,
      tasks: block.own(allocateStructures(heap, layout.Task, tasks.map(taskOf))),
      query: plan.query === undefined ? 0 : block.own(plan.query.retain()),
      excluded: plan.excluded === undefined ? 0 : block.own(plan.excluded.retain()),
    }));
    this.block = block;
    this.#kernel = kernel;
    this.#plan = plan;
    writeStructure(heap, block.address, layout.SearchJob, structure);
    const {nextTask, finishedTasks} = layout.SearchJob.fields;
    this.#nextTask = heap.words(block.address + nextTask.offset, 1);
    this.#finishedTasks = heap.words(block.address + finishedTasks.offset, 1);
  }

  addTopK(): number {
    const {heap} = this.#kernel;
    const {keep: wanted, lineCount} = this.#plan;
    const keep = Math.min(wanted, lineCount + 1);
    const capacity = Math.min(2 * keep, lineCount + 1);
    const entries = this.block.own(heap.allocate(2 * capacity * ENTRY_BYTES));
    const spare = entries + capacity * ENTRY_BYTES;
    const empty = {
      matchCount: 0,
      scoredCount: 0,
      count: 0,
      hasThreshold: false,
      keep,
      capacity,
      entries,
      spare,
      isSorted: true,
    };
    const topK = allocateStructures(heap, layout.TopK, [empty]);
    this.#topKs.push(topK.address);
    return this.block.own(topK);
  }

  /** Does one task on this thread. Returns false if none was left. */
  runTask(topK: number): boolean {
    return this.#kernel.call.runTask(this.block.address, topK) !== 0;
  }

  get isFinished(): boolean {
    return this.finishedTasks >= this.taskCount;
  }

  get taskCount(): number {
    return this.#plan.tasks.length;
  }

  get finishedTasks(): number {
    return Atomics.load(this.#finishedTasks, 0);
  }

  /** Once all tasks are finished. */
  collect(): {count: number; scored: number; runs: Run[]} {
    const {heap, call} = this.#kernel;
    for (const topK of this.#topKs) call.sortTopK(topK);
    const read = (topK: number, name: keyof typeof layout.TopK.fields) =>
      readField(heap, topK, layout.TopK.fields[name]);
    const entriesOf = (topK: number) => heap.words(read(topK, 'entries'), (read(topK, 'count') * ENTRY_BYTES) / 4);
    return {
      count: this.#topKs.reduce((count, topK) => count + read(topK, 'matchCount'), 0),
      scored: this.#topKs.reduce((count, topK) => count + read(topK, 'scoredCount'), 0),
      runs: this.#topKs.map(topK => copyRun(entriesOf(topK))).filter(run => run.length > 0),
    };
  }

  /** Other threads finish the task that they are at, and hold on to the memory until then. */
  close(): void {
    Atomics.store(this.#nextTask, 0, this.taskCount);
    this.block.release();
  }
}
