import type {ItemStatus} from '../../layout/lines/item-status.js';
import type {ItemText} from '../../layout/lines/item.js';
import {scrollbar, visibleItems} from '../../layout/scroll.js';
import type {Thumb} from '../../layout/thumb.js';
import type {Result} from '../../search/types.js';
import {listOf} from '../list/list.js';
import {listView} from '../list/pointer.js';
import type {State} from '../state.js';

export type ListContent = {
  /** The items in view, in the list's order. */
  readonly entries: readonly (ItemStatus & {readonly position: number; readonly item: number})[];
  readonly usedRows: number;
  readonly thumb: Thumb;
};

const NO_THUMB: Thumb = {start: 0, length: 0};

/** All of the state that `listContent` reads. */
const LIST_KEYS = ['options', 'layout', 'result', 'position', 'offset', 'selection', 'jump'] as const;

export const haveSameList = (one: State, other: State): boolean => LIST_KEYS.every(key => one[key] === other[key]);

export function listContent(state: State): ListContent {
  const {options, jump, selection} = state;
  const list = listOf(state);
  const view = listView(state);
  // Every item changes sides when the list scrolls by one, so it is told its side only if that shows.
  const {'alt-bg': altBackground, 'alt-gutter': altGutter} = options.color.entries;
  const alternates = jump !== 'off' || altBackground !== undefined || altGutter !== undefined;
  const entries = visibleItems(view).map(({position, rows, gapRows, isCut}, index) => {
    const item = list.at(position) ?? 0;
    return {
      position,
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
  return {
    entries,
    usedRows: entries.reduce((total, {rows, gapRows}) => total + rows + gapRows, 0),
    thumb: (options.scrollbar === '' ? undefined : scrollbar(view)) ?? NO_THUMB,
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
