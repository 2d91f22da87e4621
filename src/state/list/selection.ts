import type {State} from '../state.js';

// A selection that has not changed stays the same object: that is how `multi` and the preview tell.
const withSelection = (state: State, selection: ReadonlySet<number>): State =>
  selection.size === state.selection.size ? state : {...state, selection};

/** Selects as many of the items, in order, as the limit allows. */
export function select(state: State, items: Iterable<number>): State {
  const selection = new Set(state.selection);
  for (const item of items) {
    if (selection.size >= state.options.multi) break;
    selection.add(item);
  }
  return withSelection(state, selection);
}

export const keepSelected = (state: State, stays: (item: number) => boolean): State =>
  withSelection(state, new Set([...state.selection].filter(stays)));

export const deselect = (state: State, item: number): State => keepSelected(state, other => other !== item);

export const clearSelection = (state: State): State => withSelection(state, new Set());
