/** Long enough for a small input's end to arrive, so that it gives one result and not two. */
const FIRST_DELAY_MS = 20;
const LONGEST_DELAY_MS = 100;

/** Spaces out the results of a growing input: the first soon, later ones ever less often. */
export class Throttle {
  readonly #onDue: () => void;
  #delay = FIRST_DELAY_MS;
  #timer: NodeJS.Timeout | undefined;

  constructor(onDue: () => void) {
    this.#onDue = onDue;
  }

  get isHoldingFirst(): boolean {
    return this.#timer !== undefined && this.#delay === FIRST_DELAY_MS;
  }

  request(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#onDue();
    }, this.#delay);
  }

  /** A slow search leaves at least as much time to reading as it took. */
  slowDownAfter(duration: number): void {
    this.#delay = Math.max(Math.min(2 * this.#delay, LONGEST_DELAY_MS), duration);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  restart(): void {
    this.stop();
    this.#delay = FIRST_DELAY_MS;
  }
}
