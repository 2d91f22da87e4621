import type {Environment} from '../../base/environment.js';
import type {TtyDescriptors} from '../../platform/console.js';
import type {BlockingEffect} from '../../state/effects.js';
import type {JobResult} from '../../system/job.js';
import type {Prepared, Shell} from '../../system/shell/shell.js';
import type {Terminal} from '../../terminal/types.js';
import type {Controller} from '../controller.js';
import {previewRunner} from '../preview/runner.js';
import type {PreviewRenderer} from '../preview/tasks.js';
import type {Runner} from '../runner.js';
import {backgroundRunner} from './background.js';
import {blockingRunner} from './blocking.js';
import {infoRunner} from './info.js';
import type {FailureOf} from './programs.js';

type Settings = {
  readonly shell: Shell;
  readonly env: Environment;
  readonly terminal: () => Terminal;
  readonly render?: PreviewRenderer | undefined;
  readonly printsToTerminal?: boolean;
};

type ShellRunner = Runner & {
  /** After the ending `become`: lets go of everything, and hands the process over to its command. */
  readonly become: (tty: TtyDescriptors) => Promise<JobResult>;
};

/** The runner of commands and previews. */
export function shellRunner(controller: Controller, settings: Settings): ShellRunner {
  const {shell, terminal} = settings;
  const context = {...settings, dispatch: controller.dispatch};
  let successor: {readonly prepared: Prepared; readonly failureOf?: FailureOf} | undefined;
  let isHandingOver = false;

  function onBecome(prepared: Prepared, query: string, failureOf?: FailureOf) {
    successor = {prepared, failureOf};
    controller.end({kind: 'become', query});
  }

  const blocking = blockingRunner({...context, onBecome, end: controller.end});
  const background = backgroundRunner(context);
  const info = infoRunner(context);
  const preview = previewRunner({...context, cellHeight: () => terminal().cellHeight()});
  const block = (effect: BlockingEffect) => void blocking.run(effect).catch(controller.fail);

  return {
    handlers: {
      execute: block,
      'execute-silent': block,
      transform: block,
      become: block,
      edit: block,
      'grep-folder': block,
      'transform-in-background': effect => background.run(effect),
      'cancel-background': () => background.stop(),
      'info-command': effect => info.run(effect.command),
      'preview-run': preview.run,
      'preview-stop': preview.stop,
    },
    stop() {
      for (const runner of [blocking, background, info, preview]) runner.stop();
    },
    close() {
      // `become` closes the shell itself, and keeps its command's temporary files.
      if (!isHandingOver) shell.close();
    },
    async become(tty) {
      if (successor === undefined) throw new Error('the finder did not end by become');
      isHandingOver = true;
      controller.close();
      const outcome = await shell.become(successor.prepared, tty);
      return {...outcome, error: successor.failureOf?.(outcome) ?? outcome.error};
    },
  };
}
