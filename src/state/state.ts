import type {Point, Size} from '../base/geometry.js';
import type {ActionCall} from '../grammar/bindings.js';
import type {Command} from '../grammar/command.js';
import type {Layout, LayoutInput} from '../layout/layout.js';
import type {Options} from '../options/options.js';
import type {Result, SearchRequest} from '../search/types.js';
import type {PreviewState} from './preview/preview.js';

/** From the name of a key or event to its actions. */
export type Keymap = ReadonlyMap<string, readonly ActionCall[]>;

/** The query. `cursor` and `offset`, the first character shown, are indexes into `text`. */
export type Editor = {readonly text: string; readonly cursor: number; readonly offset: number; readonly yanked: string};

/** One thing that the reducer still has to do for the event in hand. */
export type Task =
  /** `within` lists the keys whose `trigger` led here. */
  | {readonly kind: 'action'; readonly call: ActionCall; readonly within: readonly string[]}
  /** Actions still to be parsed, as a `transform` printed them. */
  | {readonly kind: 'script'; readonly text: string}
  /** Actions from a key or the server, with the events that they call for. */
  | {readonly kind: 'turn'; readonly calls: readonly ActionCall[]}
  /** The same for whatever an event is bound to when its time comes. */
  | {readonly kind: 'event'; readonly name: string}
  /** Sets `$FZF_ACTION`, once an action and all that it set off are done. */
  | {readonly kind: 'report'; readonly name: string}
  | Notice;

/** A look at whether an event is called for, with the value to compare with. */
export type Notice =
  /** `focus` after actions. `round` counts how many have followed one another. */
  | {readonly kind: 'notice-move'; readonly from: number | undefined; readonly round: number}
  /** `focus` after a result. */
  | {readonly kind: 'notice-focus'}
  | {readonly kind: 'notice-change'; readonly from: string}
  | {readonly kind: 'notice-backward-eof'}
  | {readonly kind: 'notice-multi'; readonly from: ReadonlySet<number>};

export type State = {
  /** Nothing is drawn in the first two: while the input decides whether to open, and while the first events run. */
  readonly phase: 'deciding' | 'starting' | 'shown' | 'ended';
  /** The options in force. Actions such as `change-prompt` and `toggle-wrap` replace them. */
  readonly options: Options;
  readonly keymap: Keymap;
  /** What `rebind` and the rotating `change-*` actions go back to. */
  readonly initial: {readonly options: Options; readonly keymap: Keymap};
  /** How often each rotating action, such as `change-nth(1|2)`, has run. */
  readonly rotations: ReadonlyMap<ActionCall, number>;

  readonly terminal: Size;
  /** The screen row of the finder's first row, once the terminal has told. */
  readonly top: number | undefined;
  readonly headerHidden: boolean;
  /** How many items there were when `--height=~` was settled. */
  readonly fittedItems: number;
  readonly layout: Layout;
  /** What `layout` was computed from. */
  readonly layoutInput: LayoutInput;

  readonly editor: Editor;
  /** The query that `swap-query` has put aside. */
  readonly spareQuery: string;
  /** Earlier queries and the unfinished one, as edited while browsing. */
  readonly history: {readonly entries: readonly string[]; readonly position: number};
  /** What `search(…)` put in the query's place. */
  readonly searchOverride: string | undefined;
  readonly excluded: SearchRequest['excluded'];
  /** The last search that was asked for. */
  readonly request: SearchRequest;
  readonly result: Result;
  /** How far a slow search has come, in percent; 100 when none is running. */
  readonly progress: number;
  readonly source: SourceState;

  /** The pointer's place in the list, from 0. */
  readonly position: number;
  /** The first position that is shown. */
  readonly offset: number;
  /** Item numbers, in the order of selecting. */
  readonly selection: ReadonlySet<number>;
  /** The item of `track-current`. Tracking for good is `options.track`. */
  readonly trackedItem: number | undefined;
  readonly jump: 'off' | 'move' | 'accept';

  readonly preview: PreviewState;
  /** The first line that `--info-command` printed, and what it was asked. */
  readonly info: {readonly output: string; readonly asked: readonly unknown[]};
  /** Why an action did not work. It takes the place of the counts until the next key. */
  readonly complaint: string | undefined;
  /** The scroll offset of the key help, while that is open. */
  readonly help: {readonly offset: number} | undefined;
  readonly mouse: Mouse;

  /** What is left to do, in order. It is empty between events, unless a command has parked it. */
  readonly agenda: readonly Task[];
  /** Whether a command is running whose end the agenda waits for. Other events queue up meanwhile. */
  readonly parked: boolean;
  /** What `wait` has put off. After a moment it is `overdue`, and shows. */
  readonly waiting: {readonly tasks: readonly Task[]; readonly overdue: boolean} | undefined;
  /** The `--id-nth` identity that a reload has yet to bring back. Until it does, actions are dropped. */
  readonly seeking: {readonly identity: string; readonly searchedUpTo: number} | undefined;
  readonly due: Due;
  /** The item that `focus` last saw. */
  readonly focused: number | undefined;
  /** Background transforms from before the last `bg-cancel` have a lower number, and are ignored. */
  readonly backgroundEpoch: number;
  /** During a paste, the query from before it. */
  readonly pasting: {readonly from: string} | undefined;

  /** The items below this number have been compared with `--preselect`. */
  readonly preselectedUpTo: number;

  readonly lastKey: {readonly name: string; readonly text: string | undefined};
  readonly lastAction: string;
  /** The strings of `print(…)`. */
  readonly printed: readonly string[];
};

/** The input that was opened last. The result may still be from an earlier one. */
type SourceState = {
  readonly generation: number;
  readonly sync: boolean;
  /** Until the search over all of it has been answered. */
  readonly reading: boolean;
  /** The command, if it failed. */
  readonly failedCommand: string | undefined;
  /** Why reading stopped early. */
  readonly trouble: string | undefined;
};

/** What actions have asked for, which starts only once the whole event has been dealt with. */
type Due = {
  readonly search: boolean;
  readonly reload: Reload | undefined;
  readonly backwardEof: boolean;
};

/** Where a new list comes from. For the walker the command names a folder, and an empty one means `--walker-root`. */
export type Reload = {
  readonly from: 'command' | 'walker' | 'parent-folder';
  readonly command: Command;
  readonly sync: boolean;
};

/** A click on the header or footer, as the `FZF_CLICK_*` variables give it. */
export type Click = {readonly line: number; readonly column: number; readonly word?: string; readonly nth?: string};

export type Mouse = {
  readonly pressedAt: Point | undefined;
  readonly dragsScrollbar: boolean;
  readonly clicks: {readonly header?: Click; readonly footer?: Click};
};
