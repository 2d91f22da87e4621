import {lazy} from '../base/lazy.js';
import {withResolvers} from '../base/promises.js';
import {orderInSteps, orderOf} from './runs.js';
import {Scheduler, type Progress} from './scheduler.js';
import {continueSearch, noMatchesYet, type Search, type TopMatches} from './search.js';
import {runToEnd} from './steps.js';
import type {Items, Result} from './types.js';

/** `rankOf` is asked only about matches. */
export type Order = Pick<Result, 'count' | 'at' | 'rankOf' | 'partial'> & {readonly cancel?: () => void};

/**
 * Scrolling seldom goes beyond this many matches, and finding them skips nearly all the scoring that all would need.
 */
const DEEP_KEEP = 4096;

/** The order of a query that leaves nothing out. */
export function inputOrder({first, end}: Items, isReversed: boolean): Order {
  return {
    count: end - first,
    at: rank => (rank < 0 || rank >= end - first ? undefined : isReversed ? end - 1 - rank : first + rank),
    rankOf: item => (isReversed ? end - 1 - item : item - first),
  };
}

/** Starts with the best matches, and searches again for more when they are wanted. */
export function rankedOrder(search: Search, top: TopMatches): Order {
  const {first, indexer} = search;
  const {count} = top;
  const best = lazy(() => orderOf(indexer.kernel, top.runs, Infinity));
  let further: Uint32Array | undefined;
  const known = () => further ?? best();
  const allRanks = lazy(() => {
    const ranks = new Uint32Array(top.end - first);
    const places = known();
    for (let rank = 0; rank < places.length; rank++) ranks[places[rank] ?? 0] = rank;
    return ranks;
  });
  const cancellers = new Set<() => void>();

  const keepFor = (rank = known().length) => (rank < DEEP_KEEP ? DEEP_KEEP : Infinity);
  const hasRank = (rank: number) => rank < known().length;
  const hasItem = (item: number) => known().length === count || known().includes(item - first);

  function* orderFurther(rank?: number): Generator<Progress, Uint32Array> {
    const {runs} = yield* continueSearch(search, noMatchesYet(first), keepFor(rank));
    const places = yield* orderInSteps(indexer.kernel, runs, Infinity);
    if (places.length > known().length) further = places;
    return places;
  }

  function extend(rank?: number): Promise<void> {
    const done = withResolvers<undefined>();
    const scheduler = new Scheduler({onDone: () => done.resolve(undefined), onError: done.reject});
    const cancel = () => {
      scheduler.cancel();
      done.resolve(undefined);
    };
    cancellers.add(cancel);
    scheduler.start(orderFurther(rank));
    return done.promise.finally(() => cancellers.delete(cancel));
  }

  function at(rank: number): number | undefined {
    if (rank < 0 || rank >= count) return undefined;
    if (!hasRank(rank)) runToEnd(orderFurther(rank));
    return first + (known()[rank] ?? 0);
  }

  function rankOf(item: number): number | undefined {
    while (!hasItem(item)) runToEnd(orderFurther());
    return known().length > DEEP_KEEP ? allRanks()[item - first] : known().indexOf(item - first);
  }

  return {count, at, rankOf, partial: {hasRank, hasItem, extend}, cancel: () => cancellers.forEach(cancel => cancel())};
}
