import type {Dirent} from 'node:fs';
import {opendir} from 'node:fs/promises';
import type {Environment} from '../base/environment.js';
import {parseLsColors} from '../files/ls-colors.js';
import {inBrowsingOrder} from '../system/walker/folders.js';
import {fromByteString, toBytes} from '../text/byte-string.js';
import type {Lines} from '../text/lines.js';
import {paint, RESET, showControls} from '../text/paint.js';
import {inColor} from './palette.js';

/** Of a folder, or of an archive. */
export const MOST_ENTRIES = 5000;
export const MORE_ENTRIES = inColor('grey', `Only ${MOST_ENTRIES} entries are shown`);

/** A folder's entries, in the order and the colours that they have in the list of `inkling files`. */
export async function listFolder(path: Buffer, env: Environment): Promise<Lines> {
  const entries: Dirent[] = [];
  // Latin-1 keeps every byte of a name, whatever its real encoding.
  for await (const entry of await opendir(path, {encoding: 'latin1', bufferSize: 512})) {
    if (entries.push(entry) > MOST_ENTRIES) break;
  }
  if (entries.length === 0) return [inColor('grey', 'Empty folder')];
  const shown = inBrowsingOrder(entries.slice(0, MOST_ENTRIES), entry => entry.isDirectory());
  const colorOf = parseLsColors(env.LS_COLORS);

  // A colour takes a look at the file, so a line is made only when it comes into view.
  function lineAt(index: number): string | undefined {
    const entry = shown[index];
    if (entry === undefined) return index === entries.length - 1 ? MORE_ENTRIES : undefined;
    const name = showControls(fromByteString(entry.name)) + (entry.isDirectory() ? '/' : '');
    const color = colorOf(Buffer.concat([path, toBytes(`/${entry.name}`)]), name);
    return paint(color, name) + RESET + (entry.isSymbolicLink() ? '@' : '');
  }
  return {length: entries.length, at: lineAt};
}
