import type {ActionCall} from '../grammar/bindings.js';
import {currentItem} from './list/list.js';
import type {State, Task} from './state.js';

/** Puts tasks ahead of all the others. This is how chains nest. */
export const doNext = (state: State, tasks: readonly Task[]): State => ({
  ...state,
  agenda: [...tasks, ...state.agenda],
});

export const actionTasks = (calls: readonly ActionCall[], within: readonly string[] = []): Task[] =>
  calls.map(call => ({kind: 'action', call, within}));

export const boundTo = (state: State, trigger: string): readonly ActionCall[] => state.keymap.get(trigger) ?? [];

/** Whether `wait` or a tracked reload makes the finder drop actions just now. */
export const isHeld = (state: State): boolean => state.waiting !== undefined || state.seeking !== undefined;

export const isNotice = (task: Task): boolean => task.kind.startsWith('notice-');

/** The tasks, then a look for each event that they may call for, in fzf's order. */
export const takeTurn = (state: State, tasks: readonly Task[]): State =>
  doNext(state, [
    ...tasks,
    {kind: 'notice-move', from: currentItem(state), round: 0},
    {kind: 'notice-change', from: state.editor.text},
    {kind: 'notice-backward-eof'},
    {kind: 'notice-multi', from: state.selection},
  ]);
