import type {Size} from '../base/geometry.js';
import type {ActionCall} from '../grammar/bindings.js';
import type {TerminalInput} from '../grammar/input.js';
import type {Graphics} from '../layout/preview/images.js';
import type {Options} from '../options/options.js';
import type {Result} from '../search/types.js';
import type {Lines} from '../text/lines.js';
import type {BackgroundTransform} from './effects.js';
import type {SelectionOutcome} from './list/select-matches.js';
import type {AbsentItem} from './list/selection.js';

/** Everything that can happen to the finder. */
export type AppEvent =
  | TerminalInput
  | PreviewEvent
  | {readonly type: 'launch'}
  | {readonly type: 'resize'; readonly size: Size}
  /** The finder's top row on the screen is now known. */
  | {readonly type: 'placed'; readonly top: number}
  /** A signal, a hang-up, or an abort key that skips the queue. `query` includes the letters typed before that key. */
  | {readonly type: 'interrupt'; readonly query?: string}
  /** An `every(N)` interval has passed. */
  | {readonly type: 'tick'; readonly name: string}
  /** Actions from the server or the library. */
  | {readonly type: 'actions'; readonly calls: readonly ActionCall[]}
  /** From the host program: another query, the options that it has changed, or news that it has other items. */
  | {readonly type: 'query'; readonly text: string}
  | {readonly type: 'options'; readonly changed: Partial<Options>}
  | {readonly type: 'items'; readonly listsByQuery: boolean}
  | HostEvent
  /** Items that are to be marked, or to get the pointer, when the first list brings them. */
  | {readonly type: 'initial-marks'; readonly marks: readonly AbsentItem[]}
  /** The first frame is on the screen, and no key came before it. */
  | {readonly type: 'drawn'}
  /** An input has had its half second. Keys no longer wait for its end. */
  | {readonly type: 'input-overdue'; readonly generation: number}
  | {readonly type: 'input-arrived'}
  /** The `order` effect is done. */
  | {readonly type: 'ordered'}
  | {readonly type: 'result'; readonly result: Result}
  | {readonly type: 'progress'; readonly percent: number}
  | {readonly type: 'source-failed'; readonly generation: number; readonly command: string}
  | {readonly type: 'source-stopped'; readonly message: string}
  | {readonly type: 'error'; readonly message: string}
  | ResumeEvent
  | {readonly type: 'transformed-in-background'; readonly request: BackgroundTransform; readonly output: string}
  | {readonly type: 'info-output'; readonly output: string}
  | {readonly type: 'wait-overdue'};

/** What parked the agenda has ended, perhaps with an outcome. */
export type ResumeEvent = {
  readonly type: 'resume';
  readonly transformed?: Transformed;
  readonly selected?: SelectionOutcome;
  /** Why the host program has refused a choice. */
  readonly refusal?: string;
};

/** What a host program does itself. */
export type HostState = {
  /** The rows of each item, where the program draws them. */
  readonly itemHeight: number | undefined;
  /** Whether a function of the program may refuse a choice. */
  readonly validates: boolean;
};

/** Says which functions the host program has now. */
export type HostEvent = HostState & {readonly type: 'host'; readonly hasRenderer: boolean};

/** `subject` is the X of `transform-X`, and empty for `transform` itself. */
export type Transformed = {readonly subject: string; readonly output: string};

export type PreviewOutputEvent = {
  readonly type: 'preview-output';
  readonly lines: Lines;
  readonly title?: string | undefined;
  readonly isComplete: boolean;
  /** Where the view starts, if these lines are a new text and not more of the last. */
  readonly offset: number | undefined;
  readonly graphics: Graphics;
};

export type PreviewEvent = PreviewOutputEvent | {readonly type: 'preview-delayed'};
