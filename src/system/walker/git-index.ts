// Reads the names in git's index, versions 2 to 4 (`man gitformat-index`). `git ls-files` would give the same, but the
// list would then wait for one process in each repository that the walk meets.
import * as fs from 'node:fs';
import {attempt} from '../../base/attempt.js';
import {toBytes, toByteString, type ByteString} from '../../text/byte-string.js';
import type {GitSettings} from './git-config.js';

/** Whether a file is tracked, or a folder holds one that is. The path starts at the top, and a folder's ends in `/`. */
export type IsTracked = (path: ByteString) => boolean;

/** `link` is the extension that makes this a split index: a list of changes to a shared one. */
type Index = {readonly names: readonly ByteString[]; readonly link?: Buffer};

const HEADER_BYTES = 12;
/** What an entry holds before its object's name: times, device, mode, owner and size. */
const STAT_BYTES = 40;
const HAS_MORE_FLAGS = 0x4000;

/** git's number of variable length, and the place after it. */
function readVarint(bytes: Buffer, start: number): [value: number, end: number] {
  let [value, at] = [-1, start];
  for (let byte = 0x80; byte >= 0x80;) {
    byte = bytes.readUInt8(at++);
    value = (value + 1) * 0x80 + (byte & 0x7f);
  }
  return [value, at];
}

function findExtension(bytes: Buffer, start: number, signature: string): Buffer | undefined {
  for (let at = start; at + 8 <= bytes.length; at += 8 + bytes.readUInt32BE(at + 4)) {
    if (bytes.toString('latin1', at, at + 4) === signature) return bytes.subarray(at + 8);
  }
  return undefined;
}

/** It throws at the end of a file that has been cut short. */
function parseIndex(bytes: Buffer, hashSize: number): Index {
  const text = toByteString(bytes);
  const [version, count] = [bytes.readUInt32BE(4), bytes.readUInt32BE(8)];
  if (!text.startsWith('DIRC') || version < 2 || version > 4) return {names: []};
  const names: ByteString[] = [];
  let [entry, name] = [HEADER_BYTES, ''];
  while (names.length < count) {
    const flags = entry + STAT_BYTES + hashSize;
    const afterFlags = flags + (bytes.readUInt16BE(flags) & HAS_MORE_FLAGS ? 4 : 2);
    // Version 4 says how much of the name before to drop, and pads nothing. The others pad entries to 8 bytes.
    const [dropped, start] = version === 4 ? readVarint(bytes, afterFlags) : [name.length, afterFlags];
    const end = text.indexOf('\0', start);
    if (end < 0) throw new RangeError('a name has no end');
    name = name.slice(0, name.length - dropped) + text.slice(start, end);
    names.push(name);
    entry = version === 4 ? end + 1 : entry + ((end - entry + 8) & ~7);
  }
  const link = findExtension(bytes.subarray(0, -hashSize), entry, 'link');
  return link === undefined ? {names} : {names, link};
}

/** The set bits of an EWAH bitmap, where each marker word counts a run of equal words and the literal words after it. */
function* setBitsOf(bitmap: Buffer): Generator<number> {
  const wordAt = (place: number) => bitmap.readBigUInt64BE(8 + 8 * place);
  for (let place = 0, bit = 0; place < bitmap.readUInt32BE(4);) {
    const marker = wordAt(place++);
    const runEnd = bit + 64 * Number((marker >> 1n) & 0xffffffffn);
    for (bit = marker & 1n ? bit : runEnd; bit < runEnd; bit++) yield bit;
    for (let literals = Number(marker >> 33n); literals > 0; literals--, bit += 64) {
      for (let word = wordAt(place++), at = bit; word > 0n; word >>= 1n, at++) if (word & 1n) yield at;
    }
  }
}

async function readIndex(path: ByteString, hashSize: number): Promise<Index> {
  const bytes = await fs.promises.readFile(toBytes(path)).catch(() => undefined);
  return (bytes && attempt(() => parseIndex(bytes, hashSize))) ?? {names: []};
}

/** In the order of their bytes. */
async function trackedNames({folders, hashSize}: GitSettings): Promise<readonly ByteString[]> {
  const {names, link} = await readIndex(`${folders.own}/index`, hashSize);
  if (link === undefined) return names;
  const shared = await readIndex(`${folders.own}/sharedindex.${link.toString('hex', 0, hashSize)}`, hashSize);
  const removed = attempt(() => new Set(setBitsOf(link.subarray(hashSize))));
  return [...shared.names.filter((_, place) => !removed?.has(place)), ...names].sort();
}

function firstFrom(names: readonly ByteString[], path: ByteString): ByteString | undefined {
  let [low, high] = [0, names.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((names[middle] ?? '') < path) low = middle + 1;
    else high = middle;
  }
  return names[low];
}

/** An index that is missing or cannot be read tracks nothing. */
export async function readTracked(settings: GitSettings): Promise<IsTracked> {
  const names = await trackedNames(settings);
  const has = (path: ByteString) => firstFrom(names, path) === path;
  // A submodule is one entry, without a slash.
  return path => (path.endsWith('/') ? firstFrom(names, path)?.startsWith(path) || has(path.slice(0, -1)) : has(path));
}
