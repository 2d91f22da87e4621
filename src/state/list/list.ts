import type {PartialOrder, Result} from '../../search/types.js';
import type {State} from '../state.js';

/** What the pointer moves through: the matches, or in raw mode every item. */
type OrderedItems = Pick<Result, 'count' | 'at' | 'rankOf'>;

/** Thrown on reading a match that is not sorted yet. The reducer asks for the sort, and then retries the event. */
export class OrderNeeded extends Error {
  constructor(
    readonly order: PartialOrder,
    readonly rank?: number,
  ) {
    super('the matches are not ordered this far');
  }
}

/** The matches in order. The reducer reads them only through this, so that it never sets off a sort. */
export function matchesOf(result: Result): OrderedItems {
  const {partial, count} = result;
  if (partial === undefined) return result;
  return {
    count,
    at(rank) {
      if (rank < count && !partial.hasRank(rank)) throw new OrderNeeded(partial, rank);
      return result.at(rank);
    },
    rankOf(item) {
      if (!partial.hasItem(item) && result.matches(item)) throw new OrderNeeded(partial);
      return result.rankOf(item);
    },
  };
}

/** Throws unless the list is sorted up to a position. It is for code that reads the list later, outside the reducer. */
export function requireOrder(state: State, position: number): void {
  const list = listOf(state);
  list.at(Math.min(position, list.count - 1));
}

export function listOf(state: State): OrderedItems {
  const {options} = state;
  const {result} = state.search;
  if (!options.raw) return matchesOf(result);
  const {first, end} = result.items;
  const count = totalCount(state);
  return {
    count,
    at: rank => (rank < 0 || rank >= count ? undefined : options.tac ? end - 1 - rank : first + rank),
    rankOf: item => (item < first || item >= end ? undefined : options.tac ? end - 1 - item : item - first),
  };
}

/** False until the first search has ended. */
export const hasResult = ({search}: State): boolean => search.result.items.generation > 0;

export const totalCount = ({search: {result}}: State): number => Math.max(0, result.items.end - result.items.first);

export const currentItem = (state: State): number | undefined => listOf(state).at(state.list.position);

/** The items of a list in order, found only as they are asked for. */
export const itemsOf = (list: OrderedItems): Iterable<number> => ({
  *[Symbol.iterator]() {
    for (let rank = 0, item; (item = list.at(rank)) !== undefined; rank++) yield item;
  },
});

/** The selection, or without one the current item. */
export function chosenItems(state: State): number[] {
  const current = currentItem(state);
  return state.list.selection.size > 0 || current === undefined
    ? Array.from(state.list.selection.inOrder())
    : [current];
}
