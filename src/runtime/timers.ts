import type {RunningStore} from './store.js';

/** After this long, `wait` shows on the screen. */
const WAIT_OVERDUE_MS = 200;

/** Owns the clocks of `every(N)` and `wait`. */
export function timerRunner({dispatch, latest}: RunningStore) {
  const intervals: NodeJS.Timeout[] = [];
  let wait: NodeJS.Timeout | undefined;
  return {
    startIntervals(): void {
      for (const name of latest().keymap.keys()) {
        const seconds = /^every\((.+)\)$/.exec(name)?.[1];
        if (seconds !== undefined) intervals.push(setInterval(dispatch, Number(seconds) * 1000, {type: 'tick', name}));
      }
    },
    startWait(): void {
      clearTimeout(wait);
      wait = setTimeout(dispatch, WAIT_OVERDUE_MS, {type: 'wait-overdue'});
    },
    stop(): void {
      intervals.forEach(clearInterval);
      clearTimeout(wait);
    },
  };
}
