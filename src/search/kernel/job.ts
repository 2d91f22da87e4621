import {copyRun, type Run} from '../runs.js';
import {ENTRY_BYTES} from './constants.js';
import type {Block} from './heap.js';
import type {Kernel} from './kernel.js';
import {wordsOf} from './structures.js';

/** The lines of one index from `firstLine` on. `base` is the number that the job gives to its line 0. */
type Task = {readonly text: Block; readonly index: Block; readonly firstLine: number; readonly base: number};

export type JobPlan = {
  readonly query: Block;
  readonly tasks: readonly Task[];
  /** A bit for each item that is left out. */
  readonly excluded: Block | undefined;
  /** How many of the best matches are wanted, and how many lines there are to match. */
  readonly keep: number;
  readonly lineCount: number;
};

// Places of words in assembly/structures.ts.
const [NEXT_TASK, FINISHED_TASKS] = [0, 1];
const [MATCH_COUNT, ENTRY_COUNT, ENTRIES] = [0, 1, 5];
const JOB_WORDS = 6;

/** A search laid out in shared memory. Each thread that works on it has a podium of its own. */
export class Job {
  readonly block: Block;
  readonly #kernel: Kernel;
  readonly #plan: JobPlan;
  readonly #words: Uint32Array;
  readonly #podiums: number[] = [];

  constructor(kernel: Kernel, plan: JobPlan) {
    const {heap, settings} = kernel;
    // Each thread must meet items in the order that breaks the last tie.
    const tasks = settings.tac ? plan.tasks.toReversed() : plan.tasks;
    const block = heap.allocate(4 * JOB_WORDS);
    const taskWords = ({index, firstLine, base}: Task) => [block.own(index.retain()), firstLine, base];
    for (const {text} of tasks) block.own(text.retain());
    const structure = block.filledBy(() => ({
      nextTask: 0,
      finishedTasks: 0,
      taskCount: tasks.length,
      tasks: block.own(heap.write(tasks.flatMap(taskWords))),
      query: block.own(plan.query.retain()),
      excluded: plan.excluded === undefined ? 0 : block.own(plan.excluded.retain()),
    }));
    this.block = block;
    this.#kernel = kernel;
    this.#plan = plan;
    this.#words = heap.words(block.address, JOB_WORDS);
    this.#words.set(wordsOf(structure));
  }

  addPodium(): number {
    const {heap} = this.#kernel;
    const {keep: wanted, lineCount} = this.#plan;
    const keep = Math.min(wanted, lineCount + 1);
    const capacity = Math.min(2 * keep, lineCount + 1);
    const entries = this.block.own(heap.allocate(2 * capacity * ENTRY_BYTES));
    const spare = entries + capacity * ENTRY_BYTES;
    const podium = heap.write(
      wordsOf({matchCount: 0, count: 0, hasFloor: false, keep, capacity, entries, spare, isSettled: true}),
    );
    this.#podiums.push(podium.address);
    return this.block.own(podium);
  }

  /** Does one task on this thread. Returns false if none was left. */
  runTask(podium: number): boolean {
    return this.#kernel.call.runTask(this.block.address, podium) !== 0;
  }

  get finishedTasks(): number {
    return Atomics.load(this.#words, FINISHED_TASKS);
  }

  /** Once all tasks are finished. */
  collect(): {count: number; runs: Run[]} {
    const {heap, call} = this.#kernel;
    for (const podium of this.#podiums) call.settle(podium);
    const entriesOf = (podium: number) => heap.words(heap.word(podium, ENTRIES), 4 * heap.word(podium, ENTRY_COUNT));
    return {
      count: this.#podiums.reduce((count, podium) => count + heap.word(podium, MATCH_COUNT), 0),
      runs: this.#podiums.map(podium => copyRun(entriesOf(podium))).filter(run => run.length > 0),
    };
  }

  /** Other threads finish the task that they are at, and hold on to the memory until then. */
  close(): void {
    Atomics.store(this.#words, NEXT_TASK, this.#plan.tasks.length);
    this.block.release();
  }
}
