import {fstatSync, readSync} from 'node:fs';
import type {OnReadOpts, SocketConstructorOpts} from 'node:net';
import {attempt} from '../../base/attempt.js';
import {loadNow} from '../../base/load-now.js';
import {asError} from '../../base/mistake.js';
import {now, SLICE_MS} from '../clock.js';

/** What a pipe holds. */
const READ_BYTES = 64 * 1024;
const HEAD_START_BYTES = 2 ** 20 + READ_BYTES;
const HEAD_START_MS = 30;

/** The bytes are valid only during the call. */
type OnData = (bytes: Uint8Array) => void;
type OnEnd = (error?: Error) => void;
type Stop = () => void;

function readFile(descriptor: number, onData: OnData, onEnd: OnEnd): Stop {
  const buffer = Buffer.allocUnsafe(READ_BYTES);
  let next: NodeJS.Immediate | undefined = setImmediate(readSlice);

  function readOnce(): boolean {
    try {
      const size = readSync(descriptor, buffer);
      if (size > 0) onData(buffer.subarray(0, size));
      else onEnd();
      return size > 0;
    } catch (error) {
      onEnd(asError(error));
      return false;
    }
  }

  function readSlice() {
    const deadline = now() + SLICE_MS;
    while (readOnce() && next !== undefined) {
      if (now() < deadline) continue;
      next = setImmediate(readSlice);
      return;
    }
  }

  return () => {
    clearImmediate(next);
    next = undefined;
  };
}

/**
 * Takes the start of an input that is already flooding a non-blocking pipe. That shows it to be large at once, so a
 * worker can start while the main thread is still loading the interface.
 */
function readHeadStart(descriptor: number, buffer: Buffer, onData: OnData): void {
  let deadline = 0;
  for (let total = 0; total < HEAD_START_BYTES;) {
    const size = attempt(() => readSync(descriptor, buffer));
    if (size === undefined && now() < deadline) continue;
    if (!size) return;
    onData(buffer.subarray(0, size));
    if (total === 0 && size < buffer.length) return;
    deadline ||= now() + HEAD_START_MS;
    if (now() > deadline) return;
    total += size;
  }
}

/** As a stream, since a read that blocks on a pipe would hold up both the keys and the exit. */
function readPipe(descriptor: number, onData: OnData, onEnd: OnEnd): Stop {
  const buffer = Buffer.allocUnsafe(READ_BYTES);
  let busyMs = 0;
  const onread: OnReadOpts = {
    buffer,
    callback(size) {
      const start = now();
      onData(size === buffer.length ? buffer : buffer.subarray(0, size));
      busyMs += now() - start;
      // Node reads up to 32 times in a row, which with a slow --delimiter would keep a key waiting.
      if (busyMs >= SLICE_MS) setImmediate(startSlice);
      return busyMs < SLICE_MS;
    },
  };
  const options: SocketConstructorOpts & {onread: OnReadOpts} = {
    fd: descriptor,
    readable: true,
    writable: false,
    onread,
  };
  const socket = new (loadNow('node:net').Socket)(options);

  function startSlice() {
    busyMs = 0;
    if (!socket.destroyed) socket.resume();
  }

  socket.on('end', onEnd).on('error', onEnd);
  readHeadStart(descriptor, buffer, onData);
  return () => socket.destroy();
}

/** Reads to the end, a few milliseconds at a time. The end is never reported before the next turn of the event loop. */
export function readDescriptor(descriptor: number, onData: OnData, onEnd: OnEnd): Stop {
  const status = fstatSync(descriptor);
  return (status.isFIFO() || status.isSocket() ? readPipe : readFile)(descriptor, onData, onEnd);
}
