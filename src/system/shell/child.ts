import type {ChildProcess, IOType} from 'node:child_process';
import {closeSync} from 'node:fs';
import type {Readable} from 'node:stream';
import {loadNow} from '../../base/load-now.js';
import {messageOf} from '../../base/user-error.js';
import {isTerminal, type TtyDescriptors} from '../../platform/console.js';
import {inheritedStdio} from '../../platform/descriptors.js';
import {findGroupStarter, signalQuietly, signalTree} from '../../platform/process-tree.js';
import type {Job, JobResult, OnData} from '../job.js';
import {inOwnGroup, type Launch} from './launch.js';
import type {PipeSupply} from './pipes.js';

export type StartOptions = {
  readonly output: 'stream' | 'stream-with-errors' | 'none';
  readonly onData?: OnData;
  /**
   * A killable command can be killed with all its children. Others stay in our process group, where ctrl-c reaches
   * them.
   */
  readonly killable: boolean;
};

export type CommandJob = Job & {
  /** Stops reading, so that the command blocks as soon as the pipe is full. */
  readonly pause: () => void;
  readonly resume: () => void;
};

export const CANNOT_RUN = 126;
export const NOT_FOUND = 127;
const SIGNALLED = 128;

export const cannotStart = (error: unknown): JobResult => ({
  status: CANNOT_RUN,
  error: `cannot start the command: ${messageOf(error)}`,
});

/** Standard input, output and error. */
type Stdio = readonly [IOType | number, IOType | number, IOType | number];

export const spawn = ({file, argv: [argv0, ...args], env, ...forWindows}: Launch, stdio: Stdio): ChildProcess =>
  loadNow('node:child_process').spawn(file, args, {...forWindows, argv0, env, stdio: [...stdio, ...inheritedStdio()]});

export const resultOf = (child: ChildProcess): Promise<JobResult> =>
  new Promise(resolve => {
    child.on('error', error => resolve(cannotStart(error)));
    child.on('exit', (code, signal) =>
      resolve(
        signal === null
          ? {status: Number(code)}
          : {status: SIGNALLED + loadNow('node:os').constants.signals[signal], signal},
      ),
    );
  });

/** Skips a child that has exited, since its pid may have been reused. */
function signalChild(child: ChildProcess, signal: NodeJS.Signals): void {
  if (child.pid !== undefined && child.exitCode === null && child.signalCode === null) signalTree(child.pid, signal);
}

function killGroup(leader: ChildProcess): void {
  // The leader first, since it may not have created its group yet.
  leader.kill('SIGKILL');
  if (leader.pid !== undefined) signalQuietly(-leader.pid, 'SIGKILL');
}

function spawnWithOutput(launch: Launch, withErrors: boolean, pipes: PipeSupply) {
  const pipe = pipes.take();
  const output = pipe?.writer ?? 'pipe';
  const stdio: Stdio = ['ignore', output, withErrors ? output : 'ignore'];
  if (pipe === undefined) {
    const child = spawn(launch, stdio);
    return {child, streams: [child.stdout, child.stderr].filter(stream => !!stream)};
  }
  const stream = new (loadNow('node:net').Socket)({fd: pipe.reader, readable: true, writable: false});
  try {
    return {child: spawn(launch, stdio), streams: [stream]};
  } catch (error) {
    stream.destroy();
    throw error;
  } finally {
    closeSync(pipe.writer);
  }
}

const readToEnd = (stream: Readable, onData: OnData): Promise<void> =>
  new Promise(resolve => {
    stream.on('data', (bytes: Buffer) => {
      if (!stream.destroyed) onData(bytes);
    });
    stream.on('error', () => resolve()).on('close', resolve);
  });

/** Runs a command without the terminal as its input. It is done when it has exited and its output has ended. */
export function startChild(command: Launch, {output, onData, killable}: StartOptions, pipes: PipeSupply): CommandJob {
  const perl = killable ? findGroupStarter(command.env) : undefined;
  const withErrors = output === 'stream-with-errors';
  const launch = perl === undefined ? {...command, windowsHide: killable} : inOwnGroup(command, perl, withErrors);
  const {child, streams} =
    output === 'none'
      ? {child: spawn(launch, ['ignore', 'ignore', 'ignore']), streams: []}
      : spawnWithOutput(launch, withErrors && perl === undefined, pipes);
  let isOver = false;
  const readings = streams.map(stream => readToEnd(stream, bytes => onData?.(bytes)));
  return {
    done: Promise.all([resultOf(child), ...readings]).then(([result]) => {
      isOver = true;
      return result;
    }),
    kill() {
      if (isOver) return;
      isOver = true;
      if (perl === undefined) signalChild(child, 'SIGKILL');
      else killGroup(child);
      for (const stream of streams) stream.destroy();
    },
    pause: () => streams.forEach(stream => stream.pause()),
    resume: () => streams.forEach(stream => stream.resume()),
  };
}

/** Runs a command on the terminal. It may be an editor with unsaved work, so `kill` lets it end in its own way. */
export function startOnTerminal(launch: Launch, {input, output}: TtyDescriptors): Job {
  // Prefer our stdout and stderr: `emacsclient -t` needs the terminal's real name, which `/dev/tty` does not give.
  const onTerminal = (own: number) => (isTerminal(own) ? own : output);
  const child = spawn(launch, [input, onTerminal(1), onTerminal(2)]);
  return {done: resultOf(child), kill: () => signalChild(child, 'SIGTERM')};
}
