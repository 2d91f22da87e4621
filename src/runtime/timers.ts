import type {Runner} from './runner.js';
import type {Dispatch} from './store.js';

/** After this long, `wait` shows on the screen. */
const WAIT_OVERDUE_MS = 200;
/** How long keys wait for the end of an input that may never end. */
const INPUT_OVERDUE_MS = 500;

/** Owns the clocks of `every(N)`, of `wait` and of the input. */
export function timerRunner(dispatch: Dispatch): Runner {
  const clocks = new Map<string, NodeJS.Timeout>();
  let wait: NodeJS.Timeout | undefined;
  let input: NodeJS.Timeout | undefined;

  /** A clock that is still wanted keeps its beat. */
  function setIntervals(intervals: ReadonlyMap<string, number>) {
    for (const [name, clock] of clocks) {
      if (intervals.has(name)) continue;
      clearInterval(clock);
      clocks.delete(name);
    }
    for (const [name, seconds] of intervals) {
      if (!clocks.has(name)) clocks.set(name, setInterval(dispatch, seconds * 1000, {type: 'tick', name}));
    }
  }

  return {
    handlers: {
      'set-intervals': ({intervals}) => setIntervals(intervals),
      'start-input-timer'({generation}) {
        clearTimeout(input);
        // When the event loop has been busy, timers run before input is read. So the input gets one more turn.
        input = setTimeout(() => setImmediate(dispatch, {type: 'input-overdue', generation}), INPUT_OVERDUE_MS);
      },
      'start-wait-timer'() {
        clearTimeout(wait);
        wait = setTimeout(dispatch, WAIT_OVERDUE_MS, {type: 'wait-overdue'});
      },
    },
    stop() {
      for (const timer of [...clocks.values(), wait, input]) clearTimeout(timer);
    },
  };
}
