import type {Result} from '../../search/types.js';
import {doNext, queueChain} from '../agenda.js';
import type {State, Task} from '../state.js';
import {withChain, withList, withSearch} from '../step.js';
import {preselectValueOf} from './fields.js';
import {followItems} from './follow.js';
import {currentItem, hasResult, listOf} from './list.js';
import {pointAt} from './pointer.js';
import {isAnswered, searchAgain} from './request.js';
import {clearSelection, keepSelected, select} from './select.js';
import {findSought, followItem, idOf, pointAtItem} from './tracking.js';

export function onResult(before: State, arrived: Result): State {
  const {source, request, resultsInARow} = before.search;
  const isLatestInput = arrived.items.generation === source.generation;
  if (isLatestInput && source.dropsQuery && before.options.disabled && before.search.override === undefined) {
    return searchAgain(withSearch(before, {source: {...source, dropsQuery: false}, request: {...request, query: ''}}));
  }
  const result = source.hidesOldList && !isLatestInput ? withoutMatches(arrived) : arrived;
  const isFinal = isLatestInput && result.items.complete;
  const sought = isLatestInput ? findSought(before, result) : undefined;
  if (before.list.seeking !== undefined && isLatestInput && sought === undefined && !isFinal) {
    // The tracked item has not arrived, so the old list stays. It is marked as this request's result, or keys would
    // still wait for one after the user has cancelled the wait.
    const answered = withSearch(before, {result: {...before.search.result, request: result.request}});
    return withList(answered, {seeking: {...before.list.seeking, searchedUpTo: result.items.end}});
  }

  const received = withSearch(withList(before, isLatestInput ? {seeking: undefined} : {}), {
    result,
    source: {...source, reading: !isFinal, dropsQuery: source.dropsQuery && !isLatestInput},
    progress: 100,
    resultsInARow: resultsInARow + 1,
  });
  const state = carryOver(before, received, sought);
  if (state.phase === 'deciding') return state;
  return resumeWaiting(doNext(state, resultEvents(state, {hasLoaded: isFinal && source.reading})));
}

const withoutMatches = (result: Result): Result => ({
  ...result,
  count: 0,
  at: () => undefined,
  rankOf: () => undefined,
  matches: () => false,
});

/** Takes the pointer and the marks from the last result to the new one. */
function carryOver(before: State, after: State, sought: number | undefined): State {
  const {generation, identity, end} = after.search.result.items;
  const isSameInput = !hasResult(before) || before.search.result.items.generation === generation;
  const carried = isSameInput ? continueInput(before, after) : switchInput(before, after, sought);
  const followed = identity === undefined ? carried : followItems(before, carried, identity);
  return withList(preselect(pointAt(followed, followed.list.position)), {comparedUpTo: end});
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
  return [...events, {kind: 'check-focus'}];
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
  const fresh = withList(clearSelection(after), {absent: new Map(), comparedUpTo: 0});
  const selected = after.search.source.sync && after.options.idNth.length > 0 ? reselect(before, fresh) : fresh;
  return sought === undefined ? selected : pointAtItem(selected, sought);
}

/** Selects the matches that have the `--id-nth` fields of an item selected before, in the old order. */
function reselect(before: State, after: State): State {
  if (before.list.selection.size === 0) return after;
  const ids = [...before.list.selection].map(item => idOf(before, before.search.result.items, item));
  const newItems = new Map(ids.map((id): [string, number[]] => [id, []]));
  const {items, matches} = after.search.result;
  for (let item = items.first; item < items.end; item++) newItems.get(idOf(after, items, item))?.push(item);
  return select(after, [...newItems.values()].flat().filter(matches));
}

function preselect(state: State): State {
  const {identity, generation} = state.search.result.items;
  // In later lists the marks are carried over, and `--preselect` must not undo what the user has changed.
  if (state.options.preselect.length === 0 || (identity !== undefined && generation > 1)) return state;
  const wanted = new Set(state.options.preselect);
  const {items} = state.search.result;
  const {first, end} = items;
  const arrived = [];
  for (let item = Math.max(first, state.list.comparedUpTo); item < end; item++) {
    if (wanted.has(preselectValueOf(items, item, state.options))) arrived.push(item);
  }
  if (state.options.multi > 0 || arrived[0] === undefined) return select(state, arrived);
  // A late item moves the pointer only if no key has been pressed, and no earlier item has moved it.
  const isUntouched = state.chain.lastKey.name === '' && state.list.position === 0;
  return isUntouched ? withList(state, {position: listOf(state).rankOf(arrived[0]) ?? 0}) : state;
}

const resumeWaiting = (state: State): State =>
  state.chain.waiting !== undefined && isAnswered(state)
    ? queueChain(withChain(state, {waiting: undefined}), state.chain.waiting.tasks)
    : state;
