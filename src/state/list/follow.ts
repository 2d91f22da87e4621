// Where items have an identity, marks and the pointer follow them from one list into the next.
import type {Identity, Items} from '../../search/types.js';
import type {AbsentItem, State} from '../state.js';
import {withList, withSearch} from '../step.js';
import {currentItem, listOf} from './list.js';
import {Selection} from './marks.js';
import {keepRow} from './pointer.js';

/** Items whose negative numbers read as what was kept of the absent ones, so that `{+}` and accepting need not care. */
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

const copyOf = ({identity, text, record}: Items, item: number): AbsentItem => ({
  key: identity?.keyOf(item),
  value: identity?.valueAt?.(item),
  text: text(item),
  record: Uint8Array.from(record(item)),
});

/** For each of the keys, the items from `from` on that have it. */
function itemsByKey({first, end}: Items, {keyOf}: Identity, keys: readonly unknown[], from: number) {
  const found = new Map(keys.map((key): [unknown, number[]] => [key, []]));
  if (keys.length > 0) for (let item = Math.max(from, first); item < end; item++) found.get(keyOf(item))?.push(item);
  return found;
}

/** Gives each mark that is not in the new result's list its item there, or else keeps it as an absent one. */
function followMarks(before: State, after: State, identity: Identity, isNewList: boolean): State {
  if (!isNewList && before.list.absent.size === 0) return after;
  const old = before.search.result.items;
  const {items} = after.search.result;
  const marks = [...before.list.selection];
  const isAway = (item: number) => isNewList || item < 0;
  const keyOf = (item: number) => old.identity?.keyOf(item);
  const heirs = itemsByKey(items, identity, marks.filter(isAway).map(keyOf), after.list.comparedUpTo);
  const absent = new Map<number, AbsentItem>();

  function follow(item: number, place: number): number[] {
    if (!isAway(item)) return [item];
    // Of several items with one key, the one in the mark's old place is the likeliest to be it.
    const candidates = heirs.get(keyOf(item)) ?? [];
    const heir = candidates.splice(Math.max(0, candidates.indexOf(item)), 1);
    if (heir.length > 0 || (items.complete && !identity.keepsAbsentMarks)) return heir;
    absent.set(place - marks.length, before.list.absent.get(item) ?? copyOf(old, item));
    return [place - marks.length];
  }

  const selection = Selection.empty.with(marks.flatMap(follow));
  const result = {...after.search.result, items: includingAbsent(items, identity, absent)};
  return withList(absent.size > 0 ? withSearch(after, {result}) : after, {selection, absent});
}

function followPointer(state: State, identity: Identity, oldItem: number | undefined): State {
  const {wanted, comparedUpTo} = state.list;
  const {source, result} = state.search;
  if (wanted === undefined || result.items.generation !== source.generation) return state;
  const candidates = itemsByKey(result.items, identity, [wanted.key], comparedUpTo).get(wanted.key) ?? [];
  const item = candidates.find(candidate => candidate === oldItem) ?? candidates[0];
  const position = item === undefined ? undefined : listOf(state).rankOf(item);
  if (position !== undefined) return keepRow(withList(state, {wanted: undefined}), position);
  return result.items.complete ? withList(state, {wanted: undefined}) : state;
}

/** `after` has just received its result. The pointer follows its item only where the host has changed the items. */
export function followItems(before: State, after: State, identity: Identity): State {
  const old = before.search.result.items;
  const isNewList = old.generation !== after.search.result.items.generation;
  const marked = old.identity === undefined ? after : followMarks(before, after, identity, isNewList);
  const item = isNewList && after.search.source.from === 'host' ? currentItem(before) : undefined;
  const wanted = item === undefined ? marked.list.wanted : old.identity && {key: old.identity.keyOf(item)};
  return followPointer(withList(marked, {wanted}), identity, item);
}
