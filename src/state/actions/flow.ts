import {parseKeyList} from '../../grammar/keys.js';
import {actionTasks, boundTo, doNext, isEventCheck} from '../agenda.js';
import {isAnswered, needsSearch} from '../list/request.js';
import type {ActionOrigin, State, Task} from '../state.js';
import {emit, withChain, type Change} from '../step.js';
import {action, actionWith, barrier, ignoresList, parsedOr, type ActionGroup} from './define.js';

const keysIn = (list: string) => parsedOr(() => parseKeyList(list), []);

/** An action that gives each key in its argument either its original binding or none. */
const rebinding = (help: string, isBound: (state: State, key: string) => boolean) =>
  actionWith(
    help,
    (state, list) => {
      const keymap = new Map(state.keymap);
      for (const key of keysIn(list)) {
        const original = state.initial.keymap.get(key);
        if (original !== undefined && isBound(state, key)) keymap.set(key, original);
        else keymap.delete(key);
      }
      return {...state, keymap};
    },
    {...ignoresList, ...barrier, check: parseKeyList},
  );

function trigger(state: State, list: string, {within}: ActionOrigin): State {
  const keys = keysIn(list).filter(key => !within.includes(key));
  return doNext(
    state,
    keys.flatMap(key => actionTasks(boundTo(state, key), [...within, key])),
  );
}

function isSearchComing(state: State): boolean {
  const hasQueryChanged = state.chain.agenda.some(
    task => task.kind === 'check-change' && task.from !== state.editor.text,
  );
  return hasQueryChanged || needsSearch(state) || state.chain.due.reload !== undefined || !isAnswered(state);
}

/** Takes the chain's remaining actions off the agenda. The checks for `change`, `focus` and other events stay. */
function cutChain(state: State): {readonly state: State; readonly rest: readonly Task[]} {
  const {agenda} = state.chain;
  const chainEnd = agenda.findIndex(isEventCheck);
  return {state: withChain(state, {agenda: agenda.slice(chainEnd)}), rest: agenda.slice(0, chainEnd)};
}

function wait(before: State): Change {
  if (!isSearchComing(before)) return before;
  const {state, rest} = cutChain(before);
  const waiting = {tasks: [...(state.chain.waiting?.tasks ?? []), ...rest], overdue: false};
  return emit(withChain(state, {waiting}), {type: 'start-wait-timer'});
}

function confirm(before: State, question: string): State {
  const {state, rest} = cutChain(before);
  return {...state, overlay: {kind: 'confirmation', question, tasks: rest}};
}

export const flowActions: ActionGroup = {
  ignore: action('Do nothing', state => state, ignoresList),
  trigger: actionWith('Run what these keys or events are bound to', trigger, barrier),
  wait: action('Put off the actions that follow until the search has ended', wait, barrier),
  confirm: actionWith('Ask a question, and run the actions that follow only if the answer is y', confirm, barrier),
  unbind: rebinding('Take away the bindings of these keys or events', () => false),
  rebind: rebinding('Restore the bindings that these keys or events had at the start', () => true),
  'toggle-bind': rebinding('Unbind or rebind these keys or events', (state, key) => !state.keymap.has(key)),
};
