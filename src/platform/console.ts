import {fstatSync, writeSync} from 'node:fs';
import {attempt} from '../base/attempt.js';
import type {Environment} from '../base/environment.js';
import {loadNow} from '../base/load-now.js';
import {thisPlatform} from './platform.js';

/** A terminal, which on Windows is two devices. */
export type TtyPaths = {readonly input: string; readonly output: string};
export type TtyDescriptors = {readonly input: number; readonly output: number};

const CONTROLLING_TERMINAL = '/dev/tty';
const STANDARD_ERROR = '/dev/fd/2';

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

/** Whether a stream can read a keyboard that does not block. Bun's takes the lack of a key for an error. */
export const canStreamKeyboard = !('bun' in process.versions);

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
