import type {Items, Result} from '../../search/types.js';
import type {State} from '../state.js';
import {withList} from '../step.js';
import {fieldsOf} from './fields.js';
import {currentItem, listOf, matchesOf} from './list.js';
import {keepRow} from './pointer.js';

export const isTracking = (state: State): boolean => state.options.track || state.list.trackedItem !== undefined;

/** What `--id-nth` recognises an item by, across a reload. */
export const idOf = ({options}: State, items: Items, item: number): string =>
  fieldsOf(items, item, options.idNth, options);

/** `track-current` lasts until the pointer is on another item. */
export const dropStaleTracking = (state: State): State =>
  state.list.trackedItem === undefined || state.list.trackedItem === currentItem(state)
    ? state
    : withList(state, {trackedItem: undefined});

/** At the start of a reload: notes which item is to get the pointer back. */
export function seekCurrentItem(state: State): State {
  const item = currentItem(state);
  if (!isTracking(state) || state.options.idNth.length === 0 || item === undefined) return state;
  return withList(state, {seeking: {id: idOf(state, state.search.result.items, item), searchedUpTo: 0}});
}

/** Among the matches that have not been looked at yet, the first in the list with the id that is sought. */
export function findSought(state: State, result: Result): number | undefined {
  if (state.list.seeking === undefined) return undefined;
  const {id, searchedUpTo} = state.list.seeking;
  let best: {item: number; rank: number} | undefined;
  for (let item = Math.max(searchedUpTo, result.items.first); item < result.items.end; item++) {
    const rank = idOf(state, result.items, item) === id ? matchesOf(result).rankOf(item) : undefined;
    if (rank !== undefined && rank < (best?.rank ?? Infinity)) best = {item, rank};
  }
  return best?.item;
}

export function pointAtItem(state: State, item: number): State {
  const position = listOf(state).rankOf(item);
  if (position !== undefined) {
    return keepRow(withList(state, {trackedItem: state.list.trackedItem === undefined ? undefined : item}), position);
  }
  if (state.list.trackedItem === undefined) return state;
  return withList(state, {trackedItem: undefined, position: state.list.position - state.list.offset, offset: 0});
}

/** Moves the pointer to its item's new position in the same input. After an empty list, it tracks the first match. */
export function followItem(before: State, after: State): State {
  if (!isTracking(before)) return after;
  const {options} = after;
  const {result} = after.search;
  const isReversed = options.tac && (result.request.query === '' || !result.request.sort);
  const item = currentItem(before) ?? matchesOf(result).at(isReversed ? result.count - 1 : 0);
  return item === undefined ? after : pointAtItem(after, item);
}
