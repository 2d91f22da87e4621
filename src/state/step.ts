import {haveSameMembers} from '../base/same.js';
import type {Effect} from './effects.js';
import type {ChainState, SourceState, State} from './state.js';

/** The next state, and the work that the runtime is to do on the way. */
export type Step = {readonly state: State; readonly effects: readonly Effect[]};

/** Most changes have no effects, and may give the bare state. */
export type Change = State | Step;

export const toStep = (change: Change): Step => ('effects' in change ? change : {state: change, effects: []});

export const emit = (state: State, ...effects: readonly Effect[]): Step => ({state, effects});

/** Applies the changes one after another, and gathers their effects. */
export function sequence(start: Change, ...changes: readonly ((state: State) => Change)[]): Step {
  return changes.reduce((step, change) => {
    const next = toStep(change(step.state));
    return {state: next.state, effects: [...step.effects, ...next.effects]};
  }, toStep(start));
}

/** Changes some fields of a slice. If they are as they were, so is the state, and components can skip their work. */
const updater =
  <Name extends 'options' | 'editor' | 'search' | 'list' | 'preview' | 'screen' | 'chain'>(name: Name) =>
  (state: State, changed: Partial<State[Name]>): State =>
    haveSameMembers(changed, state[name]) ? state : {...state, [name]: {...state[name], ...changed}};

export const withOptions = updater('options');
export const withEditor = updater('editor');
export const withSearch = updater('search');
export const withList = updater('list');
export const withPreview = updater('preview');
export const withScreen = updater('screen');
export const withChain = updater('chain');

export const withSource = (state: State, changed: Partial<SourceState>): State =>
  withSearch(state, {source: {...state.search.source, ...changed}});

export const withDue = (state: State, changed: Partial<ChainState['due']>): State =>
  withChain(state, {due: {...state.chain.due, ...changed}});

export const showError = (state: State, error: string): State => withScreen(state, {error});
