// Where items have an identity, marks and the pointer follow them from one list into the next.
import type {Identity, Items} from '../../search/types.js';
import type {State} from '../state.js';
import {withList, withSearch} from '../step.js';
import {currentItem, listOf} from './list.js';
import {keepRow} from './pointer.js';
import {Selection, type AbsentItem} from './selection.js';

/** Adds the absent items under their negative numbers, so that `{+}` and accepting treat them like any other. */
function includingAbsent(items: Items, identity: Identity, absent: ReadonlyMap<number, AbsentItem>): Items {
  return {
    ...items,
    text: item => absent.get(item)?.text ?? items.text(item),
    record: item => absent.get(item)?.record ?? items.record(item),
    records: undefined,
    identity: {
      ...identity,
      keyOf: item => (item < 0 ? absent.get(item)?.key : identity.keyOf(item)),
      valueAt: item => (item < 0 ? absent.get(item)?.value : identity.valueAt?.(item)),
    },
  };
}

/**
 * Before the first list arrives, selects the items as absent ones. Without `--multi`, the first is to get the pointer.
 */
export function awaitItems(state: State, items: readonly AbsentItem[]): State {
  const [first] = items;
  if (first === undefined) return state;
  if (state.options.multi === 0) return withList(state, {wanted: {key: first.key, value: first.value}});
  const marked = items.slice(0, state.options.multi);
  const absent = new Map(marked.map((item, place) => [place - marked.length, item]));
  const {result} = state.search;
  const noItems = includingAbsent(result.items, {keyOf: () => undefined, keepsAbsentMarks: true}, absent);
  const selection = Selection.empty.with(absent.keys());
  return withList(withSearch(state, {result: {...result, items: noItems}}), {selection, absent});
}

const copyOf = ({identity, text, record}: Items, item: number): AbsentItem => ({
  key: identity?.keyOf(item),
  value: identity?.valueAt?.(item),
  text: text(item),
  record: Uint8Array.from(record(item)),
});

/** For each of the keys, the items from `from` on that have it. */
function itemsByKey({first, end}: Items, {keyOf, find}: Identity, keys: readonly unknown[], from: number) {
  const found = new Map(keys.map((key): [unknown, number[]] => [key, []]));
  const start = keys.length > 0 ? Math.max(from, first) : end;
  if (find !== undefined) for (const [item, key] of find(keys, start)) found.get(key)?.push(item);
  else for (let item = start; item < end; item++) found.get(keyOf(item))?.push(item);
  return found;
}

/** Of several items with one key, picks the old one: that with the identical value, or else with the same number. */
function placeOfSameItem(
  candidates: readonly number[],
  item: number | undefined,
  value: unknown,
  {valueAt}: Identity,
): number {
  const inPlace = candidates.findIndex(candidate => candidate === item);
  const hasValue = (candidate: number) => valueAt?.(candidate) === value;
  if (item !== undefined && inPlace >= 0 && hasValue(item)) return inPlace;
  const withValue = candidates.findIndex(hasValue);
  return Math.max(0, withValue < 0 ? inPlace : withValue);
}

/** Moves each mark to the item with the same key in the new list. A mark without one is kept as an absent item. */
function followMarks(before: State, after: State, identity: Identity, isNewList: boolean): State {
  if (!isNewList && before.list.absent.size === 0) return after;
  const old = before.search.result.items;
  const {items} = after.search.result;
  const marks = [...before.list.selection];
  const isAway = (item: number) => isNewList || item < 0;
  const keyOf = (item: number) => old.identity?.keyOf(item);
  const newItems = itemsByKey(items, identity, marks.filter(isAway).map(keyOf), after.list.comparedUpTo);
  const absent = new Map<number, AbsentItem>();

  // `isGone` may read the disk, so it is called only once for each list.
  const hasJustEnded = isNewList || !old.complete;
  const isDropped = (item: number) => !identity.keepsAbsentMarks || (hasJustEnded && identity.isGone?.(keyOf(item)));

  function follow(item: number, place: number): number[] {
    if (!isAway(item)) return [item];
    const candidates = newItems.get(keyOf(item)) ?? [];
    const found = candidates.splice(placeOfSameItem(candidates, item, old.identity?.valueAt?.(item), identity), 1);
    if (found.length > 0 || (items.complete && isDropped(item))) return found;
    absent.set(place - marks.length, before.list.absent.get(item) ?? copyOf(old, item));
    return [place - marks.length];
  }

  const selection = Selection.empty.with(marks.flatMap(follow));
  const result = {...after.search.result, items: includingAbsent(items, identity, absent)};
  return withList(absent.size > 0 ? withSearch(after, {result}) : after, {selection, absent});
}

/** Keeps the pointer on the wanted item until the input has ended, since later items may be ranked ahead of it. */
function followPointer(state: State, identity: Identity, oldItem: number | undefined): State {
  const {wanted, comparedUpTo} = state.list;
  const {source, result} = state.search;
  if (wanted === undefined || result.items.generation !== source.generation) return state;
  const candidates =
    wanted.item === undefined
      ? (itemsByKey(result.items, identity, [wanted.key], comparedUpTo).get(wanted.key) ?? [])
      : [wanted.item];
  const item = candidates[placeOfSameItem(candidates, oldItem, wanted.value, identity)];
  const position = item === undefined ? undefined : listOf(state).rankOf(item);
  const waiting = withList(state, {wanted: result.items.complete ? undefined : {key: wanted.key, item}});
  if (position === undefined) return waiting;
  // A host's list keeps the pointer on its screen row. A folder scrolls only as far as it must to show the pointer.
  return source.from === 'host' ? keepRow(waiting, position) : withList(waiting, {position});
}

/** `after` has just received its result. The pointer follows its item only where the host has changed the items. */
export function followItems(before: State, after: State, identity: Identity): State {
  const old = before.search.result.items;
  const isNewList = old.generation !== after.search.result.items.generation;
  const marked = old.identity === undefined ? after : followMarks(before, after, identity, isNewList);
  const item = isNewList && after.search.source.from === 'host' ? currentItem(before) : undefined;
  // Once the item has been found, the pointer follows it only while the list and the query stay the same.
  const isSame = !isNewList && before.search.result.request.query === after.search.result.request.query;
  const stillWanted = isSame || marked.list.wanted?.item === undefined ? marked.list.wanted : undefined;
  const wanted =
    item === undefined
      ? stillWanted
      : old.identity && {key: old.identity.keyOf(item), value: old.identity.valueAt?.(item)};
  return followPointer(withList(marked, {wanted}), identity, item);
}
