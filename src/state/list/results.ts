import type {Result} from '../../search/types.js';
import {doNext, takeTurn} from '../agenda.js';
import type {State, Task} from '../state.js';
import {currentItem, listOf} from './list.js';
import {pointAt} from './pointer.js';
import {isAnswered} from './request.js';
import {clearSelection, keepSelected, select} from './selection.js';
import {findSought, followItem, identityOf, pointAtItem} from './tracking.js';

export function onResult(before: State, result: Result): State {
  const isLatestInput = result.items.generation === before.source.generation;
  const isFinal = isLatestInput && result.items.complete;
  const sought = isLatestInput ? findSought(before, result) : undefined;
  if (before.seeking !== undefined && isLatestInput && sought === undefined && !isFinal) {
    return {...before, seeking: {...before.seeking, searchedUpTo: result.items.end}};
  }

  const source = {...before.source, reading: !isFinal};
  const received = {...before, result, source, progress: 100, seeking: isLatestInput ? undefined : before.seeking};
  const isSameInput = result.items.generation === before.result.items.generation;
  const carried =
    isSameInput || before.result.items.generation === 0
      ? continueInput(before, received)
      : switchInput(before, received, sought);
  const state = preselect(pointAt(carried, carried.position));
  if (state.phase === 'deciding') return state;
  return resumeWaiting(doNext(state, resultEvents(state, {hasLoaded: isFinal && before.source.reading})));
}

/** The events that a result fires, in fzf's order. */
export function resultEvents({source, result}: State, {hasLoaded}: {readonly hasLoaded: boolean}): Task[] {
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
  const {items, request, matches} = after.result;
  // `--tail` and more header lines take items away from the front.
  const kept = items.first > before.result.items.first ? keepSelected(after, item => item >= items.first) : after;
  const selected = request.withNth === before.result.request.withNth ? kept : keepSelected(kept, matches);
  const item = currentItem(before);
  if (request.headerLines === before.result.request.headerLines || item === undefined) {
    return followItem(before, selected);
  }
  return {...selected, position: listOf(selected).rankOf(item) ?? 0};
}

function switchInput(before: State, after: State, sought: number | undefined): State {
  const fresh = {...clearSelection(after), preselectedUpTo: 0};
  const selected = after.source.sync && after.options.idNth.length > 0 ? reselect(before, fresh) : fresh;
  return sought === undefined ? selected : pointAtItem(selected, sought);
}

/** Selects the matches that have the identity of an item selected before, in the old order. */
function reselect(before: State, after: State): State {
  if (before.selection.size === 0) return after;
  const identities = [...before.selection].map(item => identityOf(before, before.result.items, item));
  const heirs = new Map(identities.map((identity): [string, number[]] => [identity, []]));
  const {items, matches} = after.result;
  for (let item = items.first; item < items.end; item++) heirs.get(identityOf(after, items, item))?.push(item);
  return select(after, [...heirs.values()].flat().filter(matches));
}

function preselect(state: State): State {
  if (state.options.preselect.length === 0) return state;
  const wanted = new Set(state.options.preselect);
  const {first, end, text} = state.result.items;
  const arrived = [];
  for (let item = Math.max(first, state.preselectedUpTo); item < end; item++) {
    if (wanted.has(text(item))) arrived.push(item);
  }
  return {...select(state, arrived), preselectedUpTo: end};
}

const resumeWaiting = (state: State): State =>
  state.waiting !== undefined && isAnswered(state)
    ? takeTurn({...state, waiting: undefined}, state.waiting.tasks)
    : state;
