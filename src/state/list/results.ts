import type {Result} from '../../search/types.js';
import {doNext, takeTurn} from '../agenda.js';
import type {State, Task} from '../state.js';
import {withChain, withList, withSearch} from '../step.js';
import {valueOf} from './fields.js';
import {currentItem, listOf} from './list.js';
import {pointAt} from './pointer.js';
import {isAnswered} from './request.js';
import {clearSelection, keepSelected, select} from './selection.js';
import {findSought, followItem, identityOf, pointAtItem} from './tracking.js';

export function onResult(before: State, result: Result): State {
  const isLatestInput = result.items.generation === before.search.source.generation;
  const isFinal = isLatestInput && result.items.complete;
  const sought = isLatestInput ? findSought(before, result) : undefined;
  if (before.list.seeking !== undefined && isLatestInput && sought === undefined && !isFinal) {
    return withList(before, {seeking: {...before.list.seeking, searchedUpTo: result.items.end}});
  }

  const source = {...before.search.source, reading: !isFinal};
  const received = withList(
    withSearch(before, {result, source, progress: 100}),
    isLatestInput ? {seeking: undefined} : {},
  );
  const isSameInput = result.items.generation === before.search.result.items.generation;
  const carried =
    isSameInput || before.search.result.items.generation === 0
      ? continueInput(before, received)
      : switchInput(before, received, sought);
  const state = preselect(pointAt(carried, carried.list.position));
  if (state.phase === 'deciding') return state;
  return resumeWaiting(doNext(state, resultEvents(state, {hasLoaded: isFinal && before.search.source.reading})));
}

/** The events that a result fires, in fzf's order. */
export function resultEvents({search: {source, result}}: State, {hasLoaded}: {readonly hasLoaded: boolean}): Task[] {
  const isFinal = !source.reading;
  const fires = {
    load: hasLoaded,
    zero: isFinal && result.count === 0,
    one: isFinal && result.count === 1,
    result: true,
    'result-final': isFinal,
  };
  const events = Object.entries(fires).flatMap(([name, isDue]): Task[] => (isDue ? [{kind: 'event', name}] : []));
  return [...events, {kind: 'notice-focus'}];
}

function continueInput(before: State, after: State): State {
  const {items, request, matches} = after.search.result;
  // `--tail` and more header lines take items away from the front.
  const kept =
    items.first > before.search.result.items.first ? keepSelected(after, item => item >= items.first) : after;
  const selected = request.withNth === before.search.result.request.withNth ? kept : keepSelected(kept, matches);
  const item = currentItem(before);
  if (request.headerLines === before.search.result.request.headerLines || item === undefined) {
    return followItem(before, selected);
  }
  return withList(selected, {position: listOf(selected).rankOf(item) ?? 0});
}

function switchInput(before: State, after: State, sought: number | undefined): State {
  const fresh = withList(clearSelection(after), {preselectedUpTo: 0});
  const selected = after.search.source.sync && after.options.idNth.length > 0 ? reselect(before, fresh) : fresh;
  return sought === undefined ? selected : pointAtItem(selected, sought);
}

/** Selects the matches that have the identity of an item selected before, in the old order. */
function reselect(before: State, after: State): State {
  if (before.list.selection.size === 0) return after;
  const identities = [...before.list.selection].map(item => identityOf(before, before.search.result.items, item));
  const heirs = new Map(identities.map((identity): [string, number[]] => [identity, []]));
  const {items, matches} = after.search.result;
  for (let item = items.first; item < items.end; item++) heirs.get(identityOf(after, items, item))?.push(item);
  return select(after, [...heirs.values()].flat().filter(matches));
}

function preselect(state: State): State {
  if (state.options.preselect.length === 0) return state;
  const wanted = new Set(state.options.preselect);
  const {items} = state.search.result;
  const {first, end} = items;
  const arrived = [];
  for (let item = Math.max(first, state.list.preselectedUpTo); item < end; item++) {
    if (wanted.has(valueOf(items, item, state.options))) arrived.push(item);
  }
  if (state.options.multi > 0 || arrived[0] === undefined)
    return withList(select(state, arrived), {preselectedUpTo: end});
  // An item that arrives late does not take the pointer from someone who has begun to choose.
  const position = state.chain.lastKey.name === '' ? listOf(state).rankOf(arrived[0]) : undefined;
  return withList(state, {position: position ?? state.list.position, preselectedUpTo: Infinity});
}

const resumeWaiting = (state: State): State =>
  state.chain.waiting !== undefined && isAnswered(state)
    ? takeTurn(withChain(state, {waiting: undefined}), state.chain.waiting.tasks)
    : state;
