import type {Effect} from '../state/effects.js';
import type {AppEvent} from '../state/events.js';
import {reduce} from '../state/reducer.js';
import type {State} from '../state/state.js';

export type Dispatch = (event: AppEvent) => void;

export type Store = {
  readonly getState: () => State;
  readonly subscribe: (listener: () => void) => () => void;
  readonly dispatch: Dispatch;
};

/** Holds the state, runs the reducer on each event, and hands the effects to `perform` in order. */
export function createStore(initial: State, perform: (effect: Effect) => void): Store {
  let state = initial;
  const listeners = new Set<() => void>();
  return {
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    dispatch(event) {
      const step = reduce(state, event);
      state = step.state;
      for (const effect of step.effects) perform(effect);
      for (const listener of listeners) listener();
    },
  };
}
