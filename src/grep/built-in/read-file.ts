import {closeSync, openSync, readSync} from 'node:fs';
import {toBytes, type ByteString} from '../../text/byte-string.js';
import {byteOrderMark} from '../../text/decode.js';
import type {ChosenFile} from './choose-files.js';

/** As much as ripgrep reads at once, which decides how much of a file with a late NUL is searched. */
export const BLOCK_BYTES = 64 * 1024;

/** The file without its byte order mark, and with UTF-16 turned into UTF-8. */
function* blocksOf(path: ByteString, buffer: Buffer): Generator<ByteString> {
  const file = openSync(toBytes(path), 'r');
  try {
    const read = () => buffer.subarray(0, readSync(file, buffer));
    const first = read();
    const mark = byteOrderMark(first);
    const decoder = mark && mark.encoding !== 'utf-8' ? new TextDecoder(mark.encoding) : undefined;
    for (let block = first.subarray(mark?.length); block.length > 0; block = read()) {
      yield (decoder ? Buffer.from(decoder.decode(block, {stream: true})) : block).toString('latin1');
    }
  } finally {
    closeSync(file);
  }
}

/** Whole lines, a block at a time. A NUL ends the file, or only its line if the user named the file. */
export function* readBlocks({path, isNamed}: ChosenFile, buffer: Buffer): Generator<ByteString> {
  let unfinished = '';
  for (const bytes of blocksOf(path, buffer)) {
    if (!isNamed && bytes.includes('\0')) return;
    const block = isNamed ? bytes.replaceAll('\0', '\n') : bytes;
    const end = block.lastIndexOf('\n') + 1;
    if (end > 0) yield unfinished + block.slice(0, end);
    unfinished = end > 0 ? block.slice(end) : unfinished + block;
  }
  if (unfinished !== '') yield unfinished;
}

export function linesIn(block: ByteString): ByteString[] {
  const lines = block.split(/\r?\n/);
  return block.endsWith('\n') ? lines.slice(0, -1) : lines;
}

export function countLineEnds(block: ByteString): number {
  let count = 0;
  for (let at = block.indexOf('\n'); at >= 0; at = block.indexOf('\n', at + 1)) count++;
  return count;
}
