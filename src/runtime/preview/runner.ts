import type {PreviewRequest} from '../../state/effects.js';
import type {PreviewEvent} from '../../state/events.js';
import {PreviewRun} from './run.js';
import {previewTasks, type PreviewTask, type TaskSettings} from './tasks.js';

type PreviewSettings = TaskSettings & {
  readonly dispatch: (event: PreviewEvent) => void;
  /** The height of one cell in pixels, if the terminal tells. */
  readonly cellHeight?: () => number | undefined;
};

const EARLY_DELAY_MS = 300;

type PreviewRunner = {readonly run: (request: PreviewRequest) => void; readonly stop: () => void};

/** Runs one preview at a time. Of the requests that arrive meanwhile, only the newest is kept. */
export function previewRunner(settings: PreviewSettings): PreviewRunner {
  const {dispatch, env, cellHeight} = settings;
  const taskFor = previewTasks(settings);
  let current: PreviewRun | undefined;
  let next: {readonly task: PreviewTask; readonly offset: number; readonly delay: number} | undefined;
  let starter: NodeJS.Timeout | undefined;

  const graphics = () => ({cellHeight: cellHeight?.(), isInTmux: Boolean(env.TMUX)});

  function startNext() {
    if (current !== undefined || next === undefined) return;
    const {task, offset} = next;
    next = undefined;
    const run: PreviewRun = new PreviewRun(task, offset, {
      onText: text => dispatch({type: 'preview-output', ...text, graphics: graphics()}),
      onDelay: () => dispatch({type: 'preview-delayed'}),
      onEnd() {
        if (current === run) current = undefined;
        startSoon();
      },
    });
    current = run;
  }

  // Starting a process holds up this thread for milliseconds, so the frame that answers the key goes first.
  function startSoon() {
    clearTimeout(starter);
    starter = next && setTimeout(startNext, next.delay);
  }

  function stop() {
    clearTimeout(starter);
    next?.task.discard?.();
    current?.stop();
    current = next = undefined;
  }

  function request(effect: PreviewRequest) {
    next?.task.discard?.();
    next = {task: taskFor(effect), offset: effect.offset, delay: effect.isEarly ? EARLY_DELAY_MS : 0};
    if (current === undefined) startSoon();
    else current.giveWay();
  }

  return {run: request, stop};
}
