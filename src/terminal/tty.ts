import {closeSync, constants, openSync, readSync, writeSync} from 'node:fs';
import type {ReadStream, WriteStream} from 'node:tty';
import {attempt} from '../base/attempt.js';
import type {Size} from '../base/geometry.js';
import {loadNow} from '../base/load-now.js';
import {Mistake} from '../base/mistake.js';

const CONTROLLING_TERMINAL = '/dev/tty';
const STANDARD_ERROR = '/dev/fd/2';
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
  readonly descriptor: number;
  readonly write: (text: string) => void;
  readonly measure: () => Size;
  /** Turns raw mode on and starts reading. */
  readonly openKeyboard: (onData: (bytes: Uint8Array) => void, onHangUp: () => void) => Keyboard;
  /** Turns raw mode on after another program has turned it off, when Node believes that it still is on. */
  readonly forceRaw: () => void;
  readonly close: () => void;
};

const open = (path: string, flags = 0): number => openSync(path, constants.O_RDWR | constants.O_NOCTTY | flags);

/** As fzf does, falls back on the terminal of standard error, which serves a process without a controlling one. */
function findDevice(preferred: string | undefined): {path: string; descriptor: number} {
  const {isatty} = loadNow('node:tty');
  const wanted = preferred ?? CONTROLLING_TERMINAL;
  for (const path of [wanted, ...(isatty(2) ? [STANDARD_ERROR] : []), CONTROLLING_TERMINAL]) {
    const descriptor = attempt(() => open(path));
    if (descriptor !== undefined && isatty(descriptor)) return {path, descriptor};
    if (descriptor !== undefined) closeSync(descriptor);
  }
  throw new Mistake(`no terminal to draw on: cannot open ${wanted || CONTROLLING_TERMINAL} (--filter needs none)`);
}

/** A descriptor of the terminal, for a command that takes our place. */
export const openTtyDescriptor = (preferred: string | undefined): number => findDevice(preferred).descriptor;

/** Each stream gets a descriptor of its own, because Node makes it non-blocking, which we and children cannot use. */
function openStream<T extends ReadStream | WriteStream>(path: string, Stream: new (descriptor: number) => T) {
  const descriptor = open(path, constants.O_NONBLOCK);
  const stream = new Stream(descriptor);
  stream.on('error', () => undefined);
  function close(): void {
    stream.destroy();
    // Where it can, Node works on a copy and leaves the original to us.
    attempt(() => closeSync(descriptor));
  }
  return {stream, descriptor, close};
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
  opened?.stream.on('data', onData).on('end', onHangUp).on('error', onHangUp);
  setRaw(true);
  return {
    setRaw,
    readNow() {
      // One byte, so that what follows the awaited reply stays for the next program.
      const byte = new Uint8Array(1);
      return byte.subarray(0, attempt(() => opened && readSync(opened.descriptor, byte)) ?? 0);
    },
    close() {
      opened?.stream.off('end', onHangUp).off('error', onHangUp);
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

function writeWhole(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) written += writeSync(descriptor, bytes, written);
}

export function openTty(preferred: string | undefined): Tty {
  const {path, descriptor} = findDevice(preferred);
  return {
    descriptor,
    write: text => attempt(() => writeWhole(descriptor, text)),
    measure: () => attempt(() => measure(path)) ?? USUAL_SIZE,
    openKeyboard: (onData, onHangUp) => openKeyboard(path, onData, onHangUp),
    forceRaw: () => attempt(() => forceRaw(path)),
    close: () => closeSync(descriptor),
  };
}
