import * as fs from 'node:fs';
import {opendir, realpath} from 'node:fs/promises';
import {sep} from 'node:path';
import {promisify} from 'node:util';
import {toBytes, toByteString, type ByteString} from '../../text/byte-string.js';

// Each of these answers "nothing" for a path that is unreadable or has vanished.

export type Entry = {
  readonly name: ByteString;
  readonly isDirectory: () => boolean;
  readonly isSymbolicLink: () => boolean;
};

export type Contents = {
  readonly batches: Iterable<readonly Entry[]> | AsyncIterable<readonly Entry[]>;
  readonly holds: (name: ByteString) => boolean | Promise<boolean>;
};

type OnError = (error: unknown) => void;

/** Reading a folder whole is the fastest way, but with 200,000 entries it holds up the keys for a fifth of a second. */
const LARGE_FOLDER_BYTES = 64 * 1024;
const BATCH_SIZE = 1024;

// These two run for every folder, and their twins in fs/promises make a walk a sixth slower.
const readdir = promisify(fs.readdir);
const stat = promisify(fs.stat);

/**
 * Where a file system does not say what its entries are, Node asks for each by name, and gets a name right only if it
 * is a Buffer. That is far slower than strings, so it is the second try.
 */
async function readEntriesAsBuffers(path: Buffer): Promise<Entry[]> {
  const entries = await readdir(path, {withFileTypes: true, encoding: 'buffer'});
  return entries.map(entry => ({
    name: toByteString(entry.name),
    isDirectory: () => entry.isDirectory(),
    isSymbolicLink: () => entry.isSymbolicLink(),
  }));
}

const readAtOnce = (path: Buffer, onError: OnError): Promise<readonly Entry[]> =>
  readdir(path, {withFileTypes: true, encoding: 'latin1'})
    .catch(() => readEntriesAsBuffers(path))
    .catch((error: unknown) => {
      onError(error);
      return [];
    });

async function* readInBatches(path: Buffer, onError: OnError): AsyncGenerator<readonly Entry[]> {
  const batch: Entry[] = [];
  try {
    for await (const entry of await opendir(path, {encoding: 'latin1', bufferSize: BATCH_SIZE})) {
      if (batch.push(entry) === BATCH_SIZE) yield batch.splice(0);
    }
  } catch (error) {
    // What has been read so far still counts.
    onError(error);
  }
  yield batch;
}

export async function openFolder(folder: ByteString, onError: OnError = () => undefined): Promise<Contents> {
  const path = toBytes(folder === '' ? '.' : folder);
  const status = await stat(path).catch(() => undefined);
  if (status !== undefined && status.size > LARGE_FOLDER_BYTES) {
    return {batches: readInBatches(path, onError), holds: name => exists(folder + name)};
  }
  const entries = await readAtOnce(path, onError);
  return {batches: [entries], holds: name => entries.some(entry => entry.name === name)};
}

/** What a path is once its links are followed. */
export const kindOf = (path: ByteString): Promise<'folder' | 'file' | undefined> =>
  stat(toBytes(path)).then(
    status => (status.isDirectory() ? 'folder' : 'file'),
    () => undefined,
  );

export const exists = async (path: ByteString): Promise<boolean> => (await kindOf(path)) !== undefined;

export const withSlash = (folder: ByteString): ByteString => (folder.endsWith('/') ? folder : `${folder}/`);

/** The absolute path of a folder, free of links, with `/` between its names and at its end. */
export const realFolder = (path: ByteString): Promise<ByteString | undefined> =>
  realpath(toBytes(path), 'latin1').then(
    real => withSlash(real.replaceAll(sep, '/')),
    () => undefined,
  );
