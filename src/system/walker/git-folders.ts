import {readFileSync} from 'node:fs';
import {resolve} from 'node:path';
import {attempt} from '../../base/attempt.js';
import {toBytes, toByteString, type ByteString} from '../../text/byte-string.js';
import {byteOrderMark, decodeFile} from '../../text/decode.js';
import {exists, statusOf} from './folders.js';

/** A linked work tree has a folder of its own, for its index and HEAD, and shares the rest. Elsewhere they are one. */
export type GitFolders = {readonly own: ByteString; readonly shared: ByteString};

/**
 * The lines of one of git's files, or none if it cannot be read. As for git, a lone CR ends no line: a common
 * `.gitignore` for macOS uses one to name the file `Icon<CR>`.
 */
export function readLines(path: ByteString): ByteString[] {
  const bytes = (statusOf(path)?.isFile() && attempt(() => readFileSync(toBytes(path)))) || Buffer.alloc(0);
  const isUtf16 = byteOrderMark(bytes)?.encoding.startsWith('utf-16') ?? false;
  const text = toByteString(isUtf16 ? decodeFile(bytes) : bytes).replace(/^\xef\xbb\xbf/, '');
  return text.split(/\r?\n|\r$/);
}

/** In a linked work tree or a submodule, `.git` is a file that says where the real folder is. */
export function gitFoldersOf(top: ByteString): GitFolders {
  const marker = `${top}.git`;
  if (!statusOf(marker)?.isFile()) return {own: marker, shared: marker};
  const [pointer = ''] = readLines(marker);
  const own = resolve(top, pointer.replace(/^gitdir: /, ''));
  const [shared = ''] = readLines(`${own}/commondir`);
  return {own, shared: resolve(own, shared)};
}

/** The top of the work tree that holds a folder. Both are real paths with a final slash. */
export function repositoryTop(folder: ByteString): ByteString | undefined {
  if (exists(`${folder}.git`)) return folder;
  const parent = folder.replace(/(?<=\/)[^/]+\/$/, '');
  return parent === folder ? undefined : repositoryTop(parent);
}
