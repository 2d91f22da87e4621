import type {State} from '../state/state.js';
import type {Runner} from './runner.js';
import type {Dispatch} from './store.js';

/** After this long, `wait` shows on the screen. */
const WAIT_OVERDUE_MS = 200;
/** How long keys that were typed before the first frame, or ahead of a new walk, wait for an input that may never end. */
const INPUT_OVERDUE_MS = 500;

/** Owns the clocks of `every(N)`, of `wait`, of the first input and of a new walk. */
export function timerRunner(getState: () => State, dispatch: Dispatch): Runner {
  const timers: NodeJS.Timeout[] = [];
  let wait: NodeJS.Timeout | undefined;
  let walk: NodeJS.Timeout | undefined;

  function startIntervals() {
    for (const name of getState().keymap.keys()) {
      const seconds = /^every\((.+)\)$/.exec(name)?.[1];
      if (seconds !== undefined) timers.push(setInterval(dispatch, Number(seconds) * 1000, {type: 'tick', name}));
    }
  }

  function startWalkTimer() {
    clearTimeout(walk);
    walk = setTimeout(dispatch, INPUT_OVERDUE_MS, {type: 'walk-overdue'});
  }

  // When the event loop has been busy, timers run before input is read. So the input gets one more turn.
  const endPatience = () => setImmediate(() => getState().search.isEarly && dispatch({type: 'input-overdue'}));

  return {
    handlers: {
      'start-timers'() {
        startIntervals();
        if (getState().search.source.isYoung) startWalkTimer();
        timers.push(setTimeout(endPatience, INPUT_OVERDUE_MS));
      },
      'start-walk-timer': startWalkTimer,
      'start-wait-timer'() {
        clearTimeout(wait);
        wait = setTimeout(dispatch, WAIT_OVERDUE_MS, {type: 'wait-overdue'});
      },
    },
    stop() {
      for (const timer of [...timers, wait, walk]) clearTimeout(timer);
    },
  };
}
