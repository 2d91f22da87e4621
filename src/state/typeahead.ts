// Typing fast gives the same result as typing slowly: a key that reads the list waits for the searches of earlier keys.
// What the waiting keys will do is predicted, so that their letters are echoed at once and an abort need not wait.
import type {ActionCall} from '../grammar/bindings.js';
import {scrollQuery} from '../layout/query.js';
import type {Need} from './actions/define.js';
import {actionTable} from './actions/index.js';
import {boundTo, callsOfKey, isHeld} from './agenda.js';
import {queryView, withHostQuery} from './editor.js';
import type {AppEvent} from './events.js';
import {awaitsInputEnd} from './list/source.js';
import {chosenKey, closeOverlay} from './overlay/keys.js';
import type {EditorState, State} from './state.js';
import {toStep} from './step.js';

/**
 * The events that come from the user or the host. They keep their order, while the runners' events may overtake them.
 */
const INPUTS = new Set<AppEvent['type']>([
  'key',
  'mouse',
  'paste-begin',
  'paste-end',
  'actions',
  'tick',
  'query',
  'options',
  'items',
]);

/** A binding such as `result:search(…)` searches forever, so a key waits for at most this many results. */
const MOST_RESULTS_IN_A_ROW = 10;

export const isInput = (event: AppEvent): boolean => INPUTS.has(event.type);

/** Whether the list on the screen is not yet the one that was asked for. */
export function awaitsSearch({search: {hasInput, result, request}}: State): boolean {
  return hasInput && result.request !== request;
}

function hasWhatIsNeeded(state: State, need: Need): boolean {
  if (need === 'nothing') return true;
  const {source, result, resultsInARow} = state.search;
  if (awaitsInputEnd(state) || (awaitsSearch(state) && resultsInARow < MOST_RESULTS_IN_A_ROW)) return false;
  if (!source.reading || !source.isAwaited) return true;
  return result.items.generation === source.generation && (need === 'rows' || source.from !== 'query');
}

function callsOf(state: State, event: AppEvent): readonly ActionCall[] {
  if (event.type === 'key') return callsOfKey(state, event);
  if (event.type === 'tick') return boundTo(state, event.name);
  return event.type === 'actions' ? event.calls : [];
}

function needOfCalls(state: State, calls: readonly ActionCall[]): Need {
  const needs = calls.map(({name, argument = ''}) => actionTable[name]?.needs?.(state, argument) ?? 'rows');
  return needs.includes('all') ? 'all' : needs.includes('rows') ? 'rows' : 'nothing';
}

const isPreviewEvent = ({type}: AppEvent) => type === 'preview-output' || type === 'preview-delayed';

const isAsking = (state: State) => state.overlay?.kind === 'confirmation';

const isExpected = (state: State, event: AppEvent) => event.type === 'key' && state.options.expect.has(event.key);

/** How much of the list an input reads, by its own actions or by those that an edit of the query sets off. */
function needOf(state: State, event: AppEvent): Need {
  if (state.overlay !== undefined && (event.type === 'key' || event.type === 'mouse')) {
    const chosen = event.type === 'key' ? chosenKey(state, event) : undefined;
    return chosen === undefined ? 'nothing' : needOf(closeOverlay(state), chosen);
  }
  if (event.type === 'mouse' || state.list.jump !== 'off' || isExpected(state, event)) return 'rows';
  const calls = callsOf(state, event);
  const mayEdit = event.type === 'paste-end' || event.type === 'query' || calls.length > 0;
  const onEdit =
    mayEdit && !aborts(state, event) ? [...boundTo(state, 'change'), ...boundTo(state, 'backward-eof')] : [];
  return needOfCalls(state, [...calls, ...onEdit]);
}

function isReadyFor(state: State, event: AppEvent): boolean {
  if (event.type === 'interrupt') return true;
  if (state.search.postponed !== undefined) return event.type === 'ordered';
  // Preview output cannot affect a parked chain, and is too large to be left in the queue.
  if (state.chain.parked !== undefined) return event.type === 'resume' || isPreviewEvent(event);
  // The list is frozen during a confirmation, so that the answer applies to the items that the question named.
  if (isAsking(state)) {
    return event.type === 'key' || ['resize', 'placed'].includes(event.type) || isPreviewEvent(event);
  }
  if (!isInput(event) || isHeld(state)) return true;
  if (state.phase === 'deciding') return ['query', 'options', 'items'].includes(event.type);
  return hasWhatIsNeeded(state, 'all') || hasWhatIsNeeded(state, needOf(state, event));
}

/** The place of the first waiting event that the reducer can take now, or -1. */
export function nextPlace(state: State, waiting: readonly AppEvent[]): number {
  const oldestInput = waiting.findIndex(isAsking(state) ? ({type}) => type === 'key' : isInput);
  return waiting.findIndex((event, place) => (place === oldestInput || !isInput(event)) && isReadyFor(state, event));
}

const isBarrierCall = ({name}: ActionCall): boolean => actionTable[name]?.isBarrier === true;

/** Whether an input may accept or change what keys do, so that the effect of later inputs cannot be predicted. */
const isBarrier = (state: State, event: AppEvent): boolean =>
  isExpected(state, event) ||
  (event.type === 'mouse' && event.gesture === 'double-click') ||
  callsOf(state, event).some(isBarrierCall);

/** Whether an input aborts, without first accepting or reading the list. */
function aborts(state: State, event: AppEvent): boolean {
  const calls = callsOf(state, event);
  const last = calls.findIndex(({name}) => name === 'abort');
  return last >= 0 && !isBarrier(state, event) && needOfCalls(state, calls.slice(0, last)) === 'nothing';
}

/** The queued inputs whose effect is certain. There are none during an overlay, a jump, a `wait` or a shell command. */
function predictableInputs(state: State, waiting: readonly AppEvent[]): readonly AppEvent[] {
  const {agenda, parked} = state.chain;
  const isSuspended = state.overlay !== undefined || state.list.jump !== 'off' || isHeld(state) || parked === 'command';
  if (isSuspended || agenda.some(task => task.kind === 'action' && isBarrierCall(task.call))) return [];
  const inputs = [state.search.postponed ?? [], waiting].flat().filter(isInput);
  const end = inputs.findIndex(event => isBarrier(state, event));
  return end < 0 ? inputs : inputs.slice(0, end);
}

function editAhead(state: State, event: AppEvent): State {
  if (event.type === 'query') return withHostQuery(state, event.text);
  const typed = event.type === 'key' ? event.text : undefined;
  return callsOf(state, event).reduce((edited, call) => {
    const action = actionTable[call.name];
    if (action?.editsQuery !== true || needOfCalls(state, [call]) !== 'nothing') return edited;
    return toStep(action.run(edited, call.argument ?? '', {call, within: [], typed})).state;
  }, state);
}

/** The query as it will be once the waiting keys have had their turn. This is how typing is echoed meanwhile. */
export function echoedEditor(state: State, waiting: readonly AppEvent[]): EditorState {
  const edited = predictableInputs(state, waiting).reduce(editAhead, state);
  return edited === state ? state.editor : {...edited.editor, offset: scrollQuery(queryView(edited))};
}

/**
 * If a queued key aborts, returns an `interrupt` for it, so that it need not wait for a search or a host's function.
 */
export function abortOutOfTurn(state: State, waiting: readonly AppEvent[]): AppEvent | undefined {
  const inputs = predictableInputs(state, waiting);
  const place = inputs.findIndex(event => aborts(state, event));
  return place < 0
    ? undefined
    : {type: 'interrupt', query: inputs.slice(0, place).reduce(editAhead, state).editor.text};
}
