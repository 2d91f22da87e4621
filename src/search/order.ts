import {lazy} from '../base/lazy.js';
import {orderOf} from './runs.js';
import {searchNow, type Search, type Standing} from './search.js';
import type {Items, Result} from './types.js';

/** `rankOf` is asked only about matches. */
export type Order = Pick<Result, 'count' | 'at' | 'rankOf'>;

/** Scrolling seldom goes beyond this many matches, and finding them skips nearly all the scoring that all would need. */
const DEEP_KEEP = 4096;

/** The order of a query that leaves nothing out. */
export function inputOrder({first, end}: Items, isReversed: boolean): Order {
  return {
    count: end - first,
    at: rank => (rank < 0 || rank >= end - first ? undefined : isReversed ? end - 1 - rank : first + rank),
    rankOf: item => (isReversed ? end - 1 - item : item - first),
  };
}

/** Starts with the standing's best matches, and searches again for more when it is asked about them. */
export function rankedOrder(search: Search, standing: Standing): Order {
  const {first, indexer} = search;
  const {count} = standing;
  const placesOf = ({runs}: Standing) => orderOf(indexer.kernel, runs, Infinity);
  const best = lazy(() => placesOf(standing));
  const deep = lazy(() => placesOf(searchNow(search, DEEP_KEEP)));
  const all = lazy(() => placesOf(searchNow(search, Infinity)));
  const allRanks = lazy(() => {
    const ranks = new Uint32Array(standing.end - first);
    all().forEach((place, rank) => (ranks[place] = rank));
    return ranks;
  });

  function at(rank: number): number | undefined {
    if (rank < 0 || rank >= count) return undefined;
    const place = best()[rank] ?? (rank < DEEP_KEEP ? deep() : all())[rank];
    return place === undefined ? undefined : first + place;
  }

  function rankOf(item: number): number | undefined {
    for (const places of [best, deep]) {
      const rank = places().indexOf(item - first);
      if (rank >= 0) return rank;
    }
    return allRanks()[item - first];
  }

  return {count, at, rankOf};
}
