import {clamp} from '../base/geometry.js';
import type {Options} from '../options/options.js';
import {firstRows, isMultiRow} from './item-rows.js';
import type {Layout} from './layout.js';
import {thumbLength, type Thumb} from './thumb.js';

export type ListView = {
  readonly layout: Layout;
  readonly options: Options;
  readonly count: number;
  /** The current item's place in the list. */
  readonly position: number;
  /** The first position that is shown. */
  readonly offset: number;
  /** Asked only while items can take several rows. */
  readonly textAt: (position: number) => string;
  /** The rows of each item, where a program draws them in the place of their text. */
  readonly itemHeight?: number | undefined;
};

type VisibleItem = {
  readonly position: number;
  /** How many of the list's rows come before it, in the list's direction. */
  readonly row: number;
  /** How many rows of its text, and of the gap after it, are shown. */
  readonly rows: number;
  readonly gapRows: number;
  /** Whether its text has more rows than are shown. */
  readonly isCut: boolean;
};

const areTall = ({options, itemHeight}: ListView) => (itemHeight === undefined ? isMultiRow(options) : itemHeight > 1);

export const itemsSpanRows = (view: ListView): boolean => view.options.gap > 0 || areTall(view);

/** The rows of an item's text, counted no further than `limit`. */
function textRows({layout, options, textAt, itemHeight}: ListView, position: number, limit: number): number {
  if (itemHeight !== undefined) return Math.min(itemHeight, limit);
  return isMultiRow(options) ? firstRows(textAt(position), limit, layout.columns.text, options).length : 1;
}

/** The rows that an item takes, gap included. Counting stops once it is taller than the list. */
export const itemRows = (view: ListView, position: number): number =>
  textRows(view, position, view.layout.list.height + 1) + view.options.gap;

type RowsAt = (position: number) => number;

/** Caches the heights: scrolling asks about the same few items many times, and each answer means wrapping a text. */
function memoizedRows(view: ListView): RowsAt {
  const known = new Map<number, number>();
  return position => {
    const rows = known.get(position) ?? itemRows(view, position);
    known.set(position, rows);
    return rows;
  };
}

/** How many items fit whole from the offset on and, if the list ends early, before it. */
function fittingItems(view: ListView, offset: number, rowsAt: RowsAt): number {
  const {layout, count} = view;
  if (!itemsSpanRows(view)) return layout.list.height;
  let room = layout.list.height;
  let found = 0;
  for (; found < count; found++) {
    room -= rowsAt(offset + found < count ? offset + found : count - 1 - found);
    if (room < 0) break;
  }
  return Math.max(1, found);
}

function adjustOffset(view: ListView, from: number, scrollOff: number, rowsAt: RowsAt): number {
  const {count, position} = view;
  const {height} = view.layout.list;
  const fitting = fittingItems(view, from, rowsAt);
  const lowest = Math.max(0, position - fitting + 1);
  const highest = Math.max(0, Math.min(position, count - fitting));
  const context = Math.min(scrollOff, height >> 1);

  let offset = clamp(from, lowest, highest);
  let before = 0;
  for (let earlier = offset; earlier < position; earlier++) before += rowsAt(earlier);
  const after = () => height - before - rowsAt(position);
  while (offset > lowest && before < context && after() >= context) before += rowsAt(--offset);
  while (offset < highest && after() < context && before >= context) before -= rowsAt(offset++);
  return offset;
}

/** The offset nearest to the present one that shows the current item with `scrollOff` rows around it. */
export function constrainOffset(view: ListView, scrollOff = view.options.scrollOff): number {
  if (view.count === 0) return 0;
  const rowsAt = itemsSpanRows(view) ? memoizedRows(view) : () => 1;
  let offset = clamp(view.offset, 0, view.count);
  // A new offset brings other items into view, whose heights may call for another. The limit ends any oscillation.
  for (let round = 0; round < view.layout.list.height; round++) {
    const adjusted = adjustOffset(view, offset, scrollOff, rowsAt);
    if (adjusted === offset) break;
    offset = adjusted;
  }
  return offset;
}

export function visibleItems(view: ListView): VisibleItem[] {
  const {height} = view.layout.list;
  const items: VisibleItem[] = [];
  for (let position = view.offset, row = 0; position < view.count && row < height; position++) {
    const room = height - row;
    const needed = textRows(view, position, room + 1);
    const rows = Math.min(needed, room);
    const gapRows = Math.min(view.options.gap, room - rows);
    items.push({position, row, rows, gapRows, isCut: needed > room});
    row += rows + gapRows;
  }
  return items;
}

/** The mean height of a screenful of items near the offset, as an estimate for the whole list. */
function typicalRows(view: ListView): number {
  const {options, count, offset} = view;
  const {height} = view.layout.list;
  const first = Math.max(0, Math.min(offset, count - height - 1));
  const sampled = Math.min(height, count - first);
  if (!areTall(view) || sampled <= 0) return 1;
  let rows = 0;
  for (let position = first; position < first + sampled; position++) rows += textRows(view, position, height);
  return Math.floor(rows / sampled) + options.gap;
}

/** The scrollbar's thumb, in the list's direction, unless all items fit. */
export function scrollbar(view: ListView): Thumb | undefined {
  const {count, offset} = view;
  const {height} = view.layout.list;
  const perItem = typicalRows(view);
  const total = count * perItem;
  if (total <= height || height === 0) return undefined;
  const length = thumbLength(height, total);
  const start = count === height ? 0 : Math.floor(((height * perItem - length) * offset) / (total - height));
  return {start: Math.min(height - length, start), length};
}
