import type {Command} from '../../grammar/command.js';
import type {Prepared, Shell} from '../../system/shell/shell.js';
import {firstLineOf} from '../../text/lines.js';
import type {Dispatch} from '../store.js';
import {capture} from './capture.js';

/** Runs `--info-command` in the background, one run at a time. Of the requests meanwhile, only the newest is kept. */
export function infoRunner({shell, dispatch}: {readonly shell: Shell; readonly dispatch: Dispatch}) {
  let next: Prepared | undefined;
  let isRunning = false;

  function takeNext() {
    const taken = next;
    next = undefined;
    return taken;
  }

  async function runQueued() {
    isRunning = true;
    for (let prepared; (prepared = takeNext()) !== undefined;) {
      const {output} = await capture(shell, prepared, {killable: true}).done;
      dispatch({type: 'info-output', output: firstLineOf(output)});
    }
    isRunning = false;
  }

  const stop = () => takeNext()?.discard();

  return {
    run(command: Command): void {
      stop();
      next = shell.prepare(command);
      if (!isRunning) void runQueued();
    },
    stop,
  };
}
