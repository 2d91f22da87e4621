import type {Place} from '../text/place.js';
import type {Delimiter} from './delimiter.js';
import type {FieldRange} from './fields.js';

/** A shell command as the reducer asks for it: the template, and all that its placeholders may refer to. */
export type Command = {
  readonly template: string;
  readonly query: string;
  readonly prompt: string;
  /** The value of `{fzf:action}`. */
  readonly action: string;
  /** Item numbers, as are `selected` and `listed`. */
  readonly current: number | undefined;
  /** In the order of selecting. */
  readonly selected: Iterable<number>;
  /** For `{*}`, in list order. Lazy, since it can be millions long. */
  readonly listed: Iterable<number>;
  readonly items: {
    readonly record: (item: number) => Uint8Array;
    /** Under `--table`, in place of cutting the record by the delimiter. */
    readonly cells?: (item: number, ranges: readonly FieldRange[], keepsSpace?: boolean) => Uint8Array;
    readonly place?: (item: number) => Place;
  };
  readonly delimiter: Delimiter;
  /** What ends each value in the file for `{f}`. */
  readonly separator: string;
  /** Whether every item placeholder acts as if it had `+`. */
  readonly forcesSelection?: boolean;
  /** The `FZF_*` variables that describe the finder's state. */
  readonly environment: Readonly<Record<string, string>>;
};

export const withVariables = (command: Command, added: Command['environment'] | undefined): Command => ({
  ...command,
  environment: {...command.environment, ...added},
});
