import type {Size} from '../base/geometry.js';
import type {Command} from '../grammar/command.js';
import type {Options} from '../options/options.js';
import type {Items, PartialOrder, SearchRequest} from '../search/types.js';
import type {ByteString} from '../text/byte-string.js';
import type {Place} from '../text/place.js';
import type {SelectionJob} from './list/select-matches.js';

/** Work for the runtime, as plain data. */
export type Effect =
  | PreviewRequest
  | {readonly type: 'preview-stop'}
  /** The finder is going to be shown, and may now touch the terminal. */
  | {readonly type: 'open'}
  /** The first events have run, and there is something to draw. */
  | {readonly type: 'show'}
  | {readonly type: 'search'; readonly request: SearchRequest}
  /** Sorts a result's matches up to `rank`, or without a rank sorts some more of them. */
  | {readonly type: 'order'; readonly order: PartialOrder; readonly rank: number | undefined}
  | ({readonly type: 'reload'; readonly generation: number; readonly options: Options} & Reload)
  | BlockingEffect
  /** Changes the selection of every match in a long list. It parks the agenda too. */
  | {readonly type: 'select-matches'; readonly job: SelectionJob}
  /** Calls the host program's function for the key in `template`. It parks the agenda too. */
  | {readonly type: 'call'; readonly command: Command}
  /** Asks the host program about a choice, and parks the agenda. The runner ends the finder, or resumes it. */
  | {readonly type: 'validate'; readonly ending: Ending}
  | BackgroundTransform
  | {readonly type: 'cancel-background'}
  | {readonly type: 'info-command'; readonly command: Command}
  /** The seconds of each `every(N)` that is bound now, by the event's name. */
  | {readonly type: 'set-intervals'; readonly intervals: ReadonlyMap<string, number>}
  | {readonly type: 'start-input-timer'; readonly generation: number}
  | {readonly type: 'start-wait-timer'}
  | {readonly type: 'bell' | 'repaint' | 'suspend'}
  | {readonly type: 'end'; readonly ending: Ending};

/** These park the agenda, and answer with a `resume` event. `become` does so only if its command cannot start. */
export type BlockingEffect =
  | ProgramEffect
  | {readonly type: 'execute' | 'execute-silent' | 'become'; readonly command: Command}
  | {readonly type: 'transform'; readonly command: Command; readonly subject: string};

/** A program that gets the terminal, and is not given as a command. */
export type ProgramEffect =
  /**
   * With `insteadOf`, the editor replaces the finder if the output is a terminal. If not, `insteadOf` is the ending.
   */
  | {readonly type: 'edit'; readonly targets: readonly (Place | Pick<Place, 'path'>)[]; readonly insteadOf?: Ending}
  | {readonly type: 'grep-folder'; readonly args: readonly ByteString[]};

export type BackgroundTransform = {
  readonly type: 'transform-in-background';
  readonly command: Command;
  readonly subject: string;
  readonly epoch: number;
  /** The character of the key that started it, for a bare `put` in its output. */
  readonly typed: string | undefined;
};

export type Ending =
  | {readonly kind: 'abort'; readonly query: string}
  | {readonly kind: 'print-query'; readonly query: string}
  /** A command is ready to take the finder's place. */
  | {readonly kind: 'become'; readonly query: string}
  | {
      /**
       * `answer`: `--select-1` or `--exit-0` decided, with nothing shown. `selection`: a success even if it is empty.
       */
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

/** Where a new list comes from. For the walker the command names a folder, and an empty one means `--walker-root`. */
export type Reload = {
  readonly from: 'command' | 'walker' | 'parent-folder' | 'same-folder' | 'query' | 'host';
  readonly command: Command;
  readonly sync: boolean;
  readonly isAwaited?: boolean;
};

export type PreviewRequest = {
  readonly type: 'preview-run';
  /** `blank` clears the window when there is no item to show. It is queued like any other run. */
  readonly kind: 'command' | 'file' | 'renderer' | 'blank';
  readonly command: Command;
  /** Whether no input has arrived yet. The run is then delayed, since the first item is likely to replace it. */
  readonly isEarly: boolean;
  readonly offset: number;
  readonly size: Size;
  readonly tabstop: number;
  readonly accessible?: boolean;
};
