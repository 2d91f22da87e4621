import type {AppEvent} from '../state/events.js';
import {echoedEditor} from '../state/lookahead.js';
import type {State} from '../state/state.js';
import {awaitsSearch} from '../state/typeahead.js';
import type {Store} from './store.js';

/** How long a frame waits for a search. Most searches end sooner, so a keystroke costs one frame instead of two. */
const SEARCH_GRACE_MS = 20;

/** Decides which of the store's states are drawn, and when. It has no say in what a key acts on. */
export function createFrames(store: Store, waiting: () => readonly AppEvent[]) {
  /** The last state that was not in the middle of a chain of actions. */
  let settled = store.getState();
  let shown = settled;
  let isEchoing = false;
  let grace: NodeJS.Timeout | undefined;
  const listeners = new Set<() => void>();

  store.subscribe(() => {
    const state = store.getState();
    if (state.phase === 'shown' && state.chain.parked === undefined) settled = state;
  });

  function stop() {
    clearTimeout(grace);
    grace = undefined;
  }

  function show() {
    stop();
    const latest = store.getState();
    // Queued keys are not echoed during a shell command, so a new frame would remove letters that are already shown.
    if (isEchoing && latest.chain.parked === 'command') return;
    const editor = echoedEditor(latest, waiting());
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
    /** Called after the reducer has taken all the events that it can. */
    update(): void {
      const latest = store.getState();
      if (latest === settled && awaitsSearch(latest)) grace ??= setTimeout(show, SEARCH_GRACE_MS);
      else if (latest.phase !== 'ended') show();
    },
    stop,
  };
}
