// Puts remembered items ahead in a result's order.
import type {Result} from './types.js';

type Ranking = Pick<Result, 'at' | 'rankOf'>;

/** A remembered match may fall short of the best score by this share of it, and still go ahead. */
const TOLERANCE = 0.1;

/** The remembered items that go ahead, the most used first. */
export function frontOf(result: Result, weights: ReadonlyMap<number, number>): number[] {
  const {query, sort, regex} = result.request;
  // The matches of an expression keep the order of the input.
  if (regex === true && query !== '') return [];
  const matches = [...weights].filter(([item]) => result.matches(item));
  const byUse = matches.sort(([, one], [, other]) => other - one).map(([item]) => item);
  if (byUse.length === 0 || query.trim() === '') return byUse;
  // Without sorting there is no best match to compare with.
  if (!sort) return [];
  const best = result.qualityOf(result.at(0) ?? 0);
  return byUse.filter(item => {
    const {typos, score} = result.qualityOf(item);
    return typos <= best.typos && score >= best.score - TOLERANCE * Math.abs(best.score);
  });
}

/**
 * The order with some of its items moved to the front. Their old ranks are found by reading the order only as far as
 * it is asked about, since asking for the rank of a poor match would sort every match.
 */
export function promote(order: Ranking, front: readonly number[]): Ranking {
  const frontRanks = new Map(front.map((item, rank) => [item, rank]));
  /** For each moved item that has been met, how many of the others come before it. */
  const gaps: number[] = [];
  let read = 0;

  function readWhile(isNeeded: () => boolean): void {
    for (let item; gaps.length < front.length && isNeeded() && (item = order.at(read)) !== undefined; read++) {
      if (frontRanks.has(item)) gaps.push(read - gaps.length);
    }
  }

  function at(rank: number): number | undefined {
    if (rank < front.length) return front[rank];
    const place = rank - front.length;
    readWhile(() => read - gaps.length <= place);
    return order.at(place + gaps.findLastIndex(gap => gap <= place) + 1);
  }

  function rankOf(item: number): number | undefined {
    if (frontRanks.has(item)) return frontRanks.get(item);
    const old = order.rankOf(item);
    if (old === undefined) return undefined;
    readWhile(() => read < old);
    return old + front.length - gaps.filter((gap, moved) => gap + moved < old).length;
  }

  return {at, rankOf};
}
