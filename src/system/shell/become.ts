import {closeSync, openSync} from 'node:fs';
import {attempt} from '../../base/attempt.js';
import {KEYBOARD_SIGNALS} from '../../base/signals.js';
import type {TtyDescriptors} from '../../platform/console.js';
import {inheritsMarkedDescriptor} from '../../platform/descriptors.js';
import {NULL_DEVICE} from '../../platform/files.js';
import {execve, type Execve} from '../../platform/runtime.js';
import type {JobResult} from '../job.js';
import {resultOf, spawn} from './child.js';
import {withRawVariables, type Launch} from './launch.js';

const FORWARDED_SIGNALS = ['SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2'] as const;
/** Node ignores these, and a program inherits what is ignored. */
const IGNORED_BY_NODE = ['SIGPIPE', 'SIGXFSZ'] as const;

const ignore = () => undefined;

/** Closes the input pipe, so that its writer ends. `open` returns the lowest free descriptor, which is then 0. */
function replaceStandardInput(path: string): void {
  // Whoever read it may have closed it already.
  attempt(() => closeSync(0));
  openSync(path, 'r+');
}

function replaceProcess(replace: Execve, {file, argv, env}: Launch, tty: number): never {
  replaceStandardInput(`/dev/fd/${tty}`);
  // Removing a signal's last listener restores its default effect.
  for (const signal of IGNORED_BY_NODE) process.on(signal, ignore).off(signal, ignore);
  return replace(file, argv, env);
}

/** The nearest thing to replacing the process: the command is a child that gets our signals, and gives us its status. */
export function runInOurPlace(launch: Launch, {input}: Pick<TtyDescriptors, 'input'>): Promise<JobResult> {
  // Listening comes first: the command may be signalled as soon as it shows that it runs.
  for (const signal of KEYBOARD_SIGNALS) process.on(signal, ignore);
  for (const signal of FORWARDED_SIGNALS) process.on(signal, () => attempt(() => child.kill(signal)));
  const child = spawn(launch, [input, 'inherit', 'inherit']);
  replaceStandardInput(NULL_DEVICE);
  return resultOf(child);
}

/** Runs this program again with a flag for Node. The caller is to exit with the status. */
export function restartWith(flag: string): Promise<JobResult> {
  const {execPath, argv, env} = process;
  return runInOurPlace(withRawVariables({file: execPath, argv: [execPath, flag, '--', ...argv.slice(1)], env}), {
    input: 0,
  });
}

/** Hands the process over to a command that reads the terminal. If this returns, exit with the status. */
export function become(launch: Launch, tty: TtyDescriptors): Promise<JobResult> {
  return execve === undefined || inheritsMarkedDescriptor()
    ? runInOurPlace(launch, tty)
    : replaceProcess(execve, launch, tty.input);
}
