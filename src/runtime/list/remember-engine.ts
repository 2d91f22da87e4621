import {findRecords, itemRange} from '../../search/find-records.js';
import {frontOf, promote} from '../../search/promote.js';
import type {EngineListener, EngineSettings, Result} from '../../search/types.js';
import type {ByteString} from '../../text/byte-string.js';
import type {CreateEngine} from './wrap-engine.js';

/** The remembered items found so far in one input, with their weights. `end` is how far it has been scanned. */
type RememberedItems = {readonly generation: number; end: number; readonly weights: Map<number, number>};

/** A list may repeat one line any number of times, and every copy would be scored again on each key. */
const MOST_KNOWN = 5000;

/** Wraps any engine for `--remember`. It moves remembered items to the front of the results. */
export function withRemembered(create: CreateEngine, weights: ReadonlyMap<ByteString, number>): CreateEngine {
  return (settings: EngineSettings, listener: EngineListener) => {
    let known: RememberedItems = {generation: 0, end: 0, weights: new Map()};

    function scanNewItems(result: Result): void {
      const {items} = result;
      if (known.generation !== items.generation) known = {generation: items.generation, end: 0, weights: new Map()};
      // `--filter` keeps only its matches, so only they can be read.
      const fresh = settings.exhaustive ? result : itemRange(Math.max(known.end, items.first), items.end);
      known.end = items.end;
      for (const item of known.weights.keys()) if (item < items.first) known.weights.delete(item);
      for (const [item, record] of findRecords(items, fresh, weights)) {
        if (known.weights.size < MOST_KNOWN) known.weights.set(item, weights.get(record) ?? 0);
      }
    }

    function onResult(result: Result): void {
      if (settings.exhaustive && !result.items.complete) return listener.onResult(result);
      scanNewItems(result);
      const front = frontOf(result, known.weights);
      listener.onResult(front.length === 0 ? result : {...result, ...promote(result, front)});
    }

    return create(settings, {...listener, onResult});
  };
}
