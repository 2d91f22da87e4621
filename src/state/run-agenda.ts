import {parseActions, type ActionCall} from '../grammar/bindings.js';
import {parsedOr} from './actions/define.js';
import {actionTable} from './actions/index.js';
import {actionTasks, boundTo, doNext, isHeld, takeTurn} from './agenda.js';
import type {Effect} from './effects.js';
import {currentItem} from './list/list.js';
import {searchAgain} from './list/request.js';
import {relayout} from './relayout.js';
import type {Notice, State, Task} from './state.js';
import {toStep, type Change, type Step} from './step.js';

/** `focus:up` with `--cycle` would never end by itself. */
const MOST_FOCUS_ROUNDS = 10_000;

/** Works through the agenda until it is empty, or a command parks it. */
export function runAgenda(start: State): Step {
  let state = relayout(start);
  const effects: Effect[] = [];
  for (let task; !state.parked && (task = state.agenda[0]) !== undefined;) {
    const step = toStep(perform({...state, agenda: state.agenda.slice(1)}, task));
    state = relayout(step.state);
    effects.push(...step.effects);
  }
  return {state, effects};
}

function perform(state: State, task: Task): Change {
  switch (task.kind) {
    case 'action':
      return runAction(state, task.call, task.within);
    case 'report':
      return {...state, lastAction: task.name};
    case 'script':
      return doNext(state, actionTasks(parseScript(state, task.text)));
    case 'turn':
      return beginTurn(state, task.calls);
    case 'event':
      return beginTurn(state, boundTo(state, task.name));
    default:
      return notice(state, task);
  }
}

function runAction(state: State, call: ActionCall, within: readonly string[]): Change {
  const action = actionTable[call.name];
  if (action === undefined) throw new Error(`a binding holds the unknown action ${call.name}`);
  const name = action.reportedAs ?? call.name;
  const reporting = name === false ? state : doNext(state, [{kind: 'report', name}]);
  return action.run(reporting, call.argument ?? '', {call, within});
}

const parseScript = (state: State, text: string) =>
  parsedOr(() => parseActions(text, actionTable, {allowsBarePut: state.lastKey.text !== undefined}), []);

function beginTurn(state: State, calls: readonly ActionCall[]): State {
  if (calls.length === 0) return state;
  if (isHeld(state)) return breakHold(state, calls);
  if (state.jump === 'off') return takeTurn(state, actionTasks(calls));
  return takeTurn({...state, jump: 'off'}, actionTasks([...boundTo(state, 'jump-cancel'), ...calls]));
}

/** Actions are dropped up to one that ends the hold. Those after it run. */
function breakHold(state: State, calls: readonly ActionCall[]): State {
  for (const [index, {name}] of calls.entries()) {
    const released = actionTable[name]?.whileHeld?.(state);
    if (released !== undefined) return beginTurn(released, calls.slice(index + 1));
  }
  return state;
}

/** Runs an event's actions within the turn in hand, so that they do not fire `change` or `multi` again. */
function fire(state: State, event: string, round = 0): State {
  if (isHeld(state)) return state;
  return doNext(state, [...actionTasks(boundTo(state, event)), {kind: 'notice-move', from: currentItem(state), round}]);
}

function notice(state: State, task: Notice): State {
  const item = currentItem(state);
  switch (task.kind) {
    case 'notice-move':
      if (item === task.from || task.round >= MOST_FOCUS_ROUNDS) return state;
      return fire({...state, focused: item}, 'focus', task.round + 1);
    case 'notice-focus':
      return item === state.focused ? state : doNext({...state, focused: item}, [{kind: 'event', name: 'focus'}]);
    case 'notice-change':
      if (state.editor.text === task.from || state.pasting !== undefined) return state;
      return fire(searchAgain(state), 'change');
    case 'notice-backward-eof':
      if (!state.due.backwardEof) return state;
      return fire({...state, due: {...state.due, backwardEof: false}}, 'backward-eof');
    case 'notice-multi':
      return state.selection === task.from ? state : fire(state, 'multi');
  }
}
