import type {Point, Size} from '../base/geometry.js';
import type {ActionCall} from '../grammar/bindings.js';
import type {Graphics} from '../layout/preview/images.js';
import type {Options} from '../options/options.js';
import type {Result, SearchRequest} from '../search/types.js';
import type {Lines} from '../text/lines.js';
import type {Reload} from './effects.js';
import type {AppEvent, HostState} from './events.js';
import type {AbsentItem, Selection} from './list/selection.js';

/** All that the finder knows. What follows from it, such as the layout or the current item, is a selector. */
export type State = {
  /** Nothing is drawn while `deciding` (the input decides whether to open) or `starting` (the first events run). */
  readonly phase: 'deciding' | 'starting' | 'shown' | 'ended';
  /** The options in force. Actions such as `change-prompt` and `toggle-wrap` replace them. */
  readonly options: Options;
  readonly keymap: Keymap;
  /** What `rebind` and the rotating `change-*` actions go back to. */
  readonly initial: {readonly options: Options; readonly keymap: Keymap};

  readonly editor: EditorState;
  readonly search: SearchState;
  readonly list: ListState;
  readonly preview: PreviewState;
  readonly screen: ScreenState;
  readonly chain: ChainState;
  readonly overlay: Overlay | undefined;
  readonly host: HostState;
};

/** From the name of a key or event to its actions. */
export type Keymap = ReadonlyMap<string, readonly ActionCall[]>;

/** The query. `cursor` and `offset`, the first character shown, are indexes into `text`. */
export type EditorState = {
  readonly text: string;
  readonly cursor: number;
  readonly offset: number;
  readonly yanked: string;
  /** The query that `swap-query` has put aside. */
  readonly spare: string;
  /** Earlier queries and the unfinished one, as edited while browsing. */
  readonly history: {readonly entries: readonly string[]; readonly position: number};
  /** During a paste, the query from before it. */
  readonly beforePaste: string | undefined;
};

/** What is searched, for what, and the answer so far. */
type SearchState = {
  readonly source: SourceState;
  /** What `search(…)` put in the query's place. */
  readonly override: string | undefined;
  readonly excluded: SearchRequest['excluded'];
  /** The last search that was asked for. */
  readonly request: SearchRequest;
  readonly result: Result;
  /** How far a slow search has come, in percent; 100 when none is running. */
  readonly progress: number;
  /** Whether the query produces the list, as with `--grep` or a host's function, rather than filtering it. */
  readonly listsByQuery: boolean;
  /** Whether any input has reached the engine, which answers no request before that. */
  readonly hasInput: boolean;
  /** How many results have arrived since the last key or other input. */
  readonly resultsInARow: number;
  /** An event that needs matches which are not sorted yet. It is reduced again once they are. */
  readonly postponed: AppEvent | undefined;
};

/** The input that was opened last. The result may still be from an earlier one. */
export type SourceState = {
  readonly generation: number;
  readonly from: Reload['from'] | 'start';
  readonly sync: boolean;
  /** Whether keys that read the list wait for its first rows. As in fzf, they do not for a pipe or a plain `reload`. */
  readonly isAwaited: boolean;
  /**
   * Which keys wait for its end, during its first half second. `all` is for keys from before the first frame, which
   * were typed blind. `searching` is for a walk: only keys that follow a query, or look for an item, need all of it.
   */
  readonly waitingKeys: 'all' | 'searching' | 'none';
  /** The query that the list is made from, if it is. */
  readonly query: string | undefined;
  /** Whether the previous list is already hidden, although this one has no line yet. */
  readonly hidesOldList: boolean;
  /** While the search is disabled its last query still filters. This says to drop that query when the list arrives. */
  readonly dropsQuery: boolean;
  /** True until all of the input has been read and searched. */
  readonly reading: boolean;
  /** The command, if it failed. */
  readonly failedCommand: string | undefined;
  /** Why reading stopped early. */
  readonly error: string | undefined;
};

/** Where the user is in the result, and what they have marked. */
export type ListState = {
  /** The pointer's place in the list, from 0. */
  readonly position: number;
  /** The first position that is shown. */
  readonly offset: number;
  readonly selection: Selection;
  /** Marked items of earlier lists that this one lacks, by the negative numbers that stand for them in the selection. */
  readonly absent: ReadonlyMap<number, AbsentItem>;
  /**
   * The item that gets the pointer once the newest input has it. It is known by `key`; `item` is set when it is found.
   */
  readonly wanted: {readonly key: unknown; readonly value?: unknown; readonly item?: number} | undefined;
  /** The items below this number have been compared with `absent`, `wanted` and `--preselect`. */
  readonly comparedUpTo: number;
  /** The item that `focus` last saw. */
  readonly focused: number | undefined;
  /** The item of `track-current`. Permanent tracking is `options.track`. */
  readonly trackedItem: number | undefined;
  /** The `--id-nth` fields of the item that a reload has yet to bring back. Until it does, actions are dropped. */
  readonly seeking: {readonly id: string; readonly searchedUpTo: number} | undefined;
  readonly jump: 'off' | 'move' | 'accept';
};

export type PreviewState = {
  /** Whether a function of the host program gives the usual preview. The runner holds it. */
  readonly hasRenderer: boolean;
  /** Whether `preview(…)` has opened the window, which then needs no usual preview to stay open. */
  readonly isForcedOpen: boolean;
  /**
   * The values that the last run depended on. Undefined while the window is hidden, so that showing it runs it again.
   */
  readonly ranFor: readonly unknown[] | undefined;
  /** `loading` is a slow run that has nothing to show yet, and `running` one whose first lines are shown. */
  readonly status: 'done' | 'loading' | 'running';
  readonly lines: Lines;
  /** The file's name, size and date under `--preview-file`. It is shown unless there is a `--preview-label`. */
  readonly title: string;
  readonly graphics: Graphics;
  /** The index of the first line below the fixed ones. */
  readonly offset: number;
  readonly isFollowing: boolean;
  readonly drag: PreviewDrag | undefined;
};

export type PreviewDrag =
  | {readonly part: 'text'; readonly y: number}
  | {readonly part: 'scrollbar'}
  /** `gap` is 1 if the list's border beside the edge was grabbed, and 0 for the edge itself. */
  | {readonly part: 'edge'; readonly gap: number};

type ScreenState = {
  readonly terminal: Size;
  /** The screen row of the finder's first row, once the terminal has told. */
  readonly top: number | undefined;
  readonly headerHidden: boolean;
  /** How many items there were when the height of `--height=~` was fixed. */
  readonly fittedItems: number;
  /** The first line that `--info-command` printed, and the values that it last ran for. */
  readonly info: {readonly output: string; readonly asked: readonly unknown[]};
  /** Why an action did not work. It takes the place of the counts until the next key. */
  readonly error: string | undefined;
  readonly mouse: Mouse;
};

export type Mouse = {
  readonly pressedAt: Point | undefined;
  readonly dragsScrollbar: boolean;
  readonly clicks: {readonly header?: Click; readonly footer?: Click};
};

/** A click on the header or footer, as the `FZF_CLICK_*` variables give it. */
export type Click = {readonly line: number; readonly column: number; readonly word?: string; readonly nth?: string};

/** What lies over the finder and takes its keys, until it closes and perhaps leaves actions to run. */
export type Overlay =
  | {readonly kind: 'palette'; readonly filter: string; readonly position: number}
  /** `tasks` is the rest of the chain that asked. */
  | {readonly kind: 'confirmation'; readonly question: string; readonly tasks: readonly Task[]};

/** The chain of actions that is running, and what actions leave for those after them. */
export type ChainState = {
  /** What is left to do, in order. It is empty between events, unless it is parked. */
  readonly agenda: readonly Task[];
  /** The agenda waits for a shell command, a host program's function, or a long selection. Events queue up meanwhile. */
  readonly parked: 'command' | 'function' | 'selection' | undefined;
  /** The tasks that `wait` has deferred. After a moment it is `overdue`, and the info line shows that. */
  readonly waiting: {readonly tasks: readonly Task[]; readonly overdue: boolean} | undefined;
  /** What actions have asked for, which starts only once the whole event has been dealt with. */
  readonly due: {readonly search: boolean; readonly reload: Reload | undefined; readonly backwardEof: boolean};
  readonly lastKey: {readonly name: string; readonly text: string | undefined};
  readonly lastAction: string;
  /** The strings of `print(…)`. */
  readonly printed: readonly string[];
  /** How often each rotating action, such as `change-nth(1|2)`, has run. */
  readonly rotations: ReadonlyMap<ActionCall, number>;
  /** Background transforms from before the last `bg-cancel` have a lower number, and are ignored. */
  readonly backgroundEpoch: number;
};

/** One thing that the reducer still has to do for the current event. */
export type Task =
  | ({readonly kind: 'action'} & ActionOrigin)
  /** A `transform`'s output, still to be parsed as actions. `typed` is the character of the key that started it. */
  | {readonly kind: 'script'; readonly text: string; readonly typed: string | undefined}
  /** Actions from a key or the server, followed by the checks for the events that they may fire. */
  | {readonly kind: 'chain'; readonly calls: readonly ActionCall[]}
  /** The same for an event's actions. Its binding is looked up only when the task runs. */
  | {readonly kind: 'event'; readonly name: string}
  /** Sets `$FZF_ACTION`, once an action and all that it set off are done. */
  | {readonly kind: 'set-last-action'; readonly name: string}
  | EventCheck;

/** An action, and how it came to run. */
export type ActionOrigin = {
  readonly call: ActionCall;
  /** The keys whose `trigger` led here. */
  readonly within: readonly string[];
  /**
   * For an action that a transform printed: the character of the key that started it. Other keys may have come since.
   */
  readonly typed?: string | undefined;
};

/** A check of whether to fire an event. `from` is the value from before the actions ran. */
export type EventCheck =
  /** `focus` after actions. `round` counts how many have followed one another. */
  | {readonly kind: 'check-move'; readonly from: number | undefined; readonly round: number}
  /** `focus` after a result. */
  | {readonly kind: 'check-focus'}
  | {readonly kind: 'check-change'; readonly from: string}
  | {readonly kind: 'check-backward-eof'}
  | {readonly kind: 'check-multi'; readonly from: Selection};
