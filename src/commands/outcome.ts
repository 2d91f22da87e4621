import type {Options} from '../options/options.js';
import {outputOf} from '../search/output.js';
import type {Ending} from '../state/effects.js';
import {Status} from './status.js';

export type Outcome = {
  readonly status: number;
  readonly query: string;
  /** The `--expect` key, or empty. */
  readonly key: string;
  /** What is printed before the items: the query, the key and the strings of `print(…)`, as far as asked for. */
  readonly preamble: readonly string[];
  /** The chosen items, after `--accept-nth`. */
  readonly records: readonly Uint8Array[];
};

export function outcomeOf(ending: Ending, options: Options): Outcome {
  const nothing = {status: Status.ok, query: ending.query, key: '', preamble: [], records: []};
  switch (ending.kind) {
    case 'abort':
      return {...nothing, status: Status.aborted};
    case 'become':
      return nothing;
    case 'print-query':
      return {...nothing, preamble: [ending.query]};
    case 'accept':
    case 'selection':
    case 'answer': {
      const {query, key, printed, chosen, items, status} = ending;
      if (status !== undefined) return {...nothing, status};
      return {
        status: chosen.length > 0 || ending.kind === 'selection' ? Status.ok : Status.noMatch,
        query,
        key,
        preamble: [...(options.printQuery ? [query] : []), ...(options.expect.size > 0 ? [key] : []), ...printed],
        records: chosen.map(item => Buffer.from(outputOf(items, item, options))),
      };
    }
  }
}
