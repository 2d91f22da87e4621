import type {Command} from '../grammar/command.js';
import type {Items, SearchRequest} from '../search/types.js';
import type {PreviewEffect} from './preview/preview.js';
import type {Reload} from './state.js';

/** Work for the runtime, as plain data. */
export type Effect =
  | PreviewEffect
  /** The finder is going to be shown, and may now touch the terminal. */
  | {readonly type: 'open'}
  /** The first events have run, and there is something to draw. */
  | {readonly type: 'show'}
  | {readonly type: 'search'; readonly request: SearchRequest}
  | ({readonly type: 'reload'} & Reload)
  | BlockingEffect
  | BackgroundTransform
  | {readonly type: 'cancel-background'}
  | {readonly type: 'info-command'; readonly command: Command}
  | {readonly type: 'start-wait-timer'}
  | {readonly type: 'bell' | 'repaint' | 'suspend'}
  | {readonly type: 'end'; readonly ending: Ending};

/** These park the agenda, and answer with a `resume` event. `become` does so only if its command cannot start. */
export type BlockingEffect =
  | {readonly type: 'execute' | 'execute-silent' | 'become' | 'call'; readonly command: Command}
  | {readonly type: 'transform'; readonly command: Command; readonly subject: string};

export type BackgroundTransform = {
  readonly type: 'transform-in-background';
  readonly command: Command;
  readonly subject: string;
  readonly epoch: number;
  /** What the key that set it off types, for a bare `put` in its output. */
  readonly typed: string | undefined;
};

export type Ending =
  | {readonly kind: 'abort'; readonly query: string}
  | {readonly kind: 'print-query'; readonly query: string}
  | {
      /** An `answer` comes from `--select-1` or `--exit-0`, unseen. A `selection` is a success even if it is empty. */
      readonly kind: 'accept' | 'answer' | 'selection';
      readonly query: string;
      /** The `--expect` key as the user spelt it, or empty. */
      readonly key: string;
      readonly printed: readonly string[];
      readonly chosen: readonly number[];
      readonly items: Items;
      /** The status of `exit`, which prints nothing. */
      readonly status?: number;
    };
