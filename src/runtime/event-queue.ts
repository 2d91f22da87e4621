import type {AppEvent} from '../state/events.js';
import {abortOutOfTurn} from '../state/lookahead.js';
import type {State} from '../state/state.js';
import {nextPlace} from '../state/typeahead.js';

/** Whether the later event makes the earlier one pointless, so that a long `execute` piles nothing up. */
function supersedes(later: AppEvent, earlier: AppEvent): boolean {
  if (later.type === 'tick') return earlier.type === 'tick' && earlier.name === later.name;
  if (later.type === 'result') return earlier.type === 'result' || earlier.type === 'progress';
  return (later.type === 'progress' || later.type === 'resize') && earlier.type === later.type;
}

/** The events that wait for the reducer, in order of arrival. */
export function createEventQueue() {
  let events: AppEvent[] = [];

  return {
    waiting: (): readonly AppEvent[] => events,

    add(event: AppEvent): void {
      if (event.type !== 'key') events = events.filter(earlier => !supersedes(event, earlier));
      events.push(event);
    },

    /** The first event that the reducer can take in this state. */
    take(state: State): AppEvent | undefined {
      if (events.length === 0 || state.phase === 'ended') return undefined;
      const place = nextPlace(state, events);
      return place < 0 ? abortOutOfTurn(state, events) : events.splice(place, 1)[0];
    },
  };
}
