import type {Options} from '../options/options.js';
import {outputOf, outputOfAll} from '../search/output.js';
import type {Ending} from '../state/effects.js';
import {Status} from './program.js';

export type CommandResult = {
  readonly status: number;
  readonly query: string;
  /** The `--expect` key, or empty. */
  readonly key: string;
  /** What is printed before the items: the query, the key and the strings of `print(…)`, as far as asked for. */
  readonly preamble: readonly string[];
  /** The chosen items, after `--accept-nth`. */
  readonly records: () => Uint8Array[];
  /** All that the command prints. It is read piece by piece, since millions of items may be chosen. */
  readonly output: Iterable<Uint8Array>;
};

export function commandResultOf(ending: Ending, options: Options): CommandResult {
  const nothing = {status: Status.ok, query: ending.query, key: '', preamble: [], records: () => [], output: []};
  const line = (text: string) => Buffer.from(text + (options.print0 ? '\0' : '\n'));
  switch (ending.kind) {
    case 'abort':
      return {...nothing, status: Status.aborted};
    case 'become':
      return nothing;
    case 'print-query':
      return {...nothing, preamble: [ending.query], output: [line(ending.query)]};
    case 'accept':
    case 'selection':
    case 'answer': {
      const {query, key, printed, chosen, items, status} = ending;
      if (status !== undefined) return {...nothing, status};
      const preamble = [...(options.printQuery ? [query] : []), ...(options.expect.size > 0 ? [key] : []), ...printed];
      return {
        status: chosen.length > 0 || ending.kind === 'selection' ? Status.ok : Status.noMatch,
        query,
        key,
        preamble,
        records: () => chosen.map(item => Buffer.from(outputOf(items, item, options))),
        output: {
          *[Symbol.iterator]() {
            yield* preamble.map(line);
            yield* outputOfAll(items, {count: chosen.length, at: rank => chosen[rank]}, options);
          },
        },
      };
    }
  }
}
