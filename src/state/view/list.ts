import type {ItemStatus} from '../../layout/lines/item-status.js';
import type {ItemText} from '../../layout/lines/item.js';
import {scrollbar, visibleItems, type ListView} from '../../layout/scroll.js';
import type {Thumb} from '../../layout/thumb.js';
import type {Result} from '../../search/types.js';
import {listOf} from '../list/list.js';
import {listView} from '../list/pointer.js';
import type {State} from '../state.js';

export type ListEntry = ItemStatus & {readonly item: number};

export type ListContent = {
  /** The items in view, in the list's order. */
  readonly entries: readonly ListEntry[];
  /** What the next key is likely to show. It is worked out only when it is asked for. */
  readonly upcoming: Iterable<ListEntry>;
  readonly usedRows: number;
  readonly thumb: Thumb;
};

const NO_THUMB: Thumb = {start: 0, length: 0};

/** All of the state that `listContent` reads. */
const LIST_KEYS = ['options', 'layout', 'result', 'position', 'offset', 'selection', 'jump'] as const;

export const haveSameList = (one: State, other: State): boolean => LIST_KEYS.every(key => one[key] === other[key]);

function entriesIn(state: State, view: ListView): ListEntry[] {
  const {options, jump, selection} = state;
  const list = listOf(state);
  // Every item changes sides when the list scrolls by one, so it is told its side only if that shows.
  const {'alt-bg': altBackground, 'alt-gutter': altGutter} = options.color.entries;
  const alternates = jump !== 'off' || altBackground !== undefined || altGutter !== undefined;
  return visibleItems(view).map(({position, rows, gapRows, isCut}, index) => {
    const item = list.at(position) ?? 0;
    return {
      item,
      rows,
      gapRows,
      isCut,
      isCurrent: position === state.position,
      isSelected: selection.has(item),
      isAlternate: alternates && index % 2 === 1,
      jumpLabel: jump === 'off' ? undefined : options.jumpLabels.charAt(index),
    };
  });
}

/** The pointer one item further either way and, once the list has been scrolled, the screenful that follows. */
function* entriesAfter(state: State, view: ListView, entries: readonly ListEntry[]): Generator<ListEntry> {
  const place = entries.findIndex(entry => entry.isCurrent);
  for (const entry of entries.slice(Math.max(0, place - 1), place + 2)) yield {...entry, isCurrent: !entry.isCurrent};
  if (view.offset > 0) yield* entriesIn(state, {...view, offset: view.offset + entries.length});
}

export function listContent(state: State): ListContent {
  const view = listView(state);
  const entries = entriesIn(state, view);
  return {
    entries,
    upcoming: {[Symbol.iterator]: () => entriesAfter(state, view, entries)},
    usedRows: entries.reduce((total, {rows, gapRows}) => total + rows + gapRows, 0),
    thumb: (state.options.scrollbar === '' ? undefined : scrollbar(view)) ?? NO_THUMB,
  };
}

/** Only raw mode lists items that do not match. */
export function readItem(result: Result, item: number, {ansi, raw}: State['options']): ItemText {
  const text = result.items.text(item);
  const isMatch = !raw || result.matches(item);
  const isSearched = isMatch && result.request.query.trim() !== '';
  return {
    text,
    styledText: ansi ? result.items.styledText(item) : text,
    positions: isSearched ? result.positions(item) : undefined,
    isMatch,
  };
}
