import type {Dirent} from 'node:fs';
import {opendir} from 'node:fs/promises';
import {fromByteString} from '../text/byte-string.js';
import {showControls} from '../text/paint.js';
import {bold, inColor} from './palette.js';

const MOST_ENTRIES = 5000;

const nameOf = (entry: Dirent): string => showControls(fromByteString(entry.name));

function lineOf(entry: Dirent): string {
  if (entry.isDirectory()) return bold(inColor('blue', `${nameOf(entry)}/`));
  if (entry.isSymbolicLink()) return inColor('teal', `${nameOf(entry)}@`);
  return entry.isFile() ? nameOf(entry) : inColor('orange', nameOf(entry));
}

function foldersFirstByName(a: Dirent, b: Dirent): number {
  const byKind = Number(b.isDirectory()) - Number(a.isDirectory());
  return byKind || (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1);
}

export async function listFolder(path: Buffer): Promise<string[]> {
  const entries: Dirent[] = [];
  // Latin-1 keeps every byte of a name, whatever its real encoding.
  for await (const entry of await opendir(path, {encoding: 'latin1', bufferSize: 512})) {
    if (entries.push(entry) > MOST_ENTRIES) break;
  }
  if (entries.length === 0) return [inColor('grey', 'Empty folder')];
  const lines = entries.slice(0, MOST_ENTRIES).sort(foldersFirstByName).map(lineOf);
  return entries.length > MOST_ENTRIES ? [...lines, inColor('grey', `Only ${MOST_ENTRIES} entries are shown`)] : lines;
}
