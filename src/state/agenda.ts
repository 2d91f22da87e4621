import type {ActionCall} from '../grammar/bindings.js';
import type {KeyInput} from '../grammar/input.js';
import {currentItem} from './list/list.js';
import type {State, Task} from './state.js';
import {withChain, withList} from './step.js';

/** Puts tasks ahead of all the others. This is how chains nest. */
export const doNext = (state: State, tasks: readonly Task[]): State =>
  withChain(state, {agenda: [...tasks, ...state.chain.agenda]});

export const actionTasks = (calls: readonly ActionCall[], within: readonly string[] = []): Task[] =>
  calls.map(call => ({kind: 'action', call, within}));

export const boundTo = (state: State, trigger: string): readonly ActionCall[] => state.keymap.get(trigger) ?? [];

/** A key that has no binding types its character, if it has one. */
export function callsOfKey(state: State, {key, text}: KeyInput): readonly ActionCall[] {
  const bound = boundTo(state, key);
  return bound.length === 0 && text !== undefined ? [{name: 'put'}] : bound;
}

/** Whether `wait` or a tracked reload makes the finder drop actions just now. */
export const isHeld = (state: State): boolean => state.chain.waiting !== undefined || state.list.seeking !== undefined;

export const isEventCheck = (task: Task): boolean => task.kind.startsWith('check-');

/** Queues the tasks, then a check for each event that they may fire, in fzf's order. */
export const queueChain = (state: State, tasks: readonly Task[]): State =>
  doNext(state, [
    ...tasks,
    {kind: 'check-move', from: currentItem(state), round: 0},
    {kind: 'check-change', from: state.editor.text},
    {kind: 'check-backward-eof'},
    {kind: 'check-multi', from: state.list.selection},
  ]);

/** Leaves jump mode without a label having been typed. The actions run after those of `jump-cancel`. */
export const cancelJump = (state: State, calls: readonly ActionCall[] = []): State =>
  queueChain(withList(state, {jump: 'off'}), actionTasks([...boundTo(state, 'jump-cancel'), ...calls]));
