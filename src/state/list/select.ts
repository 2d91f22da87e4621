import type {State} from '../state.js';
import {withList} from '../step.js';
import {Selection} from './selection.js';

const withSelection = (state: State, selection: Selection): State => withList(state, {selection});

/** Selects as many of the items, in order, as the limit allows. */
export const select = (state: State, items: Iterable<number>): State =>
  withSelection(state, state.list.selection.with(items, state.options.multi));

export const deselect = (state: State, items: Iterable<number>): State =>
  withSelection(state, state.list.selection.without(items));

export const keepSelected = (state: State, stays: (item: number) => boolean): State =>
  withSelection(state, state.list.selection.filter(stays));

export const clearSelection = (state: State): State => withSelection(state, Selection.empty);
