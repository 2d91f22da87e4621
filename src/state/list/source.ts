import type {Options} from '../../options/options.js';
import {commandFor} from '../command.js';
import type {Reload} from '../effects.js';
import {startCall} from '../keymap.js';
import type {SourceState, State} from '../state.js';
import {emit, withDue, withList, withSearch, withSource, type Change} from '../step.js';
import {needsSearch, searchAgain} from './request.js';
import {seekCurrentItem} from './tracking.js';

/** The options that an engine is created with. The others that bear on a search come with each request. */
const ENGINE_OPTIONS: readonly (keyof Options)[] = [
  'extended',
  'exact',
  'case',
  'literal',
  'algo',
  'scheme',
  'tiebreak',
  'tac',
  'delimiter',
  'ansi',
  'tail',
  'threads',
];

export const needsNewEngine = (before: Options, after: Options): boolean =>
  ENGINE_OPTIONS.some(name => before[name] !== after[name]);

export const newSource = (generation: number, from: SourceState['from']): SourceState => ({
  generation,
  from,
  sync: false,
  isAwaited: from !== 'start' && from !== 'command',
  waitingKeys: from === 'walker' || from === 'parent-folder' || from === 'same-folder' ? 'searching' : 'none',
  query: undefined,
  hidesOldList: false,
  dropsQuery: false,
  reading: true,
  failedCommand: undefined,
  error: undefined,
});

/** Where the first list comes from: a reload that is bound to `start`, or else the query or the host. */
export function firstReload(state: State): Reload {
  const call = startCall(state.options);
  const own = state.search.listsByQuery ? 'query' : 'host';
  const from = call === undefined ? own : call.name === 'walk' ? 'walker' : 'command';
  return {from, command: commandFor(state, call?.argument ?? ''), sync: call?.name === 'reload-wait'};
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

function sourceFor(state: State, {from, command, sync, isAwaited}: Reload): SourceState {
  const {source, request} = state.search;
  return {
    ...newSource(source.generation + 1, from),
    sync,
    ...(isAwaited && {isAwaited}),
    query: from === 'query' ? command.query : undefined,
    dropsQuery: state.options.disabled && request.query !== '',
  };
}

export function startReload(state: State): Change {
  const {reload} = state.chain.due;
  if (reload === undefined || state.editor.beforePaste !== undefined) return state;
  const source = sourceFor(state, reload);
  const started = withDue(withSearch(seekCurrentItem(state), {source}), {reload: undefined});
  const {generation} = source;
  const timer = source.waitingKeys === 'none' ? [] : [{type: 'start-input-timer', generation} as const];
  return emit(started, {type: 'reload', ...reload, generation, options: state.options}, ...timer);
}

/** Whether keys that read the list wait for the end of the input just now. */
export function awaitsInputEnd({search: {source}, editor, list}: State): boolean {
  if (!source.reading || source.waitingKeys === 'none') return false;
  return source.waitingKeys === 'all' || editor.text !== '' || list.wanted !== undefined;
}

/** Keys are no longer typed blind. A browser's first list is a walk, and is still waited for like any other. */
export const onDrawn = (state: State): State =>
  state.search.source.waitingKeys === 'all'
    ? withSource(state, {waitingKeys: state.options.browse ? 'searching' : 'none'})
    : state;

export function onInputOverdue(state: State, generation: number): State {
  const {source} = state.search;
  if (generation !== source.generation || source.waitingKeys === 'none') return state;
  // The last result may be from before some of the input that has arrived.
  return withSource(awaitsInputEnd(state) ? searchAgain(state) : state, {waitingKeys: 'none'});
}

/** As in fzf, a search that comes after a `reload` and before its first line finds nothing. */
export function hideOldList(state: State): State {
  const {source, result} = state.search;
  const isPending = source.from === 'command' && !source.sync && result.items.generation < source.generation;
  if (!isPending || state.chain.due.reload !== undefined || !needsSearch(state)) return state;
  return withSource(state, {hidesOldList: true});
}

/** What `--grep` searches for. While its results are filtered fuzzily, that query has been put aside. */
export const grepQuery = ({search, editor}: State): string => (search.listsByQuery ? editor.text : editor.spare);

/** A refreshed list replaces the old one only when it is whole, so that the pointer can stay where it is. */
export function grepAgain(state: State, {isRefresh} = {isRefresh: false}): State {
  const command = {...commandFor(state, ''), query: grepQuery(state)};
  return withDue(isRefresh ? state : withList(state, {position: 0}), {
    reload: {from: 'query', command, sync: isRefresh},
  });
}
