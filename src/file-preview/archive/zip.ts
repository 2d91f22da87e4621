import type {ArchiveEntry, ReadAt} from './readers.js';

// The records and their offsets are those of PKWARE's APPNOTE, section 4.3.
const END = {signature: 'PK\x05\x06', length: 22, directorySize: 12};
const END_64 = {signature: 'PK\x06\x06', directorySize: 40};
const HEADER = {signature: 'PK\x01\x02', length: 46, size: 24, nameLength: 28, extraLength: 30, commentLength: 32};

/** The end record may be followed by a comment of 64 KiB. */
const TAIL_BYTES = 65 * 1024;
const MOST_DIRECTORY_BYTES = 4 * 1024 * 1024;
const SEE_ZIP_64 = 0xffffffff;

/** The directory lies right before the end record. */
async function readDirectory(readAt: ReadAt, fileSize: number): Promise<Buffer> {
  const tailStart = Math.max(0, fileSize - TAIL_BYTES);
  const tail = await readAt(tailStart, TAIL_BYTES);
  const end = tail.lastIndexOf(END.signature, -END.length, 'latin1');
  if (end < 0) throw new Error('it has no directory');
  const end64 = tail.lastIndexOf(END_64.signature, end, 'latin1');
  const isZip64 = end64 >= 0 && tail.toString('latin1', end - 20, end - 16) === 'PK\x06\x07';
  const size = isZip64
    ? Number(tail.readBigUInt64LE(end64 + END_64.directorySize))
    : tail.readUInt32LE(end + END.directorySize);
  const start = tailStart + (isZip64 ? end64 : end) - size;
  return readAt(Math.max(0, start), Math.min(size, MOST_DIRECTORY_BYTES));
}

/** A size of 4 GiB or more is the first value of the extra field with the number 1. */
function largeSize(extra: Buffer): number {
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  return Number(extra.readBigUInt64LE(at + 4));
}

export async function* zipEntries(readAt: ReadAt, fileSize: number): AsyncGenerator<ArchiveEntry> {
  for (let rest = await readDirectory(readAt, fileSize); rest.length > 0;) {
    if (rest.toString('latin1', 0, 4) !== HEADER.signature) throw new Error('its directory is damaged');
    const nameEnd = HEADER.length + rest.readUInt16LE(HEADER.nameLength);
    const size = rest.readUInt32LE(HEADER.size);
    yield {
      name: rest.subarray(HEADER.length, nameEnd),
      size: size === SEE_ZIP_64 ? largeSize(rest.subarray(nameEnd)) : size,
    };
    rest = rest.subarray(nameEnd + rest.readUInt16LE(HEADER.extraLength) + rest.readUInt16LE(HEADER.commentLength));
  }
}
