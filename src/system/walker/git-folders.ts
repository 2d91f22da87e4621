import {readFile} from 'node:fs/promises';
import {resolve} from 'node:path';
import {toBytes, toByteString, type ByteString} from '../../text/byte-string.js';
import {byteOrderMark, decodeFile} from '../../text/decode.js';
import {exists, kindOf} from './folders.js';

/** A linked work tree has a folder of its own, for its index and HEAD, and shares the rest. Elsewhere they are one. */
export type GitFolders = {readonly own: ByteString; readonly shared: ByteString};

/**
 * The lines of one of git's files, or none if it cannot be read. As for git, a lone CR ends no line: a common
 * `.gitignore` for macOS uses one to name the file `Icon<CR>`.
 */
export async function readLines(path: ByteString): Promise<ByteString[]> {
  const bytes = await readFile(toBytes(path)).catch(() => Buffer.alloc(0));
  const isUtf16 = byteOrderMark(bytes)?.encoding.startsWith('utf-16') ?? false;
  const text = toByteString(isUtf16 ? decodeFile(bytes) : bytes).replace(/^\xef\xbb\xbf/, '');
  return text.split(/\r?\n|\r$/);
}

/** In a linked work tree or a submodule, `.git` is a file that says where the real folder is. */
export async function gitFoldersOf(top: ByteString): Promise<GitFolders> {
  const marker = `${top}.git`;
  if ((await kindOf(marker)) !== 'file') return {own: marker, shared: marker};
  const [pointer = ''] = await readLines(marker);
  const own = resolve(top, pointer.replace(/^gitdir: /, ''));
  const [shared = ''] = await readLines(`${own}/commondir`);
  return {own, shared: resolve(own, shared)};
}

/** The top of the work tree that holds a folder. Both are real paths with a final slash. */
export async function repositoryTop(folder: ByteString): Promise<ByteString | undefined> {
  if (await exists(`${folder}.git`)) return folder;
  const parent = folder.replace(/(?<=\/)[^/]+\/$/, '');
  return parent === folder ? undefined : repositoryTop(parent);
}
