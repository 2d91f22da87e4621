import {commandFor} from '../command.js';
import type {Reload} from '../effects.js';
import {startCall} from '../keymap.js';
import type {SourceState, State} from '../state.js';
import {emit, withDue, withList, withSearch, withSource, type Change} from '../step.js';
import {needsSearch} from './request.js';
import {seekCurrentItem} from './tracking.js';

export const newSource = (generation: number, from: SourceState['from']): SourceState => ({
  generation,
  from,
  sync: false,
  isAwaited: false,
  isYoung: from === 'walker' || from === 'parent-folder' || from === 'same-folder',
  query: undefined,
  hidesOldList: false,
  dropsQuery: false,
  reading: true,
  failedCommand: undefined,
  trouble: undefined,
});

/** Where the first list comes from: a reload that is bound to `start`, or else the query or the host. */
export function firstReload(state: State): Reload {
  const call = startCall(state.options);
  const own = state.search.listsByQuery ? 'query' : 'host';
  const from = call === undefined ? own : call.name === 'walk' ? 'walker' : 'command';
  return {from, command: commandFor(state, call?.argument ?? ''), sync: false};
}

/** Asks for a new list, made from the query or taken from the host program. */
export const listAgain = (state: State): State =>
  withDue(state, {
    reload: {from: state.search.listsByQuery ? 'query' : 'host', command: commandFor(state, ''), sync: false},
  });

/** Where the query makes the list, another query calls for another list, which starts at its top. */
export function followQuery(state: State): State {
  const {listsByQuery, source} = state.search;
  if (!listsByQuery || source.query === state.editor.text) return state;
  return listAgain(withList(state, {position: 0, offset: 0}));
}

function sourceFor(state: State, {from, command, sync, isAwaited = false}: Reload): SourceState {
  const {source, request} = state.search;
  return {
    ...newSource(source.generation + 1, from),
    sync,
    isAwaited,
    query: from === 'query' ? command.query : undefined,
    dropsQuery: state.options.disabled && request.query !== '',
  };
}

export function startReload(state: State): Change {
  const {reload} = state.chain.due;
  if (reload === undefined || state.editor.beforePaste !== undefined) return state;
  const source = sourceFor(state, reload);
  const started = withDue(withSearch(seekCurrentItem(state), {source}), {reload: undefined});
  const {generation, isYoung} = source;
  const timer = isYoung ? [{type: 'start-walk-timer'} as const] : [];
  return emit(started, {type: 'reload', ...reload, generation, options: state.options}, ...timer);
}

/** As in fzf, a search that comes after a `reload` and before its first line finds nothing. */
export function hideOldList(state: State): State {
  const {source, result} = state.search;
  const isPending = source.from === 'command' && !source.sync && result.items.generation < source.generation;
  if (!isPending || state.chain.due.reload !== undefined || !needsSearch(state)) return state;
  return withSource(state, {hidesOldList: true});
}
