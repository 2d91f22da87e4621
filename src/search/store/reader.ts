import {fstatSync, readSync} from 'node:fs';
import type {OnReadOpts, SocketConstructorOpts} from 'node:net';
import {loadNow} from '../../text/load-now.js';
import {messageOf} from '../../text/mistake.js';
import {now, SLICE_MS} from '../clock.js';

/** Where bytes are read to: each read fills some of `space`, and is then committed. */
export type Sink = {readonly space: () => Uint8Array; readonly commit: (size: number) => void};

type OnEnd = (error?: Error) => void;
type Stop = () => void;

function readFile(descriptor: number, sink: Sink, onEnd: OnEnd): Stop {
  let next: NodeJS.Immediate | undefined = setImmediate(readSlice);

  function readOnce(): boolean {
    try {
      const size = readSync(descriptor, sink.space());
      if (size > 0) sink.commit(size);
      else onEnd();
      return size > 0;
    } catch (error) {
      onEnd(new Error(messageOf(error)));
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

/** As a stream, since a read that blocks on a pipe would hold up both the keys and the exit. */
function readPipe(descriptor: number, sink: Sink, onEnd: OnEnd): Stop {
  let deadline: number | undefined;
  const onread: OnReadOpts = {
    buffer: sink.space,
    callback(size) {
      // Node reads up to 32 times in a row, which with a slow --delimiter would keep a key waiting.
      if (deadline === undefined) setImmediate(startSlice);
      deadline ??= now() + SLICE_MS;
      sink.commit(size);
      return now() < deadline;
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
    deadline = undefined;
    if (!socket.destroyed) socket.resume();
  }

  socket.on('end', onEnd).on('error', onEnd);
  return () => socket.destroy();
}

/** Reads to the end, a few milliseconds at a time. Nothing happens before the next turn of the event loop. */
export function readDescriptor(descriptor: number, sink: Sink, onEnd: OnEnd): Stop {
  const status = fstatSync(descriptor);
  return (status.isFIFO() || status.isSocket() ? readPipe : readFile)(descriptor, sink, onEnd);
}
