import {useEffect, useMemo} from 'react';
import {attempt} from '../base/attempt.js';
import {haveSameStatus} from '../layout/lines/item-status.js';
import {drawItem} from '../layout/lines/item.js';
import {renderRows} from '../layout/lines/rows.js';
import type {Look} from '../layout/theme/theme.js';
import type {State} from '../state/state.js';
import {readItem, type ListEntry} from '../state/view/list.js';

/** Some screenfuls, after which all are forgotten. */
const MOST_REMEMBERED = 500;
/** Long enough for the terminal to take the frame, and shorter than any key's repeat. */
const REST_MS = 5;

function rememberRows(result: State['result'], look: Look): (entry: ListEntry) => string {
  const {layout, options, theme} = look;
  const drawn = new Map<number, {readonly entry: ListEntry; readonly rows: string}>();
  return entry => {
    // An item is kept both with the pointer and without.
    const key = entry.isCurrent ? -1 - entry.item : entry.item;
    const known = drawn.get(key);
    if (known !== undefined && haveSameStatus(known.entry, entry)) return known.rows;
    const spans = drawItem(readItem(result, entry.item, options), entry, look);
    const rows = renderRows(spans, layout.columns.row, theme.boxes.list.background, options);
    if (drawn.size >= MOST_REMEMBERED) drawn.clear();
    drawn.set(key, {entry, rows});
    return rows;
  };
}

/**
 * Gives the rows of an item and of the gap after it. Only items that change are drawn anew. A memoised component for
 * each would do the same, but React takes longer to pass over a screenful of those than to draw two.
 */
export function useItemRows(result: State['result'], look: Look, upcoming: Iterable<ListEntry>) {
  const rowsOf = useMemo(() => rememberRows(result, look), [result, look]);
  // Between keys, the likely next rows are drawn ahead. A failure here comes again when they are due.
  useEffect(() => {
    const timer = setTimeout(() => attempt(() => Array.from(upcoming, rowsOf)), REST_MS);
    return () => clearTimeout(timer);
  }, [upcoming, rowsOf]);
  return rowsOf;
}
