import type {Result} from '../search/types.js';
import type {AppEvent} from '../state/events.js';
import {isPreviewEvent} from '../state/preview/preview.js';
import type {State} from '../state/state.js';

const INPUTS: readonly AppEvent['type'][] = ['key', 'mouse', 'paste-begin', 'paste-end', 'actions', 'tick'];

/** Whether the later event makes the earlier one pointless, so that a long `execute` piles nothing up. */
function supersedes(later: AppEvent, earlier: AppEvent): boolean {
  if (later.type === 'tick') return earlier.type === 'tick' && earlier.name === later.name;
  if (later.type === 'result') return earlier.type === 'result' || earlier.type === 'progress';
  return (later.type === 'progress' || later.type === 'resize') && earlier.type === later.type;
}

function canTake(state: State, event: AppEvent, holdsInput: boolean): boolean {
  const {type} = event;
  // The preview's output touches nothing that a parked chain depends on, and is too big to pile up.
  if (state.chain.parked) return type === 'resume' || type === 'interrupt' || isPreviewEvent(event);
  return !INPUTS.includes(type) || (!holdsInput && state.phase !== 'deciding');
}

/** The events that wait for the reducer, in order of arrival. */
export function createEventQueue() {
  let events: AppEvent[] = [];
  return {
    add(event: AppEvent): void {
      if (event.type !== 'key') events = events.filter(earlier => !supersedes(event, earlier));
      events.push(event);
    },

    /** The first event that the reducer can take in this state. */
    take(state: State, {holdsInput}: {readonly holdsInput: boolean}): AppEvent | undefined {
      const index = events.findIndex(event => canTake(state, event, holdsInput));
      return index < 0 ? undefined : events.splice(index, 1)[0];
    },

    count: (type: AppEvent['type']): number => events.filter(event => event.type === type).length,
    holds: (result: Result): boolean => events.some(event => event.type === 'result' && event.result === result),
  };
}
