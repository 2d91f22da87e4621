// Reading an archive by position, whether it is a plain file or has to be unpacked as a stream.
import {createReadStream} from 'node:fs';
import type {FileHandle} from 'node:fs/promises';
import {pipeline, type Readable} from 'node:stream';
import {createGunzip} from 'node:zlib';
import type {Environment} from '../../base/environment.js';
import {loadNow} from '../../base/load-now.js';
import {findProgram} from '../../platform/programs.js';
import type {ArchiveFormat} from '../describe.js';

/** One member of an archive. A folder's name ends in a slash. */
export type ArchiveEntry = {readonly name: Uint8Array; readonly size: number};

/** Gives up to `length` bytes of an archive, from a position on. */
export type ReadAt = (position: number, length: number) => Promise<Buffer>;

/** Undefined if the program for the format is missing. */
export function unpack(
  path: Buffer,
  format: ArchiveFormat,
  env: Environment,
  signal: AbortSignal,
): Readable | undefined {
  if (format === 'gzip') return pipeline(createReadStream(path, {signal}), createGunzip(), () => undefined);
  const program = findProgram(format, env);
  if (program === undefined) return undefined;
  const child = loadNow('node:child_process').spawn(program, ['-dc'], {stdio: ['pipe', 'pipe', 'ignore'], env, signal});
  pipeline(createReadStream(path, {signal}), child.on('error', () => undefined).stdin, () => undefined);
  return child.stdout;
}

/** Reads from a stream by position. Positions must not go backwards, and in reading a tar file they never do. */
export function streamReader(stream: Readable): ReadAt {
  const pieces = stream[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  let held: Buffer = Buffer.alloc(0);
  let heldEnd = 0;
  return async (position, length) => {
    const fromPosition = () => held.subarray(Math.max(0, position - (heldEnd - held.length)));
    while (heldEnd < position + length) {
      const {value} = await pieces.next();
      if (value === undefined) break;
      held = Buffer.concat([fromPosition(), value]);
      heldEnd += value.length;
    }
    return fromPosition().subarray(0, length);
  };
}

export const fileReader =
  (file: FileHandle, signal: AbortSignal): ReadAt =>
  async (position, length) => {
    signal.throwIfAborted();
    const {buffer, bytesRead} = await file.read(Buffer.alloc(length), 0, length, position);
    return buffer.subarray(0, bytesRead);
  };
