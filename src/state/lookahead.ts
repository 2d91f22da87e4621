// Predicts what the queued keys will do, so that their letters are echoed at once and an abort need not wait.

import {scrollQuery} from '../layout/query.js';
import {editingActions} from './actions/editing.js';
import {actionTable} from './actions/index.js';
import {isHeld} from './agenda.js';
import {queryView} from './editor.js';
import type {AppEvent} from './events.js';
import type {EditorState, State} from './state.js';
import {toStep, withEditor} from './step.js';
import {aborts, callsOf, decides, isDecisive, isInput, needOfCalls} from './typeahead.js';

/** The queued inputs whose effect is certain. There are none during an overlay, a jump, a `wait` or a shell command. */
function foreseeable(state: State, waiting: readonly AppEvent[]): readonly AppEvent[] {
  const {agenda, parked} = state.chain;
  const isAside = state.overlay !== undefined || state.list.jump !== 'off' || isHeld(state) || parked === 'command';
  if (isAside || agenda.some(task => task.kind === 'action' && isDecisive(task.call))) return [];
  const inputs = [state.search.postponed ?? [], waiting].flat().filter(isInput);
  const end = inputs.findIndex(event => decides(state, event));
  return end < 0 ? inputs : inputs.slice(0, end);
}

function editAhead(state: State, event: AppEvent): State {
  if (event.type === 'query') return withEditor(state, {text: event.text, cursor: event.text.length});
  const typed = event.type === 'key' ? event.text : undefined;
  return callsOf(state, event).reduce((edited, call) => {
    const action = actionTable[call.name];
    const isEdit =
      Object.values(editingActions).some(({run}) => run === action?.run) && needOfCalls(state, [call]) === 'nothing';
    return isEdit && action ? toStep(action.run(edited, call.argument ?? '', {call, within: [], typed})).state : edited;
  }, state);
}

/** The query as it will be once the waiting keys have had their turn. This is how typing is echoed meanwhile. */
export function echoedEditor(state: State, waiting: readonly AppEvent[]): EditorState {
  const edited = foreseeable(state, waiting).reduce(editAhead, state);
  return edited === state ? state.editor : {...edited.editor, offset: scrollQuery(queryView(edited))};
}

/**
 * If a queued key aborts, returns an `interrupt` for it, so that it need not wait for a search or a host's function.
 */
export function abortOutOfTurn(state: State, waiting: readonly AppEvent[]): AppEvent | undefined {
  const inputs = foreseeable(state, waiting);
  const place = inputs.findIndex(event => aborts(state, event));
  return place < 0
    ? undefined
    : {type: 'interrupt', query: inputs.slice(0, place).reduce(editAhead, state).editor.text};
}
