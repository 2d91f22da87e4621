import type {FileHandle} from 'node:fs/promises';
import type {Environment} from '../../base/environment.js';
import {decodeLine} from '../../text/decode.js';
import {showControls} from '../../text/paint.js';
import {formatSize, type ArchiveFormat} from '../describe.js';
import {MORE_ENTRIES, MOST_ENTRIES} from '../folder.js';
import {bold, inColor} from '../palette.js';
import type {PreviewTarget} from '../target.js';
import {fileReader, streamReader, unpack, type ArchiveEntry} from './readers.js';
import {tarEntries} from './tar.js';
import {zipEntries} from './zip.js';

/** A compressed tar file can only be listed by unpacking all of it. */
const TIME_LIMIT_MS = 400;

async function* entriesOf(
  file: FileHandle,
  target: PreviewTarget,
  format: ArchiveFormat,
  env: Environment,
  signal: AbortSignal,
) {
  if (format === 'zip' || format === 'tar') {
    const readAt = fileReader(file, signal);
    yield* format === 'zip' ? zipEntries(readAt, target.stats.size) : tarEntries(readAt);
    return;
  }
  const stream = unpack(target.path, format, env, signal);
  try {
    if (stream !== undefined) yield* tarEntries(streamReader(stream));
  } finally {
    stream?.destroy();
  }
}

function lineOf({name: bytes, size}: ArchiveEntry): string {
  const name = showControls(decodeLine(bytes));
  const isFolder = name.endsWith('/');
  return `${inColor('grey', (isFolder ? '' : formatSize(size)).padStart(10))}  ${isFolder ? bold(inColor('blue', name)) : name}`;
}

/** The members of an archive, or nothing if it is none or none can be read. */
export async function listArchive(
  file: FileHandle,
  target: PreviewTarget,
  format: ArchiveFormat,
  request: {readonly env: Environment; readonly signal: AbortSignal},
): Promise<string[] | undefined> {
  const lines: string[] = [];
  const reading = new AbortController();
  const stop = () => reading.abort();
  const timer = setTimeout(stop, TIME_LIMIT_MS);
  request.signal.addEventListener('abort', stop);
  try {
    for await (const entry of entriesOf(file, target, format, request.env, reading.signal)) {
      if (lines.length === MOST_ENTRIES) return [...lines, MORE_ENTRIES];
      lines.push(lineOf(entry));
    }
  } catch {
    request.signal.throwIfAborted();
    const note = reading.signal.aborted ? 'The rest is not shown' : 'The rest is missing or damaged';
    if (lines.length > 0) lines.push(inColor('grey', note));
  } finally {
    clearTimeout(timer);
    stop();
  }
  return lines.length > 0 ? lines : undefined;
}
