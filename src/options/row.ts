import type {ActionCatalog} from '../grammar/bindings.js';
import type {BorderStyle} from '../grammar/borders.js';

/** Where the value of a spelling comes from. Every kind but `none` can also be given after `=`. */
export type ValueSyntax =
  | 'none'
  /** The next word, whatever it looks like. */
  | 'required'
  /** The next word, unless it starts with `-` or `+`. */
  | 'optional-text'
  /** The next word, if it starts with a digit. */
  | 'optional-number'
  /** Never the next word. */
  | 'optional-attached'
  /** The next words, for as long as they name folders. */
  | 'folders';

/** What a value may depend on, besides its own text. */
export type ParseContext = {
  readonly actions: ActionCatalog;
  /** What a border option without a value means, which `--style` can change. */
  readonly plainBorder: BorderStyle;
};

/** How one spelling gives an option its value. `Input` is what a caller of the library may write for it. */
export type ValueReader<Value, Input = unknown> = {
  readonly syntax: ValueSyntax;
  readonly placeholder?: string;
  /** The fixed values, or the words from which a value is made, for the manual and for completion. */
  readonly choices?: readonly string[];
  /** Never set: it only carries the type. */
  readonly input?: Input;
  /** `texts` is empty if no value was given, and has several members only for `folders`. */
  read(this: void, texts: readonly string[], previous: Value, context: ParseContext): Value;
};

export type Spelling<Value, Input = unknown> = ValueReader<Value, Input> & {
  /** A spelling without help, such as an opposite, is only named beside the one before it. */
  readonly help?: string;
  readonly aliases?: readonly string[];
};

export type Spellings<Value> = Readonly<Record<string, Spelling<Value>>>;

/** One member of `Options`, and all the spellings that set it. */
export type OptionRow<Value = unknown, Names = Spellings<Value>> = {readonly initial: Value; readonly spellings: Names};

export type ValuesOf<Table extends Readonly<Record<string, OptionRow>>> = {
  readonly [Key in keyof Table]: Table[Key]['initial'];
};

export const row = <Value, Names extends Spellings<NoInfer<Value>>>(
  initial: Value,
  spellings: Names,
): OptionRow<Value, Names> => ({initial, spellings});

/** Adds help, and other names, to a way of reading a value. */
export const spelling = <Value, Input>(
  {syntax, placeholder, choices, read}: ValueReader<Value, Input>,
  help?: string,
  ...aliases: string[]
): Spelling<Value, Input> => ({syntax, placeholder, choices, read, help, aliases});

/** A spelling that takes no value and always gives the same one. */
export const sets = <const Value>(value: Value, help?: string, ...aliases: string[]) =>
  spelling<Value, boolean>({syntax: 'none', read: () => value}, help, ...aliases);

type Opposite<Name> = Name extends `--no-${infer Rest}`
  ? `--${Rest}`
  : Name extends `--${infer Rest}`
    ? `--no-${Rest}`
    : never;

export const oppositeOf = <Name extends string>(name: Name) =>
  (name.startsWith('--no-') ? name.replace('--no-', '--') : name.replace('--', '--no-')) as Opposite<Name>;

const named = <Name extends string, Value>(name: Name, value: Value) => ({[name]: value}) as Record<Name, Value>;

/** An option with one spelling, which takes a value. */
export const valued = <Name extends string, Value, Input, Initial extends Value | undefined>(
  name: Name,
  reader: ValueReader<Value, Input>,
  initial: Initial,
  help: string,
  ...aliases: string[]
): OptionRow<Value | Extract<Initial, undefined>, Record<Name, Spelling<Value, Input>>> => ({
  initial: initial as Value | Extract<Initial, undefined>,
  spellings: named(name, spelling(reader, help, ...aliases)),
});

/** As `valued`, with a `--no-` spelling that restores the initial value. */
export const negatable = <Name extends string, Value, Input, Initial extends Value | undefined>(
  name: Name,
  reader: ValueReader<Value, Input>,
  initial: Initial,
  help: string,
) => {
  const plain = valued(name, reader, initial, help);
  return {...plain, spellings: {...plain.spellings, ...named(oppositeOf(name), sets(initial))}};
};

/** A switch and its opposite. The one that is named here is the one that changes the initial value. */
export const flag = <Name extends string>(name: Name, help: string) => {
  const initial = name.startsWith('--no-');
  return {initial, spellings: {...named(name, sets(!initial, help)), ...named(oppositeOf(name), sets(initial))}};
};

/** The initial value of an option that is unset until it is given. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- Naming the type is all that it is for.
export const unset = <Value>(): Value | undefined => undefined;

/** An initial value, with the type of all the values that the option can have. */
export const initially = <Value>(value: Value): Value => value;
