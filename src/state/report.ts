import {currentItem, totalCount} from './list/list.js';
import type {State} from './state.js';

function describe({result}: State, item: number) {
  const text = result.items.text(item);
  // The server counts characters, not UTF-16 units.
  const positions = result.positions(item).map(index => [...text.slice(0, index)].length);
  return {index: item, text, ...(positions.length > 0 && {positions})};
}

/** The state as a GET request to the server gives it. The order of the keys is fzf's. */
export function reportOf(state: State, {limit, offset}: {readonly limit: number; readonly offset: number}): object {
  const current = currentItem(state);
  const {result} = state;
  const ranks = Array.from({length: Math.max(0, Math.min(limit, result.count - offset))}, (_, index) => offset + index);
  return {
    reading: state.source.reading,
    progress: state.progress,
    query: state.editor.text,
    position: state.position,
    sort: state.options.sort,
    totalCount: totalCount(state),
    matchCount: result.count,
    current: current === undefined ? null : describe(state, current),
    matches: ranks.flatMap(rank => result.at(rank) ?? []).map(item => describe(state, item)),
    selected: [...state.selection].slice(offset, offset + limit).map(item => describe(state, item)),
  };
}
