import {closeSync, openSync, readSync} from 'node:fs';
import {toBytes, type ByteString} from '../../text/byte-string.js';
import {byteOrderMark} from '../../text/decode.js';
import type {ChosenFile} from './choose-files.js';

/** As much as ripgrep reads at once, which decides how much of a file with a late NUL is searched. */
const BLOCK_BYTES = 64 * 1024;

/** The file without its byte order mark, and with UTF-16 turned into UTF-8. */
function* blocksOf(path: ByteString): Generator<ByteString> {
  const file = openSync(toBytes(path), 'r');
  try {
    const buffer = Buffer.allocUnsafeSlow(BLOCK_BYTES);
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

/** A block at a time, without line ends. A NUL ends the file, or only its line if the user named the file. */
export function* readLines({path, isNamed}: ChosenFile): Generator<ByteString[]> {
  let unfinished = '';
  for (const block of blocksOf(path)) {
    if (!isNamed && block.includes('\0')) return;
    const lines = block.split(isNamed ? /[\n\0]/ : '\n');
    lines[0] = unfinished + (lines[0] ?? '');
    unfinished = lines.pop() ?? '';
    yield lines.map(line => (line.endsWith('\r') ? line.slice(0, -1) : line));
  }
  if (unfinished !== '') yield [unfinished];
}
