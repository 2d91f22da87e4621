import type {BlockingEffect} from '../../state/effects.js';
import type {Transformed} from '../../state/events.js';
import type {Outcome} from '../../system/job.js';
import type {Prepared, Shell} from '../../system/shell/shell.js';
import type {Terminal} from '../../terminal/types.js';
import type {Dispatch} from '../store.js';
import {capture} from './capture.js';
import {withKeyboardSignal} from './keyboard-signals.js';

/** A command that is out of sight for longer than this can be ended with ctrl-c. */
const INTERRUPTIBLE_AFTER_MS = 1000;

type Context = {
  readonly shell: Shell;
  readonly terminal: () => Terminal;
  readonly dispatch: Dispatch;
  readonly onBecome: (prepared: Prepared, query: string) => void;
};
type Report = {readonly error?: string | undefined; readonly transformed?: Transformed};

/** Runs the commands that the agenda waits for, and tells the reducer when it can go on. */
export function blockingRunner({shell, terminal, dispatch, onBecome}: Context) {
  let timer: NodeJS.Timeout | undefined;

  async function interruptibly<T extends Pick<Outcome, 'signal'>>(done: Promise<T>): Promise<T> {
    const slow = new Promise<undefined>(resolve => (timer = setTimeout(resolve, INTERRUPTIBLE_AFTER_MS, undefined)));
    const quickOutcome = await Promise.race([done, slow]);
    clearTimeout(timer);
    return quickOutcome ?? withKeyboardSignal(() => done.finally(terminal().allowInterrupt()));
  }

  async function start(effect: BlockingEffect): Promise<Report> {
    const prepared = shell.prepare(effect.command);
    if (prepared.error !== undefined) {
      prepared.discard();
      return {error: prepared.error};
    }
    switch (effect.type) {
      case 'become':
        onBecome(prepared, effect.command.query);
        return {};
      case 'execute':
        return withKeyboardSignal(() => terminal().lend(tty => shell.interact(prepared, tty)));
      case 'execute-silent':
        return interruptibly(shell.start(prepared, {output: 'none', killable: false}).done);
      case 'transform': {
        const {output, error} = await interruptibly(capture(shell, prepared, {killable: false}).done);
        return error === undefined ? {transformed: {subject: effect.subject, output}} : {error};
      }
    }
  }

  return {
    async run(effect: BlockingEffect): Promise<void> {
      const {error, transformed} = await start(effect);
      if (error !== undefined) dispatch({type: 'complaint', message: error});
      dispatch({type: 'resume', transformed});
    },
    stop: () => clearTimeout(timer),
  };
}
