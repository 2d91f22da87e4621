import type {Delimiter} from '../grammar/delimiter.js';
import type {FieldRange, FieldTemplate} from '../grammar/fields.js';
import type {Anchor, Place} from '../text/place.js';

export type Tiebreak = 'length' | 'chunk' | 'pathname' | 'begin' | 'end';

/** How queries are read and matches ranked. The members are the options of the same names. */
export type MatchSettings = {
  readonly extended: boolean;
  readonly exact: boolean;
  readonly case: 'smart' | 'ignore' | 'respect';
  readonly literal: boolean;
  readonly algo: 'v1' | 'v2';
  readonly scheme: 'default' | 'path' | 'history';
  readonly tiebreak: readonly Tiebreak[];
  readonly tac: boolean;
  readonly delimiter: Delimiter;
};

/** What of a record is searched. */
export type View = Pick<SearchRequest, 'nth' | 'withNth'>;

/** The view and the header lines here hold until the first request brings its own. */
export type EngineSettings = MatchSettings &
  View & {
    readonly headerLines: number;
    readonly ansi: boolean;
    readonly read0: boolean;
    /** 0 keeps all items. */
    readonly tail: number;
    /** 0 lets the machine decide. */
    readonly threads: number;
    /**
     * Every match of one query will be read, as by `--filter`: all are ranked at once, and nothing is kept for more.
     */
    readonly exhaustive?: boolean;
    /** The first request is the only one, so items that cannot match it need not be kept. */
    readonly keepsOnlyMatches?: boolean;
    /** With that, an item's number need only tell its order, not its place in the input. */
    readonly mayRenumber?: boolean;
    /** Nothing is shown or printed before the input's end, so reading a pipe may block the thread. */
    readonly mayBlock?: boolean;
    /** In bytes, if less than the machine allows. */
    readonly memoryLimit?: number;
  };

/** All that can change between one search and the next. */
export type SearchRequest = {
  readonly query: string;
  /** Whether the query is one regular expression. */
  readonly regex?: boolean | undefined;
  readonly sort: boolean;
  /** Empty for the whole line. */
  readonly nth: readonly FieldRange[];
  readonly withNth: FieldTemplate | undefined;
  readonly headerLines: number;
  /** The most typos that a term may have, or `auto` to go by its length. `fallback` is that, if none is not enough. */
  readonly typos: number | 'auto' | 'fallback';
  /** Items to leave out. They belong to one input, and do not apply to another. */
  readonly excluded: {readonly generation: number; readonly items: ReadonlySet<number>};
};

/** Some items in an order. A result is one. */
export type ItemList = Pick<Result, 'count' | 'at'>;

/** The input as it stood at one moment. An item is known by its number in the input, from 0, header lines included. */
export type Items = {
  /** Which input this is: the engine's first is 1, and each reload adds 1. */
  readonly generation: number;
  /** The candidates are the items from `first` up to, but without, `end`. Header lines and `--tail` raise `first`. */
  readonly first: number;
  readonly end: number;
  /** How many header lines have arrived. They are the items from 0. */
  readonly headerCount: number;
  /** Whether the input has ended. */
  readonly complete: boolean;
  /** The line that is searched and shown: after `--with-nth`, and without escape sequences under `--ansi`. */
  readonly text: (item: number) => string;
  /** `text` with its escape sequences, led by those that earlier lines left in force. Without `--ansi`, `text`. */
  readonly styledText: (item: number) => string;
  /** The original bytes, without escape sequences under `--ansi`. Copy them to keep them beyond the result. */
  readonly record: (item: number) => Uint8Array;
  /** What of the input is not among the items, in a few words for the info line. */
  readonly note?: string | undefined;
  /** For a table's rows, whose records are not cut by the delimiter: some cells, and what is printed. */
  readonly cells?: (item: number, ranges: readonly FieldRange[], keepsSpace?: boolean) => Uint8Array;
  readonly output?: (item: number) => Uint8Array;
  /** Under `--labels`, the text without its description. */
  readonly label?: (item: number) => string;
  /** Under `--paths`, what stands before the text: one column, with escape sequences. */
  readonly badge?: (item: number) => string;
  /** Under `--browse`, where the rows are. `path` is what their records start with, a byte to a character. */
  readonly folder?: {
    readonly path: string;
    readonly title: string;
    readonly notice: string | undefined;
    readonly isWalked: boolean;
  };
  /** Where there is one, marks follow their items into the next list. */
  readonly identity?: Identity | undefined;
  /** Under `--grep`: where the item was found. */
  readonly place?: (item: number) => Place;
  readonly anchor?: (item: number) => Anchor;
  /** Many records at speed, each with a terminator. A piece is valid until the next is asked for. */
  readonly records?: (list: ItemList, terminator: number) => Iterable<Uint8Array>;
};

/** What makes an item the same one in another input. */
export type Identity = {
  readonly keyOf: (item: number) => unknown;
  /** The host program's own value for an item. */
  readonly valueAt?: (item: number) => unknown;
  /** Whether a mark stays although the whole list has come without its item. */
  readonly keepsAbsentMarks: boolean;
  /** Even so, the mark of an item that has ceased to exist goes. */
  readonly isGone?: (key: unknown) => boolean;
  /** The items from `first` on that have one of the keys, found faster than by asking each. */
  readonly find?: (keys: readonly unknown[], first: number) => Iterable<readonly [item: number, key: unknown]>;
};

/** How far a result's order is known. Reading beyond that sorts there and then, which the interface cannot afford. */
export type PartialOrder = {
  readonly hasRank: (rank: number) => boolean;
  readonly hasItem: (item: number) => boolean;
  /** Orders up to a rank, or without one a step further, in slices. Releasing the result settles it early. */
  readonly extend: (rank?: number) => Promise<void>;
};

/** An immutable answer to one request. It orders only as much as it is asked about. */
export type Result = {
  /** The very object that was given to `search`. */
  readonly request: SearchRequest;
  /** Why the query is no regular expression. The matches are then those of the last query that could be read. */
  readonly queryError?: string;
  readonly items: Items;
  readonly count: number;
  /** The match at a place in the order, from 0. */
  readonly at: (rank: number) => number | undefined;
  readonly rankOf: (item: number) => number | undefined;
  /** Undefined if the whole order is known from the outset. */
  readonly partial?: PartialOrder | undefined;
  readonly matches: (item: number) => boolean;
  /** What a match is ranked by, before the tiebreaks. */
  readonly qualityOf: (item: number) => {readonly typos: number; readonly score: number};
  /** Where the highlighted characters start in `items.text(item)`, ascending. Empty for an item that does not match. */
  readonly positions: (item: number) => readonly number[];
  /** Lets the engine reuse the memory that only this result still needs. Reading it afterwards throws. */
  readonly release: () => void;
};

export type EngineListener = {
  /** The newest request, answered over the input so far. Never called from within a call into the engine. */
  readonly onResult: (result: Result) => void;
  /** The first input has brought an item or its end. From now on every request is answered. */
  readonly onInput?: () => void;
  /** How far a slow search has come, in percent. */
  readonly onProgress: (percent: number) => void;
  /** The input does not fit. The engine takes it as ended, and the source should be stopped. */
  readonly onFull: (message: string) => void;
  /** The engine cannot go on. */
  readonly onError: (error: Error) => void;
};

/** Where one input goes in. Once a later input has been opened, it takes nothing more. */
export type Intake = {
  /** How many of the `unchanged` items it has taken over from the last input. Those are not to be written. */
  readonly keptCount?: number;
  readonly write: (bytes: Uint8Array) => void;
  readonly end: () => void;
  /** Reads a pipe or file to its end, and ends the input. */
  readonly readFrom: (descriptor: number, onEnd: (error?: Error) => void) => {readonly stop: () => void};
};

/** What the walker tells about an input of its own. Paths have a byte to a character. */
export type Walk = {
  /** The folder to which the items are relative, if they are. */
  readonly root: string | undefined;
  /** It grows as the walk goes on. A folder without a reason is a root that is ignored. */
  readonly passedOver: readonly {readonly folder: string; readonly reason: string | undefined}[];
};

export type InputOptions = {
  /** An input replaces the old one with its first item or its end; with this, only with its end. */
  readonly sync: boolean;
  /** Its items end in NUL whatever the settings say, and no byte order mark is looked for. */
  readonly read0?: boolean;
  /** The next one, unless it is given. */
  readonly generation?: number;
  readonly walk?: Walk;
  /** The source has already waited for more than its first items, so the first result does not. */
  readonly isGathered?: boolean;
  /** Under `--grep`: puts what the rows stand for back into each result over them. */
  readonly present?: (result: Result) => Result;
  /** How many items at its start are those of the input that it replaces. */
  readonly unchanged?: number;
};

export type Engine = {
  /** Starts a new input. */
  readonly open: (options: InputOptions) => Intake;
  /** Cancels the search in flight. The request stands, and is answered again whenever the input has grown. */
  readonly search: (request: SearchRequest) => void;
  /** Gives up the items before this one, so that an endless input can be worked through in flat memory. */
  readonly discardBefore: (item: number) => void;
  readonly close: () => void;
};

/** A synchronous search of strings in memory, which may hold any character. It needs no closing. */
export type StringIndex = {
  /** The best matches, in order. */
  readonly search: (request: Pick<SearchRequest, 'query' | 'sort' | 'typos'>, limit: number) => StringMatch[];
};

export type StringMatch = {
  readonly index: number;
  readonly score: number;
  /** Where the matched characters start in the string, ascending. */
  readonly positions: number[];
};
