import {parseActions, type ActionCall} from '../grammar/bindings.js';
import {parsedOr} from './actions/define.js';
import {actionTable} from './actions/index.js';
import {actionTasks, boundTo, cancelJump, doNext, isHeld, queueChain} from './agenda.js';
import type {Effect} from './effects.js';
import {currentItem} from './list/list.js';
import {searchAgain} from './list/request.js';
import type {ActionOrigin, EventCheck, State, Task} from './state.js';
import {toStep, withChain, withDue, withList, type Change, type Step} from './step.js';

/** `focus:up` with `--cycle` would never end by itself. */
const MOST_FOCUS_ROUNDS = 10_000;

/** Works through the agenda until it is empty, or a command parks it. */
export function runAgenda(start: State): Step {
  let state = start;
  const effects: Effect[] = [];
  for (let task; !state.chain.parked && (task = state.chain.agenda[0]) !== undefined;) {
    const step = toStep(perform(withChain(state, {agenda: state.chain.agenda.slice(1)}), task));
    state = step.state;
    effects.push(...step.effects);
  }
  return {state, effects};
}

function perform(state: State, task: Task): Change {
  switch (task.kind) {
    case 'action':
      return runAction(state, task);
    case 'set-last-action':
      return withChain(state, {lastAction: task.name});
    case 'script':
      return doNext(state, scriptTasks(task.text, task.typed));
    case 'chain':
      return startChain(state, task.calls);
    case 'event':
      return startChain(state, boundTo(state, task.name));
    default:
      return checkEvent(state, task);
  }
}

function runAction(state: State, origin: ActionOrigin): Change {
  const {call} = origin;
  const action = actionTable[call.name];
  if (action === undefined) throw new Error(`a binding holds the unknown action ${call.name}`);
  const name = action.reportedAs ?? call.name;
  const reporting = name === false ? state : doNext(state, [{kind: 'set-last-action', name}]);
  return action.run(reporting, call.argument ?? '', origin);
}

function scriptTasks(text: string, typed: string | undefined): Task[] {
  const calls = parsedOr(() => parseActions(text, actionTable, {allowsBarePut: typed !== undefined}), []);
  return calls.map(call => ({kind: 'action', call, within: [], typed}));
}

function startChain(state: State, calls: readonly ActionCall[]): State {
  if (calls.length === 0) return state;
  if (isHeld(state)) return breakHold(state, calls);
  return state.list.jump === 'off' ? queueChain(state, actionTasks(calls)) : cancelJump(state, calls);
}

/** While actions are blocked, drops them until one ends the wait, as `abort` does. Those after it run. */
function breakHold(state: State, calls: readonly ActionCall[]): State {
  for (const [index, {name}] of calls.entries()) {
    const released = actionTable[name]?.whileHeld?.(state);
    if (released !== undefined) return startChain(released, calls.slice(index + 1));
  }
  return state;
}

/** Runs an event's actions as part of the current chain, so that they do not fire `change` or `multi` again. */
function fire(state: State, event: string, round = 0): State {
  if (isHeld(state)) return state;
  return doNext(state, [...actionTasks(boundTo(state, event)), {kind: 'check-move', from: currentItem(state), round}]);
}

function checkEvent(state: State, task: EventCheck): State {
  const item = currentItem(state);
  switch (task.kind) {
    case 'check-move':
      if (item === task.from || task.round >= MOST_FOCUS_ROUNDS) return state;
      // Once the user has moved the pointer, an item that arrives later does not take it away.
      return fire(
        withList(state, {focused: item, wanted: state.chain.due.reload && state.list.wanted}),
        'focus',
        task.round + 1,
      );
    case 'check-focus':
      return item === state.list.focused
        ? state
        : doNext(withList(state, {focused: item}), [{kind: 'event', name: 'focus'}]);
    case 'check-change':
      if (state.editor.text === task.from || state.editor.beforePaste !== undefined) return state;
      return fire(searchAgain(state), 'change');
    case 'check-backward-eof':
      if (!state.chain.due.backwardEof) return state;
      return fire(withDue(state, {backwardEof: false}), 'backward-eof');
    case 'check-multi':
      return state.list.selection === task.from ? state : fire(state, 'multi');
  }
}
