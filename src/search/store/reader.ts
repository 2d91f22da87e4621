import {fstatSync, readSync} from 'node:fs';
import {attempt} from '../../base/attempt.js';
import {asError} from '../../base/user-error.js';
import {isPipe, openPipe} from '../../platform/pipes.js';
import {now, SLICE_MS} from '../steps.js';

/** What a pipe holds. */
const READ_BYTES = 64 * 1024;

/** The bytes are valid only during the call. */
type OnData = (bytes: Uint8Array) => void;
type OnEnd = (error?: Error) => void;
type Stop = () => void;

function readBlocking(descriptor: number, onData: OnData, onEnd: OnEnd): Stop {
  const buffer = Buffer.allocUnsafe(READ_BYTES);
  let next: NodeJS.Immediate | undefined = setImmediate(readSlice);
  let stopStream: Stop | undefined;

  function readOnce(): boolean {
    try {
      const size = readSync(descriptor, buffer);
      if (size > 0) onData(buffer.subarray(0, size));
      else onEnd();
      return size > 0;
    } catch (error) {
      // Another program has made the pipe non-blocking.
      if ((error as NodeJS.ErrnoException).code === 'EAGAIN') {
        stopStream = attempt(() => readPipe(descriptor, onData, onEnd));
      }
      if (stopStream === undefined) onEnd(asError(error));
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
    stopStream?.();
  };
}

/** As a stream, since a read that blocks on a pipe would hold up both the keys and the exit. */
function readPipe(descriptor: number, onData: OnData, onEnd: OnEnd): Stop {
  let busyMs = 0;
  const stream = openPipe(descriptor, Buffer.allocUnsafe(READ_BYTES), bytes => {
    const start = now();
    onData(bytes);
    busyMs += now() - start;
    // Node reads up to 32 times in a row, which with a slow --delimiter would keep a key waiting.
    if (busyMs >= SLICE_MS) setImmediate(startSlice);
    return busyMs < SLICE_MS;
  });

  function startSlice() {
    busyMs = 0;
    if (!stream.destroyed) stream.resume();
  }

  stream.on('end', onEnd).on('error', onEnd);
  return () => stream.destroy();
}

/**
 * Reads to the end, a few milliseconds at a time. The end is never reported before the next turn of the event loop.
 * `mayBlock` spares a pipe the loading of Node's streams, for a caller that has nothing to do until the end.
 */
export function readDescriptor(descriptor: number, onData: OnData, onEnd: OnEnd, mayBlock = false): Stop {
  const wantsStream = isPipe(fstatSync(descriptor)) && !mayBlock;
  // A pipe that cannot be a stream, such as a Unix one under Wine, is read as a file is.
  const stop = wantsStream ? attempt(() => readPipe(descriptor, onData, onEnd)) : undefined;
  return stop ?? readBlocking(descriptor, onData, onEnd);
}
