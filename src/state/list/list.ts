import type {Result} from '../../search/types.js';
import type {State} from '../state.js';

/** What the pointer moves through: the matches, or in raw mode every item. */
type List = Pick<Result, 'count' | 'at' | 'rankOf'>;

export function listOf(state: State): List {
  const {options} = state;
  const {result} = state.search;
  if (!options.raw) return result;
  const {first, end} = result.items;
  const count = totalCount(state);
  return {
    count,
    at: rank => (rank < 0 || rank >= count ? undefined : options.tac ? end - 1 - rank : first + rank),
    rankOf: item => (item < first || item >= end ? undefined : options.tac ? end - 1 - item : item - first),
  };
}

export const totalCount = ({search: {result}}: State): number => Math.max(0, result.items.end - result.items.first);

export const currentItem = (state: State): number | undefined => listOf(state).at(state.list.position);

/** The items of a list in order, found only as they are asked for. */
export const itemsOf = (list: List): Iterable<number> => ({
  *[Symbol.iterator]() {
    for (let rank = 0, item; (item = list.at(rank)) !== undefined; rank++) yield item;
  },
});

/** The selection, or without one the current item. */
export function chosenItems(state: State): number[] {
  const current = currentItem(state);
  return state.list.selection.size > 0 || current === undefined ? [...state.list.selection] : [current];
}
