import type {OptionInput} from '../options/from-object.js';

export type Items<Item> = Iterable<Item> | AsyncIterable<Item>;

/** Makes the list for a query. The signal says that a later query has replaced this one. */
type ItemsForQuery<Item> = (
  query: string,
  context: {readonly signal: AbortSignal},
) => Items<Item> | PromiseLike<Items<Item>>;

/** All that a finder takes as its items. */
export type ItemSource<Item> = Items<Item> | PromiseLike<Items<Item>> | ItemsForQuery<Item>;

export type Choice<Item> = {
  /** The caller's own values, in the order of selecting. */
  readonly selected: Item[];
  readonly query: string;
  /** The `expect` key that accepted, if one did. */
  readonly key: string | undefined;
  readonly aborted: boolean;
};

/** An item that is in view. */
export type Row<Item> = {
  readonly item: Item;
  /** The item's place in the list that was given. */
  readonly index: number;
  readonly text: string;
  /** Where the matched characters start in `text`, ascending. */
  readonly positions: readonly number[];
  readonly isCurrent: boolean;
  readonly isSelected: boolean;
};

/** What a bound function is told. */
export type Situation<Item> = {
  readonly query: string;
  readonly current: Item | undefined;
  readonly selected: Item[];
};

/** Actions such as `select-all+accept`, or a function, which may answer with such actions. Keys wait for it. */
export type Binding<Item> = string | ((situation: Situation<Item>) => unknown);

/** These are about the command's own input and output, which a program's finder does not have. */
export const commandOnlyOptions = [
  'acceptNth',
  'bench',
  'browse',
  'filter',
  'forceTtyIn',
  'grep',
  'inheritLooks',
  'labels',
  'popup',
  'print0',
  'printQuery',
  'summary',
  'table',
  'tmux',
  'walker',
  'walkerRoot',
  'walkerSkip',
] as const;

/** What `find`, `useFinder` and `<Finder>` share: the command's options in camel case. Some can also be functions. */
export type SharedOptions<Item> = Omit<OptionInput, (typeof commandOnlyOptions)[number] | 'preview' | 'bind'> & {
  /** What is searched and shown of an item. Strings need none. */
  readonly text?: (item: Item) => string;
  /** A shell command, or a function. The signal tells it when the pointer has moved on. */
  readonly preview?: string | ((item: Item, signal: AbortSignal) => string | Promise<string>);
  /** As for `--bind`, or from keys and events to what they do. */
  readonly bind?: string | readonly string[] | Readonly<Record<string, Binding<Item>>>;
  /** What makes an item the same one in another list. The default is its text. */
  readonly itemKey?: (item: Item) => unknown;
  /** How many milliseconds the query must rest before a function of it is called again. The default is 100. */
  readonly debounce?: number;
  /** Values that start marked. Without `multi`, the pointer starts on the first. */
  readonly initialSelected?: readonly Item[];
  /** Returns a message to refuse the choice. The finder shows it, and goes on. */
  readonly validate?: (choice: Choice<Item>) => Verdict | PromiseLike<Verdict>;
};

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a function that returns nothing accepts.
type Verdict = string | false | null | undefined | void;

/** The options, and the items. */
export type Settings<Item> = SharedOptions<Item> & {readonly items: ItemSource<Item>};

/** Items other than strings need `text`, although the exported option types leave it optional. */
export type WithText<Item> = {readonly text: (item: Item) => string};

/** Accepts a value that is declared with an options type, also in generic code, but not a literal that lacks `text`. */
export type Declared<Options> = Options &
  ('text' extends keyof Options ? (undefined extends Options['text'] ? unknown : never) : never);
