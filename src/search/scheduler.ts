import {now, SLICE_MS} from './steps.js';

/** Work reports its progress only after it has run for so long. */
const QUIET_MS = 200;
/** Each report costs a frame, which takes the thread from the work. */
const REPORT_GAP_MS = 50;

/** What work yields between its steps: the share that is done, or that it waits for other threads to wake it. */
export type Progress = number | 'waiting';

/** It gives no value if it is cancelled. */
type Work<T> = Generator<Progress, T | undefined>;

type SchedulerListener<T> = {
  readonly onDone?: (value: T, duration: number) => void;
  readonly onProgress?: (percent: number) => void;
  readonly onError?: (error: unknown) => void;
};

/** Takes steps until the work ends or waits, or the slice is over. */
function advance<T>(steps: Work<T>): IteratorResult<Progress, T | undefined> {
  const deadline = now() + SLICE_MS;
  for (;;) {
    const step = steps.next();
    if (step.done === true || step.value === 'waiting' || now() >= deadline) return step;
  }
}

/** Runs one piece of long work at a time on the main thread, in slices between which the event loop turns. */
export class Scheduler<T> {
  readonly #listener: SchedulerListener<T>;
  #steps: Work<T> | undefined;
  #next: NodeJS.Immediate | undefined;
  #since = 0;
  #percent = 0;
  #nextReport = 0;

  constructor(listener: SchedulerListener<T>) {
    this.#listener = listener;
  }

  get isBusy(): boolean {
    return this.#steps !== undefined;
  }

  start(steps: Generator<Progress, T>): void {
    this.cancel();
    this.#steps = steps;
    this.#since = now();
    this.#percent = 0;
    this.#nextReport = this.#since + QUIET_MS;
    this.wake();
  }

  /** Lets work that waits for other threads look again. */
  wake(): void {
    const steps = this.#steps;
    if (steps !== undefined) this.#next ??= setImmediate(() => this.#runSlice(steps));
  }

  cancel(): void {
    this.#steps?.return(undefined);
    this.#steps = undefined;
    clearImmediate(this.#next);
    this.#next = undefined;
  }

  #runSlice(steps: Work<T>): void {
    this.#next = undefined;
    let step;
    try {
      step = advance(steps);
    } catch (error) {
      this.#steps = undefined;
      return this.#listener.onError?.(error);
    }
    if (step.done !== true) return this.#pause(step.value);
    this.#steps = undefined;
    if (step.value !== undefined) this.#listener.onDone?.(step.value, now() - this.#since);
  }

  #pause(share: Progress): void {
    if (share === 'waiting') return;
    this.wake();
    const percent = Math.floor(100 * share);
    if (now() < this.#nextReport || percent === this.#percent) return;
    this.#nextReport = now() + REPORT_GAP_MS;
    this.#percent = percent;
    this.#listener.onProgress?.(percent);
  }
}
