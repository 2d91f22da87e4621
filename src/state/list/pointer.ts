import {clamp} from '../../base/geometry.js';
import {constrainOffset, type ListView} from '../../layout/scroll.js';
import {layoutOf} from '../layout.js';
import type {State} from '../state.js';
import {withList} from '../step.js';
import {listOf} from './list.js';

/** As seen on the screen. */
export type Way = 'up' | 'down';

/** 1 toward the end of the list, -1 toward its start. */
export type Direction = 1 | -1;

/** The default layout grows upward, so there `up` goes toward the end of the list. */
export const along = ({options}: State, way: Way): Direction =>
  (way === 'up') === (options.layout === 'default') ? 1 : -1;

export function listView(state: State): ListView {
  const {options} = state;
  const {position, offset} = state.list;
  const list = listOf(state);
  const textAt = (rank: number) => {
    const item = list.at(rank);
    return item === undefined ? '' : state.search.result.items.text(item);
  };
  return {
    layout: layoutOf(state),
    options,
    count: list.count,
    position,
    offset,
    textAt,
    itemHeight: state.host.itemHeight,
  };
}

export const pointAt = (state: State, position: number): State =>
  withList(state, {position: clamp(position, 0, listOf(state).count - 1)});

/** Clamps the pointer to the list, and scrolls so that it is in view. */
export function scrollToPointer(state: State, scrollOff?: number): State {
  const pointed = pointAt(state, state.list.position);
  return withList(pointed, {offset: Math.min(pointed.list.position, constrainOffset(listView(pointed), scrollOff))});
}

/** Moves the pointer by one item. Under `--cycle` it wraps around at the ends. */
export function stepPointer(state: State, direction: Direction): State {
  const {count} = listOf(state);
  const next = state.list.position + direction;
  return pointAt(state, state.options.cycle && count > 0 ? (next + count) % count : next);
}

/** Moves the pointer to a position of a changed list, and keeps it on its row of the screen. */
export const keepRow = (state: State, position: number): State =>
  withList(state, {position, offset: Math.max(0, position - (state.list.position - state.list.offset))});
