import {closeSync, fstatSync, readSync, writeSync} from 'node:fs';
import type {ReadStream, WriteStream} from 'node:tty';
import {attempt} from '../base/attempt.js';
import type {Environment} from '../base/environment.js';
import {loadNow} from '../base/load-now.js';
import {thisPlatform} from './platform.js';
import {runtime} from './runtime.js';

/** A terminal, which on Windows is two devices. */
export type TtyPaths = {readonly input: string; readonly output: string};
export type TtyDescriptors = {readonly input: number; readonly output: number};

const CONTROLLING_TERMINAL = '/dev/tty';
const STANDARD_ERROR = '/dev/fd/2';
const POLL_MS = 8;

/** Only a device can be a terminal, so a pipe is spared the loading of node:tty. */
export const isTerminal = (descriptor: number): boolean =>
  attempt(() => fstatSync(descriptor).isCharacterDevice()) === true && loadNow('node:tty').isatty(descriptor);

/** The terminals to try. As in fzf, that of standard error serves a process without a controlling one. */
export function terminalPaths(preferred: string | undefined, platform = thisPlatform): TtyPaths[] {
  if (platform === 'windows') return [{input: '\\\\.\\CONIN$', output: '\\\\.\\CONOUT$'}];
  const paths = [preferred ?? CONTROLLING_TERMINAL, ...(isTerminal(2) ? [STANDARD_ERROR] : []), CONTROLLING_TERMINAL];
  return paths.map(path => ({input: path, output: path}));
}

/** Whether a read of the keyboard returns at once when nothing has been typed. */
export const canPollKeyboard = thisPlatform !== 'windows';

type KeyboardListener = {readonly onData: (bytes: Uint8Array) => void; readonly onHangUp: () => void};

function pollKeyboard(descriptor: number, {onData, onHangUp}: KeyboardListener): () => void {
  const buffer = Buffer.allocUnsafe(4096);
  function read(): number | undefined {
    try {
      return readSync(descriptor, buffer);
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === 'EAGAIN' ? undefined : 0;
    }
  }
  const timer = setInterval(() => {
    const size = read();
    if (size === 0) onHangUp();
    else if (size !== undefined) onData(Buffer.from(buffer.subarray(0, size)));
  }, POLL_MS);
  return () => clearInterval(timer);
}

/** Starts reading a non-blocking terminal, and returns a function that stops listening. */
export function watchKeyboard(stream: ReadStream, descriptor: number, listener: KeyboardListener): () => void {
  // Bun's stream waits in a read that cannot be cancelled, and which would take the first line meant for a child.
  if (runtime === 'bun') return pollKeyboard(descriptor, listener);
  const {onData, onHangUp} = listener;
  stream.on('data', onData).on('end', onHangUp).on('error', onHangUp);
  return () => stream.off('end', onHangUp).off('error', onHangUp);
}

export function closeTtyStream(stream: ReadStream | WriteStream, descriptor: number): void {
  // Bun would close the descriptor later, when its number may be another file's.
  if (runtime !== 'bun') stream.destroy();
  // Where it can, Node works on a copy and leaves the original to us.
  attempt(() => closeSync(descriptor));
}

/** Whether the terminal is known to have 256 colours. Windows has no `$TERM`, and has had them since Windows 10. */
export const isKnownColorful = (env: Environment): boolean =>
  env.TERM?.includes('256') === true || thisPlatform === 'windows';

type WriteSome = (bytes: Uint8Array, from: number) => number;

/**
 * The way to write UTF-8 to a descriptor, which gives the number of bytes taken. Windows' console reads plain writes in
 * its code page, so there they go through a stream, which converts them and writes at once.
 */
export function writerFor(descriptor: number): WriteSome {
  if (thisPlatform !== 'windows' || !isTerminal(descriptor)) return (bytes, from) => writeSync(descriptor, bytes, from);
  const own = descriptor === 1 ? process.stdout : descriptor === 2 ? process.stderr : undefined;
  const stream = own ?? new (loadNow('node:tty').WriteStream)(descriptor).on('error', () => undefined);
  return (bytes, from) => {
    stream.write(Buffer.from(bytes.subarray(from)));
    return bytes.length - from;
  };
}

/**
 * Stops the whole process group as ctrl-z does, or the shell would go on waiting for the rest of the pipeline. This
 * returns after `fg`, or at once where no shell could resume us.
 */
export function suspendGroup(): void {
  if (thisPlatform !== 'windows') process.kill(0, 'SIGTSTP');
}
