import type {AppEvent} from '../state/events.js';
import type {State} from '../state/state.js';

export type Dispatch = (event: AppEvent) => void;

export type Store = {
  /** The state to draw. */
  readonly getState: () => State;
  readonly subscribe: (listener: () => void) => () => void;
  readonly dispatch: Dispatch;
};
