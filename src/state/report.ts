import {decodeLine} from '../text/decode.js';
import {currentItem, totalCount} from './list/list.js';
import type {State} from './state.js';

function describe({search: {result}}: State, item: number) {
  const shown = result.items.text(item);
  // The server counts characters, not UTF-16 units.
  const positions = result.positions(item).map(index => [...shown.slice(0, index)].length);
  return {index: item, text: decodeLine(result.items.record(item)), ...(positions.length > 0 && {positions})};
}

/** The state as a GET request to the server gives it. The order of the keys is fzf's. */
export function reportOf(state: State, {limit, offset}: {readonly limit: number; readonly offset: number}): object {
  const current = currentItem(state);
  const {result} = state.search;
  const ranks = Array.from({length: Math.max(0, Math.min(limit, result.count - offset))}, (_, index) => offset + index);
  return {
    reading: state.search.source.reading,
    progress: state.search.progress,
    query: state.editor.text,
    position: state.list.position,
    sort: state.options.sort,
    totalCount: totalCount(state),
    matchCount: result.count,
    current: current === undefined ? null : describe(state, current),
    matches: ranks.flatMap(rank => result.at(rank) ?? []).map(item => describe(state, item)),
    selected: Array.from(state.list.selection.inOrder().subarray(offset, offset + limit), item =>
      describe(state, item),
    ),
  };
}
