import {appendFileSync, readFileSync, realpathSync, statSync} from 'node:fs';
import {reasonOf, UserError} from '../base/user-error.js';
import {byteOrderMark, decodeFile, decodePieces} from '../text/decode.js';
import {withLock} from './lock.js';
import {replaceFile} from './replace-file.js';

const PRIVATE = 0o600;

function parseHistory(bytes: Buffer): string[] {
  // Each line is decoded alone, since fzf may have added UTF-8 to a file that an editor saved as something else.
  const lines = byteOrderMark(bytes) ? decodeFile(bytes).split('\n') : decodePieces(bytes, /[\r\n]/);
  return lines.filter(line => line !== '');
}

/** The queries in a history file, oldest first. A missing file is created. */
export function readHistory(path: string): string[] {
  try {
    if (statSync(path, {throwIfNoEntry: false}) === undefined) appendFileSync(path, '', {mode: PRIVATE});
    return parseHistory(readFileSync(path));
  } catch (error) {
    throw new UserError(`cannot use the history file ${path}: ${reasonOf(error)}`);
  }
}

/** Adds a line in the file's own encoding, on a line of its own. */
function appendLine(path: string, line: string): void {
  const bytes = readFileSync(path);
  const text = `${/[^\n]$/.test(decodeFile(bytes)) ? '\n' : ''}${line}\n`;
  const encoding = byteOrderMark(bytes)?.encoding ?? 'utf-8';
  const encoded = Buffer.from(text, encoding === 'utf-8' ? encoding : 'utf-16le');
  appendFileSync(path, encoding === 'utf-16be' ? encoded.swap16() : encoded);
}

function addToFile(path: string, query: string, size: number): void {
  try {
    withLock(path, () => {
      const queries = [...readHistory(path), query].slice(-size);
      replaceFile(path, `${queries.join('\n')}\n`, statSync(path));
    });
  } catch {
    // The file cannot be replaced, as in a read-only folder or at a mount point. Append, even beyond the size limit.
    appendLine(path, query);
  }
}

/** Adds a query to the file as it is now, whatever other finders have added, and keeps the last `size`. */
export function appendHistory(path: string, query: string, size: number): void {
  if (query === '') return;
  try {
    // Creates a file that has been removed meanwhile, and fails for a read-only one, which a rename would replace.
    appendFileSync(path, '', {mode: PRIVATE});
    if (statSync(path).isFile()) addToFile(realpathSync(path), query, size);
    else appendFileSync(path, `${query}\n`);
  } catch (error) {
    throw new UserError(`cannot write the history file ${path}: ${reasonOf(error)}`);
  }
}
