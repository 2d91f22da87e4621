import type {ShownItem} from '../../layout/lines/item.js';
import {scrollbar, visibleItems, type ListView} from '../../layout/scroll.js';
import {NO_THUMB, type Thumb} from '../../layout/thumb.js';
import type {Result} from '../../search/types.js';
import {layoutOf} from '../layout.js';
import {listOf} from '../list/list.js';
import {listView} from '../list/pointer.js';
import type {State} from '../state.js';

/** Whether two states agree in all that `rowsInView` and `viewportOf` read. */
export const haveSameList = (one: State, other: State): boolean =>
  one.list === other.list &&
  one.search.result === other.search.result &&
  one.initial === other.initial &&
  one.options === other.options &&
  one.screen === other.screen &&
  one.host === other.host &&
  one.preview.isForcedOpen === other.preview.isForcedOpen &&
  one.preview.hasRenderer === other.preview.hasRenderer;

type ItemText = Pick<ShownItem, 'text' | 'styledText' | 'badge' | 'anchor' | 'positions'> & {readonly isMatch: boolean};

/** Several screenfuls of items. The cache is cleared when it is full. */
const MOST_CACHED = 500;
const itemsRead = new WeakMap<Result, Map<number, ItemText>>();

/** An item is read once for each result, so that its row gets the same props again and is not drawn anew. */
function readItem(result: Result, item: number, isRaw: boolean): ItemText {
  const cache = itemsRead.get(result) ?? new Map<number, ItemText>();
  const known = cache.get(item);
  if (known !== undefined) return known;
  const {items, request} = result;
  // Only raw mode lists items that do not match.
  const isMatch = !isRaw || result.matches(item);
  const positions =
    isMatch && (request.regex ? request.query : request.query.trim()) !== '' ? result.positions(item) : undefined;
  const read = {
    text: items.text(item),
    styledText: items.styledText(item),
    badge: items.badge?.(item),
    anchor: items.anchor?.(item),
    positions,
    isMatch,
  };
  if (cache.size >= MOST_CACHED) cache.clear();
  itemsRead.set(result, cache.set(item, read));
  return read;
}

/** The items in view, in the list's order. */
export function rowsInView(state: State) {
  const {options} = state;
  const {jump, selection} = state.list;
  const list = listOf(state);
  // `isAlternate` flips on every row when the list scrolls by one, which redraws them all. So it is set only if used.
  const {'alt-bg': altBackground, 'alt-gutter': altGutter} = options.color.entries;
  const alternates = jump !== 'off' || altBackground !== undefined || altGutter !== undefined;
  return visibleItems(listView(state)).map(({position, rows, gapRows, isCut}, place) => {
    const index = list.at(position) ?? 0;
    const {text, styledText, badge, anchor, positions, isMatch} = readItem(state.search.result, index, options.raw);
    const isCurrent = position === state.list.position;
    const cutEnd: ShownItem['cutAt'] = options.layout === 'default' && !isCurrent ? 'start' : 'end';
    return {
      index,
      text,
      styledText,
      badge,
      anchor,
      positions,
      isMatch,
      isCurrent,
      isSelected: selection.has(index),
      isAlternate: alternates && place % 2 === 1,
      jumpLabel: jump === 'off' ? undefined : options.jumpLabels.charAt(place),
      height: rows,
      gapHeight: gapRows,
      cutAt: isCut ? cutEnd : undefined,
    };
  });
}

export function viewportOf(state: State) {
  const {options} = state;
  const layout = layoutOf(state);
  const {width, height} = layout.list;
  const thumb = layout.columns.scrollbar === 0 ? undefined : thumbFromTop(listView(state));
  return {width, height, isUpward: options.layout === 'default', gap: options.gap, thumb};
}

function thumbFromTop(view: ListView): Thumb {
  const {options, layout} = view;
  const {start, length} = (options.scrollbar === '' ? undefined : scrollbar(view)) ?? NO_THUMB;
  return {start: options.layout === 'default' ? layout.list.height - start - length : start, length};
}
