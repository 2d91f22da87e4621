import * as fs from 'node:fs';
import {promisify} from 'node:util';
import {attempt} from '../../base/attempt.js';
import {withSlashes} from '../../platform/paths.js';
import {toBytes, toByteString, type ByteString} from '../../text/byte-string.js';

// These functions give an empty result, rather than throwing, for a path that is unreadable or has vanished.

export type FolderEntry = {
  readonly name: ByteString;
  readonly isDirectory: () => boolean;
  readonly isSymbolicLink: () => boolean;
};

export type FolderContents = {
  readonly batches: Iterable<readonly FolderEntry[]> | AsyncIterable<readonly FolderEntry[]>;
  readonly holds: (name: ByteString) => boolean;
};

type OnError = (error: unknown) => void;

/** Reading a folder whole is the fastest way, but with 200,000 entries it holds up the keys for a fifth of a second. */
const LARGE_FOLDER_BYTES = 64 * 1024;
const BATCH_SIZE = 1024;

// These two run for every folder, and their versions in fs/promises make a walk a sixth slower.
const readdir = promisify(fs.readdir);
const stat = promisify(fs.stat);

/**
 * Where a file system does not say what its entries are, Node asks for each by name, and gets a name right only if it
 * is a Buffer. That is far slower than strings, so it is the second try.
 */
async function readEntriesAsBuffers(path: Buffer): Promise<FolderEntry[]> {
  const entries = await readdir(path, {withFileTypes: true, encoding: 'buffer'});
  return entries.map(entry => ({
    name: toByteString(entry.name),
    isDirectory: () => entry.isDirectory(),
    isSymbolicLink: () => entry.isSymbolicLink(),
  }));
}

const readAtOnce = (path: Buffer, onError: OnError): Promise<readonly FolderEntry[]> =>
  readdir(path, {withFileTypes: true, encoding: 'latin1'})
    .catch(() => readEntriesAsBuffers(path))
    .catch((error: unknown) => {
      onError(error);
      return [];
    });

async function* readInBatches(path: Buffer, onError: OnError): AsyncGenerator<readonly FolderEntry[]> {
  const batch: FolderEntry[] = [];
  try {
    for await (const entry of await fs.promises.opendir(path, {encoding: 'latin1', bufferSize: BATCH_SIZE})) {
      if (batch.push(entry) === BATCH_SIZE) yield batch.splice(0);
    }
  } catch (error) {
    // What has been read so far still counts.
    onError(error);
  }
  yield batch;
}

const contentsOf = (entries: readonly FolderEntry[]): FolderContents => ({
  batches: [entries],
  holds: name => entries.some(entry => entry.name === name),
});

const isLarge = (status: fs.Stats | undefined) => status !== undefined && status.size > LARGE_FOLDER_BYTES;

export async function openFolder(folder: ByteString, onError: OnError = () => undefined): Promise<FolderContents> {
  const path = toBytes(folder || '.');
  if (isLarge(await stat(path).catch(() => undefined))) {
    return {batches: readInBatches(path, onError), holds: name => exists(folder + name)};
  }
  return contentsOf(await readAtOnce(path, onError));
}

/** What a path is once its links are followed. */
export const kindOf = (path: ByteString): Promise<'folder' | 'file' | undefined> =>
  stat(toBytes(path)).then(
    status => (status.isDirectory() ? 'folder' : 'file'),
    () => undefined,
  );

export const withSlash = (folder: ByteString): ByteString => (folder.endsWith('/') ? folder : `${folder}/`);

const asRealFolder = (real: ByteString) => withSlash(withSlashes(real));

/** The absolute path of a folder, free of links, with `/` between its names and at its end. */
export const realFolder = (path: ByteString): Promise<ByteString | undefined> =>
  fs.promises.realpath(toBytes(path), 'latin1').then(asRealFolder, () => undefined);

// The calls before a walk's first rows are synchronous. There are some twenty in a row, and through Node's thread pool
// each waits while the screen loads, which puts the rows 57 ms behind the first frame.

export const statusOf = (path: ByteString): fs.Stats | undefined =>
  attempt(() => fs.statSync(toBytes(path), {throwIfNoEntry: false}));

export const exists = (path: ByteString): boolean => statusOf(path) !== undefined;

export const realFolderNow = (path: ByteString): ByteString | undefined =>
  attempt(() => asRealFolder(fs.realpathSync.native(toBytes(path), 'latin1')));

/** Undefined for a folder that is large or cannot be read. That is left to `openFolder`. */
export function openFolderNow(folder: ByteString): FolderContents | undefined {
  if (isLarge(statusOf(folder || '.'))) return undefined;
  return attempt(() => contentsOf(fs.readdirSync(toBytes(folder || '.'), {withFileTypes: true, encoding: 'latin1'})));
}

/** Folders first, then by name whatever its case, with `2` before `10`. */
export function inBrowsingOrder<Entry extends {readonly name: ByteString}>(
  entries: readonly Entry[],
  isFolder: (entry: Entry) => boolean,
): Entry[] {
  const keyOf = (entry: Entry) =>
    (isFolder(entry) ? 'd' : 'f') + entry.name.toLowerCase().replace(/\d+/g, digits => digits.padStart(20, '0'));
  const keyed = entries.map(entry => ({entry, key: keyOf(entry)}));
  return keyed.sort((one, other) => Number(one.key > other.key) - Number(one.key < other.key)).map(({entry}) => entry);
}
