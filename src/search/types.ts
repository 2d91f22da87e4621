import type {FieldRange, FieldTemplate} from '../grammar/fields.js';

/** All that can change between one search and the next. */
export type SearchRequest = {
  readonly query: string;
  readonly sort: boolean;
  /** Empty for the whole line. */
  readonly nth: readonly FieldRange[];
  readonly withNth: FieldTemplate | undefined;
  readonly headerLines: number;
  /** The most typos that a term may have, or `auto` to go by its length. */
  readonly typos: number | 'auto';
  /** Items to leave out. They belong to one input, and do not apply to another. */
  readonly excluded: {readonly generation: number; readonly items: ReadonlySet<number>};
};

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
};

/** An immutable answer to one request. It orders only as much as it is asked about. */
export type Result = {
  /** The very object that was given to `search`. */
  readonly request: SearchRequest;
  readonly items: Items;
  readonly count: number;
  /** The match at a place in the order, from 0. */
  readonly at: (rank: number) => number | undefined;
  readonly rankOf: (item: number) => number | undefined;
  readonly matches: (item: number) => boolean;
  /** Where the highlighted characters start in `items.text(item)`, ascending. Empty for an item that does not match. */
  readonly positions: (item: number) => readonly number[];
  /** Lets the engine reuse the memory that only this result still needs. It must not be read afterwards. */
  readonly release: () => void;
};

export type EngineListener = {
  /** The newest request, answered over the input so far. Never called from within a call into the engine. */
  readonly onResult: (result: Result) => void;
  /** How far a slow search has come, in percent. */
  readonly onProgress: (percent: number) => void;
  /** The input does not fit. The engine takes it as ended, and the source should be stopped. */
  readonly onFull: (message: string) => void;
  /** The engine cannot go on. */
  readonly onError: (error: Error) => void;
};

/** Where one input goes in. Once a later input has been opened, it takes nothing more. */
export type Intake = {
  readonly write: (bytes: Uint8Array) => void;
  readonly end: () => void;
  /** Reads a pipe or file to its end, straight into the store, and ends the input. */
  readonly readFrom: (descriptor: number, onEnd: (error?: Error) => void) => {readonly stop: () => void};
};

export type Engine = {
  /** Starts a new input. It replaces the old one with its first item or its end; if `sync`, only with its end. */
  readonly open: (options: {readonly sync: boolean}) => Intake;
  /** Cancels the search in flight. The request stands, and is answered again whenever the input has grown. */
  readonly search: (request: SearchRequest) => void;
  readonly close: () => void;
};
