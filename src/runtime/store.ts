import type {Result} from '../search/types.js';
import type {Effect} from '../state/effects.js';
import type {AppEvent} from '../state/events.js';
import {isPreviewEffect} from '../state/preview/preview.js';
import {reduce} from '../state/reducer.js';
import type {State} from '../state/state.js';
import {createEventQueue} from './event-queue.js';

export type Dispatch = (event: AppEvent) => void;

/** React's view of the finder. */
export type Store = {
  /** The state to draw: never one from the middle of a chain of actions. */
  readonly getState: () => State;
  readonly subscribe: (listener: () => void) => () => void;
  readonly dispatch: Dispatch;
};

export type RunningStore = Store & {
  /** The state as it is, even while a command has parked the agenda. */
  readonly latest: () => State;
  /** Queues events that arrived together, so that they share a frame. */
  readonly dispatchAll: (events: readonly AppEvent[]) => void;
  readonly queued: (type: AppEvent['type']) => number;
  readonly stop: () => void;
  readonly isStopped: () => boolean;
};

/**
 * How long the frame and further keys wait for a search. Most searches end sooner, so a keystroke costs one frame
 * instead of two, and an Enter that was typed ahead meets the list that the keys before it asked for.
 */
const SEARCH_GRACE_MS = 20;

/**
 * Runs the reducer on one event after another, and hands the effects to `perform` in order. Those of the preview, which
 * nothing else waits for, follow the frame.
 */
export function createStore(
  initial: State,
  perform: (effect: Effect) => void,
  fail: (error: unknown) => void,
): RunningStore {
  let latest = initial;
  /** The last state that was not in the middle of a chain. */
  let settled = initial;
  let shown = initial;
  let isRunning = false;
  let isStopped = false;
  let grace: NodeJS.Timeout | undefined;
  const queue = createEventQueue();
  const listeners = new Set<() => void>();
  const results = new Set<Result>();
  const afterFrame: Effect[] = [];

  function run({isPatient}: {readonly isPatient: boolean}) {
    if (isRunning || isStopped) return;
    isRunning = true;
    const awaitsSearch = () => isPatient && latest.search.result.request !== latest.search.request;
    for (let event; (event = queue.take(latest, {holdsInput: awaitsSearch()})) !== undefined;) {
      const {state, effects} = reduce(latest, event);
      latest = state;
      if (state.phase === 'shown' && !state.chain.parked) settled = state;
      for (const effect of effects) {
        if (isPreviewEffect(effect)) afterFrame.push(effect);
        else perform(effect);
      }
    }
    isRunning = false;
    if (latest === settled && awaitsSearch()) grace ??= setTimeout(endGrace, SEARCH_GRACE_MS);
    else if (latest.phase !== 'ended') show();
    // React has queued the frame as a microtask by now.
    queueMicrotask(() => safely(catchUp));
  }

  function catchUp() {
    for (const effect of afterFrame.splice(0)) if (!isStopped) perform(effect);
    releaseUnusedResults();
  }

  function safely(work: () => void) {
    try {
      work();
    } catch (error) {
      fail(error);
    }
  }

  function cancelGrace() {
    clearTimeout(grace);
    grace = undefined;
  }

  function endGrace() {
    cancelGrace();
    safely(() => run({isPatient: false}));
  }

  function show() {
    cancelGrace();
    if (shown === settled) return;
    shown = settled;
    for (const listener of listeners) listener();
  }

  function releaseUnusedResults() {
    for (const result of results) {
      if ([latest, settled, shown].some(state => state.search.result === result) || queue.holds(result)) continue;
      results.delete(result);
      result.release();
    }
  }

  function dispatchAll(events: readonly AppEvent[]) {
    for (const event of events) {
      if (event.type === 'result') results.add(event.result);
      queue.add(event);
    }
    safely(() => run({isPatient: true}));
  }

  return {
    getState: () => shown,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    dispatch: event => dispatchAll([event]),
    dispatchAll,
    latest: () => latest,
    queued: queue.count,
    isStopped: () => isStopped,
    stop() {
      isStopped = true;
      cancelGrace();
    },
  };
}
