import type {KeyInput} from '../grammar/input.js';
import {visibleItems} from '../layout/scroll.js';
import type {Options} from '../options/options.js';
import {abort, accept, end, refuse} from './actions/exit.js';
import {applySelection} from './actions/selection.js';
import {applyTransform} from './actions/subjects.js';
import {actionTasks, boundTo, callsOfKey, cancelJump, doNext, queueChain} from './agenda.js';
import {withHostQuery} from './editor.js';
import {type AppEvent, type ResumeEvent} from './events.js';
import {buildKeymap, intervalsOf} from './keymap.js';
import {awaitItems} from './list/follow.js';
import {OrderNeeded} from './list/list.js';
import {listView} from './list/pointer.js';
import {onResult} from './list/results.js';
import {clearSelection, select} from './list/select.js';
import {listAgain, needsNewEngine, onDrawn, onInputOverdue} from './list/source.js';
import {onMouse} from './mouse/mouse.js';
import {openIfReady} from './opening.js';
import {chosenKey, closeOverlay, onOverlayKey} from './overlay/keys.js';
import {onPreviewEvent} from './preview/preview.js';
import {runAgenda} from './run-agenda.js';
import {settle} from './settle.js';
import type {Overlay, State} from './state.js';
import {
  emit,
  sequence,
  showError,
  withChain,
  withEditor,
  withList,
  withOptions,
  withPreview,
  withScreen,
  withSearch,
  withSource,
  type Change,
  type Step,
} from './step.js';
import {isInput} from './typeahead.js';

/**
 * An event puts tasks on the agenda, and they run. Then the search, the layout and the preview are brought up to date.
 */
export function reduce(state: State, event: AppEvent): Step {
  if (state.phase === 'ended') return {state, effects: []};
  const {postponed} = state.search;
  if (event.type === 'ordered' && postponed) return reduce(withSearch(state, {postponed: undefined}), postponed);
  try {
    return sequence(
      receive(isInput(event) ? withSearch(state, {resultsInARow: 0}) : state, event),
      openIfReady,
      runAgenda,
      settle,
    );
  } catch (error) {
    if (!(error instanceof OrderNeeded)) throw error;
    // Nothing has happened yet, since the reducer is pure, so the whole event can be taken again.
    return emit(withSearch(state, {postponed: event}), {type: 'order', order: error.order, rank: error.rank});
  }
}

function receive(state: State, event: AppEvent): Change {
  switch (event.type) {
    case 'launch':
    case 'ordered':
      return state;
    case 'key':
      return state.overlay === undefined ? onKey(state, event) : onKeyInOverlay(state, state.overlay, event);
    case 'mouse':
      return onMouse(state, event);
    case 'paste-begin':
      return withChain(withEditor(state, {beforePaste: state.editor.text}), {lastAction: 'bracketed-paste-begin'});
    case 'paste-end':
      return onPasteEnd(state);
    case 'resize':
      return doNext(withScreen(state, {terminal: event.size}), [{kind: 'event', name: 'resize'}]);
    case 'placed':
      return withScreen(state, {top: event.top});
    case 'interrupt':
      return end(state, {kind: 'abort', query: event.query ?? state.editor.text});
    case 'tick':
      return doNext(state, [{kind: 'event', name: event.name}]);
    case 'actions':
      return doNext(state, [{kind: 'chain', calls: event.calls}]);
    case 'query':
      return doNext(withHostQuery(state, event.text), [{kind: 'check-change', from: state.editor.text}]);
    case 'options':
      return onOptions(state, event.changed);
    case 'items':
      return listAgain(withSearch(state, {listsByQuery: event.listsByQuery}));
    case 'host': {
      const {hasRenderer, itemHeight, validates} = event;
      return withPreview({...state, host: {itemHeight, validates}}, {hasRenderer});
    }
    case 'initial-marks':
      return awaitItems(state, event.marks);
    case 'drawn':
      return onDrawn(state);
    case 'input-overdue':
      return onInputOverdue(state, event.generation);
    case 'input-arrived':
      return withSearch(state, {hasInput: true});
    case 'result':
      return onResult(state, event.result);
    case 'progress':
      return withSearch(state, {progress: event.percent});
    case 'source-failed':
      if (event.generation !== state.search.source.generation) return state;
      return withSource(state, {failedCommand: event.command});
    case 'source-stopped':
      return withSource(state, {error: event.message});
    case 'error':
      return showError(state, event.message);
    case 'resume':
      return onResume(withChain(state, {parked: undefined}), event);
    case 'transformed-in-background': {
      const {epoch, subject, typed} = event.request;
      if (epoch !== state.chain.backgroundEpoch) return state;
      return applyTransform(queueChain(state, []), {subject, output: event.output}, typed);
    }
    case 'preview-output':
    case 'preview-delayed':
      return onPreviewEvent(state, event);
    case 'info-output':
      return withScreen(state, {info: {...state.screen.info, output: event.output}});
    case 'wait-overdue':
      return withChain(state, {waiting: state.chain.waiting && {...state.chain.waiting, overdue: true}});
  }
}

function onKeyInOverlay(state: State, overlay: Overlay, input: KeyInput): Change {
  if (input.key === 'ctrl-c') return abort(state);
  const chosen = chosenKey(state, input);
  return chosen === undefined ? onOverlayKey(state, overlay, input) : onKey(closeOverlay(state), chosen);
}

function onKey(before: State, input: KeyInput): Change {
  const {key, text} = input;
  const state = withScreen(withChain(before, {lastKey: {name: key, text}}), {error: undefined});
  const expected = state.options.expect.get(key);
  if (expected !== undefined) return state.chain.waiting === undefined ? accept(state, expected) : state;
  if (state.list.jump !== 'off') return onJumpKey(state, text);
  return doNext(state, [{kind: 'chain', calls: callsOfKey(state, input)}]);
}

function onJumpKey(state: State, label: string | undefined): State {
  const row = label === undefined ? -1 : state.options.jumpLabels.indexOf(label);
  const target = visibleItems(listView(state))[row];
  if (target === undefined) return cancelJump(state);
  const calls = [...boundTo(state, 'jump'), ...(state.list.jump === 'accept' ? [{name: 'accept'}] : [])];
  return withList(queueChain(state, actionTasks(calls)), {jump: 'off', position: target.position});
}

function onResume(state: State, {transformed, selected, refusal}: ResumeEvent): State {
  if (transformed !== undefined) return applyTransform(state, transformed, state.chain.lastKey.text);
  if (selected !== undefined) return applySelection(state, selected);
  return refusal === undefined ? state : refuse(state, refusal);
}

function onPasteEnd(state: State): State {
  const from = state.editor.beforePaste ?? state.editor.text;
  const ended = withChain(withEditor(state, {beforePaste: undefined}), {lastAction: 'bracketed-paste-end'});
  return doNext(ended, [{kind: 'check-change', from}]);
}

/** Applies only the options that the host has changed, so that what actions did to the others is kept. */
function onOptions(before: State, changed: Partial<Options>): Change {
  const options = {...before.initial.options, ...changed};
  let state = withOptions({...before, initial: {...before.initial, options}}, changed);
  if (needsNewEngine(before.options, state.options)) state = listAgain(state);
  const {selection} = state.list;
  if (selection.size > state.options.multi) state = select(clearSelection(state), selection);
  if (!('bind' in changed || 'history' in changed)) return state;
  const keymap = buildKeymap(options);
  const rebound = {...state, keymap, initial: {options, keymap}};
  return state.phase === 'deciding' ? rebound : emit(rebound, intervalsOf(keymap));
}
