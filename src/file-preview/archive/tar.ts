import {toBytes, type ByteString} from '../../text/byte-string.js';
import type {ArchiveEntry, ReadAt} from './readers.js';

const BLOCK = 512;
/** Where a header keeps what, as POSIX describes the ustar format. */
const FIELDS = {name: [0, 100], size: [124, 136], type: [156, 157], magic: [257, 263], prefix: [345, 500]} as const;
/** Members that describe the next one: GNU's long name and long link, and pax's own and global headers. */
const DESCRIBING_TYPES = ['L', 'K', 'x', 'g'];
const MOST_DESCRIPTION_BYTES = 64 * 1024;

const untilNul = (text: string) => text.replace(/\0.*/s, '');
const fieldOf = (header: Buffer, name: keyof typeof FIELDS): ByteString =>
  untilNul(header.toString('latin1', FIELDS[name][0], FIELDS[name][1]));

/** GNU tar writes a size of 8 GiB or more in binary, and marks it with the highest bit. */
const sizeOf = (header: Buffer): number =>
  header[FIELDS.size[0]] === 0x80
    ? header.readUIntBE(FIELDS.size[1] - 6, 6)
    : parseInt(fieldOf(header, 'size'), 8) || 0;

function nameOf(header: Buffer): ByteString {
  const prefix = fieldOf(header, 'magic') === 'ustar' ? fieldOf(header, 'prefix') : '';
  return (prefix && `${prefix}/`) + fieldOf(header, 'name');
}

export async function* tarEntries(readAt: ReadAt): AsyncGenerator<ArchiveEntry> {
  let longName: ByteString | undefined;
  for (let position = 0; ;) {
    const header = await readAt(position, BLOCK);
    if (header.length === BLOCK && header[0] === 0 && position > 0) return;
    if (!fieldOf(header, 'magic').startsWith('ustar')) throw new Error('it is cut short or damaged');
    const [type, size] = [fieldOf(header, 'type'), sizeOf(header)];
    if (DESCRIBING_TYPES.includes(type)) {
      const text = (await readAt(position + BLOCK, Math.min(size, MOST_DESCRIPTION_BYTES))).toString('latin1');
      longName = type === 'L' ? untilNul(text) : (/^\d+ path=([^\n]*)/m.exec(text)?.[1] ?? longName);
    } else {
      yield {name: toBytes(longName ?? nameOf(header)), size};
      longName = undefined;
    }
    position += BLOCK + Math.ceil(size / BLOCK) * BLOCK;
  }
}
