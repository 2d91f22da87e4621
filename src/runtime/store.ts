import type {AppEvent} from '../state/events.js';
import {reduce} from '../state/reducer.js';
import type {State} from '../state/state.js';
import type {Step} from '../state/step.js';
import {abortOutOfTurn, nextPlace} from '../state/typeahead.js';

export type Dispatch = (event: AppEvent) => void;

export type Store = {
  /** The newest state, which may be from the middle of a chain of actions. */
  readonly latest: () => State;
  /** The events that the reducer has not taken yet. */
  readonly waiting: () => readonly AppEvent[];
  readonly dispatch: Dispatch;
  /** Queues events that arrived together, so that they share a frame. */
  readonly dispatchAll: (events: readonly AppEvent[]) => void;
  readonly isStopped: () => boolean;
};

type Listener = {
  /** After each event, with the effects that it has asked for. */
  readonly onStep: (step: Step) => void;
  /** The reducer has taken all the events that it can. */
  readonly onIdle: () => void;
  readonly onError: (error: unknown) => void;
};

/** Whether the later event makes the earlier one pointless, so that a long `execute` piles nothing up. */
function supersedes(later: AppEvent, earlier: AppEvent): boolean {
  if (later.type === 'tick') return earlier.type === 'tick' && earlier.name === later.name;
  if (later.type === 'result') return earlier.type === 'result' || earlier.type === 'progress';
  return (later.type === 'progress' || later.type === 'resize') && earlier.type === later.type;
}

/** Holds the state, and gives the reducer each event as soon as it can take it. Until `start`, events only queue up. */
export function createStore(initial: State, {onStep, onIdle, onError}: Listener) {
  let state = initial;
  let queue: AppEvent[] = [];
  let phase: 'new' | 'idle' | 'reducing' | 'stopped' = 'new';
  const isStopped = () => phase === 'stopped';

  function take(): AppEvent | undefined {
    if (queue.length === 0 || state.phase === 'ended' || isStopped()) return undefined;
    const place = nextPlace(state, queue);
    return place < 0 ? abortOutOfTurn(state, queue) : queue.splice(place, 1)[0];
  }

  function reduceWaiting() {
    phase = 'reducing';
    try {
      for (let event; (event = take()) !== undefined;) {
        const step = reduce(state, event);
        state = step.state;
        onStep(step);
      }
      if (isStopped()) return;
      phase = 'idle';
      onIdle();
    } catch (error) {
      onError(error);
    }
  }

  function dispatchAll(events: readonly AppEvent[]) {
    for (const event of events) {
      if (event.type !== 'key') queue = queue.filter(earlier => !supersedes(event, earlier));
      queue.push(event);
    }
    if (phase === 'idle') reduceWaiting();
  }

  function start() {
    if (isStopped()) return;
    phase = 'idle';
    dispatchAll([{type: 'launch'}]);
  }

  return {
    latest: () => state,
    waiting: (): readonly AppEvent[] => queue,
    dispatch: (event: AppEvent) => dispatchAll([event]),
    dispatchAll,
    isStopped,
    start,
    stop: () => void (phase = 'stopped'),
  };
}
