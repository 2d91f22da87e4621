import type {KeyInput} from '../grammar/input.js';
import {visibleItems} from '../layout/scroll.js';
import {abort, accept} from './actions/exit.js';
import {applyTransform} from './actions/subjects.js';
import {actionTasks, boundTo, doNext, takeTurn} from './agenda.js';
import type {AppEvent} from './events.js';
import {onHelpKey} from './help.js';
import {listView} from './list/pointer.js';
import {onResult} from './list/results.js';
import {onMouse} from './mouse/mouse.js';
import {openIfReady} from './opening.js';
import {isPreviewEvent, onPreviewEvent} from './preview/preview.js';
import {runAgenda} from './run-agenda.js';
import {settle} from './settle.js';
import type {State} from './state.js';
import {sequence, type Change, type Step} from './step.js';

/** An event puts tasks on the agenda; the tasks run; then the search, the layout and the preview catch up. */
export function reduce(state: State, event: AppEvent): Step {
  if (state.phase === 'ended') return {state, effects: []};
  return sequence(receive(state, event), openIfReady, runAgenda, settle);
}

function receive(state: State, event: AppEvent): Change {
  if (isPreviewEvent(event)) return onPreviewEvent(state, event);
  switch (event.type) {
    case 'launch':
      return state;
    case 'key':
      return onKey({...state, lastKey: {name: event.key, text: event.text}, complaint: undefined}, event);
    case 'mouse':
      return onMouse(state, event);
    case 'paste-begin':
      return {...state, pasting: {from: state.editor.text}, lastAction: 'bracketed-paste-begin'};
    case 'paste-end':
      return onPasteEnd(state);
    case 'resize':
      return doNext({...state, terminal: event.size}, [{kind: 'event', name: 'resize'}]);
    case 'placed':
      return {...state, top: event.top};
    case 'interrupt':
      return abort(state);
    case 'tick':
      return doNext(state, [{kind: 'event', name: event.name}]);
    case 'actions':
      return doNext(state, [{kind: 'turn', calls: event.calls}]);
    case 'result':
      return onResult(state, event.result);
    case 'progress':
      return {...state, progress: event.percent};
    case 'source-failed':
      if (event.generation !== state.source.generation) return state;
      return {...state, source: {...state.source, failedCommand: event.command}};
    case 'source-stopped':
      return {...state, source: {...state.source, trouble: event.message}};
    case 'complaint':
      return {...state, complaint: event.message};
    case 'resume': {
      const resumed = {...state, parked: false};
      return event.transformed ? applyTransform(resumed, event.transformed) : resumed;
    }
    case 'transformed-in-background':
      return event.epoch === state.backgroundEpoch ? applyTransform(takeTurn(state, []), event.transformed) : state;
    case 'info-output':
      return {...state, info: {...state.info, output: event.output}};
    case 'wait-overdue':
      return {...state, waiting: state.waiting && {...state.waiting, overdue: true}};
  }
}

function onKey(state: State, {key, text}: KeyInput): Change {
  if (state.help !== undefined) return onHelpKey(state, key);
  const expected = state.options.expect.get(key);
  if (expected !== undefined) return state.waiting === undefined ? accept(state, expected) : state;
  if (state.jump !== 'off') return onJumpKey(state, text);
  const bound = boundTo(state, key);
  const calls = bound.length === 0 && text !== undefined ? [{name: 'put'}] : bound;
  return doNext(state, [{kind: 'turn', calls}]);
}

function onJumpKey(state: State, label: string | undefined): State {
  const row = label === undefined ? -1 : state.options.jumpLabels.indexOf(label);
  const target = visibleItems(listView(state))[row];
  const left: State = {...state, jump: 'off'};
  if (target === undefined) return takeTurn(left, actionTasks(boundTo(state, 'jump-cancel')));
  const calls = [...boundTo(state, 'jump'), ...(state.jump === 'accept' ? [{name: 'accept'}] : [])];
  return {...takeTurn(left, actionTasks(calls)), position: target.position};
}

function onPasteEnd(state: State): State {
  const from = state.pasting?.from ?? state.editor.text;
  return doNext({...state, pasting: undefined, lastAction: 'bracketed-paste-end'}, [{kind: 'notice-change', from}]);
}
