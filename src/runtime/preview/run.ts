import {messageOf} from '../../base/user-error.js';
import type {PreviewOutputEvent} from '../../state/events.js';
import {PreviewOutput} from './output.js';
import type {FinishedText, PreviewTask} from './tasks.js';

// Output is first shown after a delay. Most commands end sooner, and so replace the old text in one step.
const TICK_MS = 100;
const FIRST_SHOWING_MS = 200;
const LOADING_NOTICE_MS = 500;
/** How long a replaced run that has shown nothing may go on. With a key held down, none would ever end otherwise. */
const GRACE_MS = 500;

/** Beyond this the command has to wait for the next tick, so that `yes` leaves the processor to the keys. */
const BYTES_PER_TICK = 2 * 1024 * 1024;

type RunListener = {
  readonly onText: (text: Pick<PreviewOutputEvent, 'lines' | 'title' | 'isComplete' | 'offset'>) => void;
  readonly onDelay: () => void;
  /** After the last text, unless the run was stopped. */
  readonly onEnd: () => void;
};

/** One preview from its start to its end. It decides when the output so far is worth showing. */
export class PreviewRun {
  readonly #output = new PreviewOutput();
  readonly #abort = new AbortController();
  readonly #listener: RunListener;
  readonly #initialOffset: number;
  readonly #ticker = setInterval(() => this.#tick(), TICK_MS);
  #graceTimer: NodeJS.Timeout | undefined;
  #age = 0;
  #bytesThisTick = 0;
  #resumeSource: (() => void) | undefined;
  #shown: {readonly lineCount: number; readonly clearCount: number} | undefined;

  constructor(task: PreviewTask, initialOffset: number, listener: RunListener) {
    this.#listener = listener;
    this.#initialOffset = initialOffset;
    task.perform({write: bytes => this.#write(bytes), signal: this.#abort.signal}).then(
      text => this.#finish(text),
      (error: unknown) => this.#finish({lines: messageOf(error).split('\n')}),
    );
  }

  /** Ends this run for the next: at once if it has shown something, and otherwise after at most `GRACE_MS`. */
  giveWay(): void {
    this.#graceTimer ??= setTimeout(() => this.#finish(), this.#shown === undefined ? GRACE_MS : 0);
  }

  /** Ends it without calling the listener again. */
  stop(): void {
    clearInterval(this.#ticker);
    clearTimeout(this.#graceTimer);
    this.#abort.abort();
  }

  #write(bytes: Uint8Array): Promise<void> | undefined {
    this.#output.write(bytes);
    this.#bytesThisTick += bytes.length;
    if (this.#bytesThisTick < BYTES_PER_TICK) return undefined;
    return new Promise(resolve => (this.#resumeSource = resolve));
  }

  #tick(): void {
    this.#age += TICK_MS;
    this.#bytesThisTick = 0;
    this.#resumeSource?.();
    if (this.#age >= FIRST_SHOWING_MS && this.#hasNewOutput()) this.#show(false);
    else if (this.#age === LOADING_NOTICE_MS && this.#shown === undefined) this.#listener.onDelay();
  }

  #hasNewOutput(): boolean {
    const {lineCount, clearCount} = this.#output;
    if (this.#shown === undefined) return lineCount > 0 && lineCount >= this.#startOffset();
    return lineCount !== this.#shown.lineCount || clearCount !== this.#shown.clearCount;
  }

  #startOffset(): number {
    return this.#output.clearCount === 0 ? this.#initialOffset : 0;
  }

  #show(isComplete: boolean, text?: FinishedText): void {
    const {lineCount, clearCount} = this.#output;
    const isNewText = this.#shown?.clearCount !== clearCount;
    this.#shown = {lineCount, clearCount};
    const offset = text?.offset ?? (isNewText ? this.#startOffset() : undefined);
    this.#listener.onText({lines: text?.lines ?? this.#output.lines(), title: text?.title, isComplete, offset});
  }

  #finish(text?: FinishedText): void {
    if (this.#abort.signal.aborted) return;
    this.stop();
    this.#output.end();
    this.#show(true, text);
    this.#listener.onEnd();
  }
}
