// Long work on the main thread is written as a generator, which the scheduler runs a few milliseconds at a time.

/** Each step tells what share of the work is done. */
export type Steps<Outcome = void> = Generator<number, Outcome>;

/** The longest that the engine works on the main thread before it lets keys and frames have their turn. */
export const SLICE_MS = 4;

/** In milliseconds. Unlike `performance.now`, it loads no module. */
export const now = (): number => process.uptime() * 1000;

/** Takes all the steps at once. */
export function runToEnd<T>(steps: Generator<unknown, T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done === true) return step.value;
  }
}
