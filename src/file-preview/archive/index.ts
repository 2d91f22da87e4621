import {createReadStream} from 'node:fs';
import type {FileHandle} from 'node:fs/promises';
import {pipeline, type Readable} from 'node:stream';
import {createGunzip} from 'node:zlib';
import type {Environment} from '../../base/environment.js';
import {loadNow} from '../../base/load-now.js';
import {findProgram} from '../../platform/programs.js';
import {decodeLine} from '../../text/decode.js';
import {formatSize, type ArchiveFormat} from '../describe.js';
import {bold, inert, paint} from '../palette.js';
import type {PreviewTarget} from '../target.js';
import type {ArchiveEntry, ReadAt} from './entry.js';
import {tarEntries} from './tar.js';
import {zipEntries} from './zip.js';

// Only names and sizes are read, which takes less code than a package for each format would take time to load.

const MOST_ENTRIES = 5000;
/** A compressed tar file can only be listed by unpacking all of it. */
const TIME_LIMIT_MS = 400;

function unpack(path: Buffer, packing: ArchiveFormat, env: Environment, signal: AbortSignal): Readable | undefined {
  if (packing === 'gzip') return pipeline(createReadStream(path, {signal}), createGunzip(), () => undefined);
  const program = findProgram(packing, env);
  if (program === undefined) return undefined;
  const child = loadNow('node:child_process').spawn(program, ['-dc'], {stdio: ['pipe', 'pipe', 'ignore'], env, signal});
  pipeline(createReadStream(path, {signal}), child.on('error', () => undefined).stdin, () => undefined);
  return child.stdout;
}

/** Reads from a stream by position. Positions must not go backwards, and in reading a tar file they never do. */
function streamReader(stream: Readable): ReadAt {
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

const fileReader =
  (file: FileHandle, signal: AbortSignal): ReadAt =>
  async (position, length) => {
    signal.throwIfAborted();
    const {buffer, bytesRead} = await file.read(Buffer.alloc(length), 0, length, position);
    return buffer.subarray(0, bytesRead);
  };

async function* entriesOf(
  file: FileHandle,
  target: PreviewTarget,
  packing: ArchiveFormat,
  env: Environment,
  signal: AbortSignal,
) {
  if (packing === 'zip' || packing === 'tar') {
    const readAt = fileReader(file, signal);
    yield* packing === 'zip' ? zipEntries(readAt, target.stats.size) : tarEntries(readAt);
    return;
  }
  const stream = unpack(target.path, packing, env, signal);
  try {
    if (stream !== undefined) yield* tarEntries(streamReader(stream));
  } finally {
    stream?.destroy();
  }
}

function lineOf({name: bytes, size}: ArchiveEntry): string {
  const name = inert(decodeLine(bytes));
  const isFolder = name.endsWith('/');
  return `${paint('grey', (isFolder ? '' : formatSize(size)).padStart(10))}  ${isFolder ? bold(paint('blue', name)) : name}`;
}

/** The members of an archive, or nothing if it is none or none can be read. */
export async function listArchive(
  file: FileHandle,
  target: PreviewTarget,
  packing: ArchiveFormat,
  request: {readonly env: Environment; readonly signal: AbortSignal},
): Promise<string[] | undefined> {
  const lines: string[] = [];
  const reading = new AbortController();
  const stop = () => reading.abort();
  const timer = setTimeout(stop, TIME_LIMIT_MS);
  request.signal.addEventListener('abort', stop);
  try {
    for await (const entry of entriesOf(file, target, packing, request.env, reading.signal)) {
      if (lines.length === MOST_ENTRIES) return [...lines, paint('grey', `Only ${MOST_ENTRIES} entries are shown`)];
      lines.push(lineOf(entry));
    }
  } catch {
    request.signal.throwIfAborted();
    const note = reading.signal.aborted ? 'The rest is not shown' : 'The rest is missing or damaged';
    if (lines.length > 0) lines.push(paint('grey', note));
  } finally {
    clearTimeout(timer);
    stop();
  }
  return lines.length > 0 ? lines : undefined;
}
