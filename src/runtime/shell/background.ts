import type {BackgroundTransform} from '../../state/effects.js';
import type {Prepared, Shell} from '../../system/shell/shell.js';
import type {Dispatch} from '../store.js';
import {capture, type Capture} from './capture.js';

const MOST_COPIES = 3;
const MOST_IN_ALL = 30;

type Pending = {readonly effect: BackgroundTransform; readonly prepared: Prepared};

const isSameAction = ({effect: one}: Pending, {effect: other}: Pending) =>
  one.subject === other.subject && one.command.template === other.command.template;

/** Runs the `bg-transform` commands, a limited number at a time. */
export function backgroundRunner({shell, dispatch}: {readonly shell: Shell; readonly dispatch: Dispatch}) {
  const running = new Map<Pending, Capture>();
  const queued = new Set<Pending>();

  const hasTooManyCopies = (pending: Pending) =>
    [...running.keys()].filter(other => isSameAction(other, pending)).length >= MOST_COPIES;

  function drop(pending: Pending) {
    queued.delete(pending);
    pending.prepared.discard();
  }

  function startWhatFits() {
    for (const pending of queued) {
      if (running.size >= MOST_IN_ALL || hasTooManyCopies(pending)) continue;
      queued.delete(pending);
      void start(pending);
    }
  }

  async function start(pending: Pending) {
    const job = capture(shell, pending.prepared, {killable: true});
    running.set(pending, job);
    const {output, error} = await job.done;
    if (!running.delete(pending)) return;
    if (error === undefined) dispatch({type: 'transformed-in-background', request: pending.effect, output});
    else dispatch({type: 'error', message: error});
    startWhatFits();
  }

  return {
    run(effect: BackgroundTransform): void {
      const pending = {effect, prepared: shell.prepare(effect.command)};
      if (hasTooManyCopies(pending)) [...queued].filter(other => isSameAction(other, pending)).forEach(drop);
      queued.add(pending);
      startWhatFits();
    },
    stop(): void {
      queued.forEach(drop);
      for (const job of running.values()) job.kill();
      running.clear();
    },
  };
}
