import type {Environment} from '../../base/environment.js';
import type {BlockingEffect, Ending, ProgramEffect} from '../../state/effects.js';
import type {Transformed} from '../../state/events.js';
import type {JobResult} from '../../system/job.js';
import type {Prepared, Shell} from '../../system/shell/shell.js';
import type {Terminal} from '../../terminal/types.js';
import type {Dispatch} from '../store.js';
import {capture} from './capture.js';
import {withKeyboardSignal} from './keyboard-signals.js';
import type {FailureOf} from './programs.js';

/** A silent command or a transform that runs for longer than this can be ended with ctrl-c. */
const INTERRUPTIBLE_AFTER_MS = 1000;

type Context = {
  readonly shell: Shell;
  readonly terminal: () => Terminal;
  readonly dispatch: Dispatch;
  readonly env: Environment;
  readonly printsToTerminal?: boolean;
  readonly onBecome: (prepared: Prepared, query: string, failureOf?: FailureOf) => void;
  readonly end: (ending: Ending) => void;
};
type Outcome = {readonly error?: string | undefined; readonly transformed?: Transformed};

/** Runs the commands that the agenda waits for, and tells the reducer when it can go on. */
export function blockingRunner({shell, terminal, dispatch, env, printsToTerminal, onBecome, end}: Context) {
  let timer: NodeJS.Timeout | undefined;

  async function interruptibly<T extends Pick<JobResult, 'signal'>>(done: Promise<T>): Promise<T> {
    const slow = new Promise<undefined>(resolve => (timer = setTimeout(resolve, INTERRUPTIBLE_AFTER_MS, undefined)));
    const quickOutcome = await Promise.race([done, slow]);
    clearTimeout(timer);
    return quickOutcome ?? withKeyboardSignal(() => done.finally(terminal().allowInterrupt()));
  }

  const interact = (prepared: Prepared) =>
    withKeyboardSignal(() => terminal().lend(tty => shell.interact(prepared, tty)));

  async function startProgram(effect: ProgramEffect): Promise<Outcome> {
    const ending = effect.type === 'edit' ? effect.insteadOf : undefined;
    if (ending !== undefined && printsToTerminal !== true) {
      end(ending);
      return {};
    }
    if (effect.type === 'edit' && effect.targets.length === 0) return {};
    const program = (await import('./programs.js')).programFor(effect, env);
    if (typeof program === 'string') return {error: program};
    const prepared = shell.prepareCall(program.call);
    if (prepared.error !== undefined) return {error: prepared.error};
    if (ending === undefined) return {error: program.failureOf(await interact(prepared))};
    onBecome(prepared, ending.query, program.failureOf);
    return {};
  }

  async function start(effect: BlockingEffect): Promise<Outcome> {
    if (effect.type === 'edit' || effect.type === 'grep-folder') return startProgram(effect);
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
        return interact(prepared);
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
      if (error !== undefined) dispatch({type: 'error', message: error});
      dispatch({type: 'resume', transformed});
    },
    stop: () => clearTimeout(timer),
  };
}
