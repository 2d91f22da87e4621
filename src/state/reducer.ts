import type {KeyInput} from '../grammar/input.js';
import {visibleItems} from '../layout/scroll.js';
import {abort, accept} from './actions/exit.js';
import {applyTransform} from './actions/subjects.js';
import {actionTasks, boundTo, cancelJump, doNext, takeTurn} from './agenda.js';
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
import {
  complain,
  sequence,
  withChain,
  withEditor,
  withList,
  withScreen,
  withSearch,
  withSource,
  type Change,
  type Step,
} from './step.js';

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
      return onKey(
        withScreen(withChain(state, {lastKey: {name: event.key, text: event.text}}), {complaint: undefined}),
        event,
      );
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
      return abort(state);
    case 'tick':
      return doNext(state, [{kind: 'event', name: event.name}]);
    case 'actions':
      return doNext(state, [{kind: 'turn', calls: event.calls}]);
    case 'result':
      return onResult(state, event.result);
    case 'progress':
      return withSearch(state, {progress: event.percent});
    case 'source-failed':
      if (event.generation !== state.search.source.generation) return state;
      return withSource(state, {failedCommand: event.command});
    case 'source-stopped':
      return withSource(state, {trouble: event.message});
    case 'complaint':
      return complain(state, event.message);
    case 'resume': {
      const resumed = withChain(state, {parked: undefined});
      return event.transformed ? applyTransform(resumed, event.transformed, state.chain.lastKey.text) : resumed;
    }
    case 'transformed-in-background': {
      const {epoch, subject, typed} = event.request;
      if (epoch !== state.chain.backgroundEpoch) return state;
      return applyTransform(takeTurn(state, []), {subject, output: event.output}, typed);
    }
    case 'info-output':
      return withScreen(state, {info: {...state.screen.info, output: event.output}});
    case 'wait-overdue':
      return withChain(state, {waiting: state.chain.waiting && {...state.chain.waiting, overdue: true}});
  }
}

function onKey(state: State, {key, text}: KeyInput): Change {
  if (state.help !== undefined) return onHelpKey(state, key);
  const expected = state.options.expect.get(key);
  if (expected !== undefined) return state.chain.waiting === undefined ? accept(state, expected) : state;
  if (state.list.jump !== 'off') return onJumpKey(state, text);
  const bound = boundTo(state, key);
  const calls = bound.length === 0 && text !== undefined ? [{name: 'put'}] : bound;
  return doNext(state, [{kind: 'turn', calls}]);
}

function onJumpKey(state: State, label: string | undefined): State {
  const row = label === undefined ? -1 : state.options.jumpLabels.indexOf(label);
  const target = visibleItems(listView(state))[row];
  if (target === undefined) return cancelJump(state);
  const calls = [...boundTo(state, 'jump'), ...(state.list.jump === 'accept' ? [{name: 'accept'}] : [])];
  return withList(takeTurn(state, actionTasks(calls)), {jump: 'off', position: target.position});
}

function onPasteEnd(state: State): State {
  const from = state.editor.beforePaste ?? state.editor.text;
  const ended = withChain(withEditor(state, {beforePaste: undefined}), {lastAction: 'bracketed-paste-end'});
  return doNext(ended, [{kind: 'notice-change', from}]);
}
