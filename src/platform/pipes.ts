import type {Stats} from 'node:fs';
import type {OnReadOpts, SocketConstructorOpts} from 'node:net';
import type {Readable} from 'node:stream';
import {loadNow} from '../base/load-now.js';
import {thisPlatform} from './platform.js';
import {runtime} from './runtime.js';

/**
 * What Node calls a child's pipe is a socket, which Linux refuses to open as `/dev/stdout` or `/dev/stderr`. Other
 * systems have no such trouble, and other runtimes cannot make a stream of a pipe that they did not make.
 */
export const needsRealPipes = thisPlatform === 'linux' && runtime === 'node';

/** Node's `isFIFO` is never true on Windows. */
export const isPipe = (status: Stats): boolean =>
  !status.isFile() && !status.isDirectory() && !status.isCharacterDevice() && !status.isBlockDevice();

/** Starts reading a pipe, where it can into `buffer`. The stream pauses when `onData` gives false. */
export function openPipe(descriptor: number, buffer: Buffer, onData: (bytes: Uint8Array) => boolean): Readable {
  if (runtime !== 'node' && descriptor === 0) {
    // Under Bun, a socket on standard input gets no data.
    return process.stdin.on('data', (bytes: Buffer) => onData(bytes) || process.stdin.pause());
  }
  const onread: OnReadOpts = {
    buffer,
    callback: size => onData(size === buffer.length ? buffer : buffer.subarray(0, size)),
  };
  const options: SocketConstructorOpts & {onread: OnReadOpts} = {
    fd: descriptor,
    readable: true,
    writable: false,
    onread,
  };
  return new (loadNow('node:net').Socket)(options);
}
