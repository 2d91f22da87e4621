import type {OptionInput} from '../options/from-object.js';

export type Items<Item> = Iterable<Item> | AsyncIterable<Item>;

export type Choice<Item> = {
  /** The caller's own values, in the order of selecting. */
  readonly selected: Item[];
  readonly query: string;
  /** The `expect` key that accepted, if one did. */
  readonly key: string | undefined;
  readonly aborted: boolean;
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

/** What `find` and `<Finder>` share: the command's options in camel case, some of which can also be functions. */
export type SharedOptions<Item> = Omit<OptionInput, (typeof commandOnlyOptions)[number] | 'preview' | 'bind'> & {
  /** What is searched and shown of an item. Strings need none. */
  readonly text?: (item: Item) => string;
  /** A shell command, or a function. The signal tells it when the pointer has moved on. */
  readonly preview?: string | ((item: Item, signal: AbortSignal) => string | Promise<string>);
  /** As for `--bind`, or from keys and events to what they do. */
  readonly bind?: string | readonly string[] | Readonly<Record<string, Binding<Item>>>;
};

/** Items other than strings need `text`. */
export type TextFor<Item> = [Item] extends [string] ? unknown : {readonly text: (item: Item) => string};
