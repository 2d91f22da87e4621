import type {State} from '../state/state.js';
import {awaitsSearch, echoedEditor} from '../state/typeahead.js';
import type {Store} from './store.js';

/** How long a frame waits for a search. Most searches end sooner, so a keystroke costs one frame instead of two. */
const SEARCH_GRACE_MS = 15;

/** The states to draw, as React subscribes to them. None is from the middle of a chain of actions. */
export type Frames = {
  readonly getState: () => State;
  readonly subscribe: (listener: () => void) => () => void;
};

/** Decides which of the store's states are drawn, and when. It has no say in what a key acts on. */
export function createFrames(store: Store) {
  /** The last state that was not in the middle of a chain of actions. */
  let settled = store.latest();
  let shown = settled;
  let isEchoing = false;
  let grace: NodeJS.Timeout | undefined;
  const listeners = new Set<() => void>();

  function stop() {
    clearTimeout(grace);
    grace = undefined;
  }

  function show() {
    stop();
    const latest = store.latest();
    // Queued keys are not echoed during a shell command, so a new frame would remove letters that are already shown.
    if (isEchoing && latest.chain.parked === 'command') return;
    const editor = echoedEditor(latest, store.waiting());
    isEchoing = editor !== latest.editor;
    const next = isEchoing ? {...settled, editor} : settled;
    if (next === shown) return;
    shown = next;
    for (const listener of listeners) listener();
  }

  return {
    getState: (): State => shown,
    subscribe: (listener: () => void): (() => void) => {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    /** The states that are drawn or may yet be. */
    inUse: (): readonly State[] => [settled, shown],
    /** Called after each event. */
    note(state: State): void {
      if (state.phase === 'shown' && state.chain.parked === undefined) settled = state;
    },
    /** Called after the reducer has taken all the events that it can. */
    update(): void {
      const latest = store.latest();
      // If the screen is already behind the search, that is a slow one, and waiting again would only delay the echo.
      const waits = latest === settled && awaitsSearch(latest) && !awaitsSearch(shown);
      if (waits) grace ??= setTimeout(show, SEARCH_GRACE_MS);
      else if (latest.phase !== 'ended') show();
    },
    stop,
  };
}
