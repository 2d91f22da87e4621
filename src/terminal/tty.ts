import {closeSync, constants, openSync, readSync} from 'node:fs';
import type {ReadStream, WriteStream} from 'node:tty';
import {attempt} from '../base/attempt.js';
import type {Size} from '../base/geometry.js';
import {loadNow} from '../base/load-now.js';
import {UserError} from '../base/user-error.js';
import {
  canPollKeyboard,
  closeTtyStream,
  terminalPaths,
  watchKeyboard,
  writerFor,
  type TtyDescriptors,
  type TtyPaths,
} from '../platform/console.js';

const USUAL_SIZE: Size = {width: 80, height: 24};

export type Keyboard = {
  readonly setRaw: (isRaw: boolean) => void;
  /** What has arrived, without a turn of the event loop. */
  readonly readNow: () => Uint8Array;
  /** Stops reading and leaves raw mode. A stream that is merely paused would go on stealing a child's input. */
  readonly close: () => void;
};

/** The terminal device. Once it has gone away, nothing here throws: the keyboard reports that. */
export type Tty = {
  readonly descriptors: TtyDescriptors;
  readonly write: (text: string) => void;
  readonly measure: () => Size;
  /** Turns raw mode on and starts reading. */
  readonly openKeyboard: (onData: (bytes: Uint8Array) => void, onHangUp: () => void) => Keyboard;
  /** Turns raw mode on after another program has turned it off, when Node believes that it still is on. */
  readonly forceRaw: () => void;
  readonly close: () => void;
};

const open = (path: string, flags = 0): number => openSync(path, constants.O_RDWR | constants.O_NOCTTY | flags);

function openIfTerminal(path: string): number | undefined {
  const descriptor = attempt(() => open(path));
  if (descriptor === undefined || loadNow('node:tty').isatty(descriptor)) return descriptor;
  closeSync(descriptor);
  return undefined;
}

function findDevice(preferred: string | undefined): {paths: TtyPaths; descriptors: TtyDescriptors} {
  const candidates = terminalPaths(preferred);
  for (const paths of candidates) {
    const input = openIfTerminal(paths.input);
    const output = paths.output === paths.input ? input : openIfTerminal(paths.output);
    if (input !== undefined && output !== undefined) return {paths, descriptors: {input, output}};
  }
  const wanted = candidates.find(({input}) => input !== '')?.input;
  throw new UserError(`no terminal to draw on: cannot open ${String(wanted)} (--filter needs none)`);
}

/** The terminal, for a command that takes our place. */
export const openTtyDescriptor = (preferred: string | undefined): TtyDescriptors => findDevice(preferred).descriptors;

/** Opens a new descriptor for each stream: Node makes it non-blocking, which would break our writes and children. */
function openStream<T extends ReadStream | WriteStream>(path: string, Stream: new (descriptor: number) => T) {
  const descriptor = open(path, constants.O_NONBLOCK);
  const stream = new Stream(descriptor);
  stream.on('error', () => undefined);
  return {stream, descriptor, close: () => closeTtyStream(stream, descriptor)};
}

function measure(path: string): Size {
  // Only a new stream knows the present size.
  const {stream, close} = openStream(path, loadNow('node:tty').WriteStream);
  close();
  return {
    width: stream.columns || Number(process.env.COLUMNS) || USUAL_SIZE.width,
    height: stream.rows || Number(process.env.LINES) || USUAL_SIZE.height,
  };
}

function openKeyboard(path: string, onData: (bytes: Uint8Array) => void, onHangUp: () => void): Keyboard {
  const opened = attempt(() => openStream(path, loadNow('node:tty').ReadStream));
  if (opened === undefined) setImmediate(onHangUp);
  const setRaw = (isRaw: boolean) => void attempt(() => opened?.stream.setRawMode(isRaw));
  const stopListening = opened && watchKeyboard(opened.stream, opened.descriptor, {onData, onHangUp});
  setRaw(true);
  return {
    setRaw,
    readNow() {
      // One byte, so that what follows the awaited reply stays for the next program.
      const byte = new Uint8Array(1);
      if (!canPollKeyboard) return byte.subarray(0, 0);
      return byte.subarray(0, attempt(() => opened && readSync(opened.descriptor, byte)) ?? 0);
    },
    close() {
      stopListening?.();
      setRaw(false);
      opened?.close();
    },
  };
}

function forceRaw(path: string): void {
  // Off and on again would echo a key that came in between.
  const {stream, close} = openStream(path, loadNow('node:tty').ReadStream);
  stream.setRawMode(true);
  close();
}

export function openTty(preferred: string | undefined): Tty {
  const {paths, descriptors} = findDevice(preferred);
  const writeSome = writerFor(descriptors.output);
  function write(text: string): void {
    const bytes = Buffer.from(text);
    for (let written = 0; written < bytes.length;) written += writeSome(bytes, written);
  }
  return {
    descriptors,
    write: text => attempt(() => write(text)),
    measure: () => attempt(() => measure(paths.output)) ?? USUAL_SIZE,
    openKeyboard: (onData, onHangUp) => openKeyboard(paths.input, onData, onHangUp),
    forceRaw: () => attempt(() => forceRaw(paths.input)),
    close: () => new Set([descriptors.input, descriptors.output]).forEach(descriptor => closeSync(descriptor)),
  };
}
