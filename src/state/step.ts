import type {Options} from '../options/options.js';
import type {Effect} from './effects.js';
import type {State} from './state.js';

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

export const withOptions = (state: State, changed: Partial<Options>): State => ({
  ...state,
  options: {...state.options, ...changed},
});
