import {readdir, realpath, stat} from 'node:fs/promises';
import {toBytes, toByteString, type ByteString} from './byte-string.js';

// Each of these answers "nothing" for a path that is unreadable or has vanished.

export type Entry = {
  readonly name: ByteString;
  readonly isDirectory: () => boolean;
  readonly isSymbolicLink: () => boolean;
};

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

export function readEntries(folder: ByteString): Promise<readonly Entry[]> {
  const path = toBytes(folder === '' ? '.' : folder);
  return readdir(path, {withFileTypes: true, encoding: 'latin1'})
    .catch(() => readEntriesAsBuffers(path))
    .catch(() => []);
}

/** What a path is once its links are followed. */
export const kindOf = (path: ByteString): Promise<'folder' | 'file' | undefined> =>
  stat(toBytes(path)).then(
    status => (status.isDirectory() ? 'folder' : 'file'),
    () => undefined,
  );

export const withSlash = (folder: ByteString): ByteString => (folder.endsWith('/') ? folder : `${folder}/`);

/** The absolute path of a folder, free of links and with a final slash. */
export const realFolder = (path: ByteString): Promise<ByteString | undefined> =>
  realpath(toBytes(path), 'latin1').then(withSlash, () => undefined);
