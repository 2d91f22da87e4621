import type {Stats} from 'node:fs';

/** The kinds of file that may have members to list. The last three are also the programs that unpack them. */
export type ArchiveFormat = 'zip' | 'tar' | 'gzip' | 'bzip2' | 'xz' | 'zstd';

type Signature = readonly [start: RegExp, name: string, format?: ArchiveFormat];

const IMAGE_SIGNATURES: readonly Signature[] = [
  [/^\x89PNG\r\n/, 'PNG'],
  [/^\xff\xd8\xff/, 'JPEG'],
  [/^GIF8[79]a/, 'GIF'],
  [/^RIFF.{4}WEBP/s, 'WebP'],
  [/^(?:II\*\0|MM\0\*)/, 'TIFF'],
  [/^BM.{4}\0{4}/s, 'BMP'],
  [/^.{4}ftypavif/s, 'AVIF'],
  [/^.{4}ftyphei[cx]/s, 'HEIC'],
];

const OTHER_SIGNATURES: readonly Signature[] = [
  [/^\x7fELF/, 'ELF executable or library'],
  [/^[\xce\xcf]\xfa\xed\xfe/, 'Mach-O executable or library'],
  [/^MZ.*\0/s, 'Windows executable or library'],
  [/^\0asm/, 'WebAssembly module'],
  [/^%PDF-/, 'PDF document'],
  [/^SQLite format 3\0/, 'SQLite database'],
  [/^PK[\x03\x05][\x04\x06]/, 'Zip archive', 'zip'],
  [/^.{257}ustar/s, 'Tar archive', 'tar'],
  [/^7z\xbc\xaf/, '7-Zip archive'],
  [/^\x1f\x8b/, 'Gzip data', 'gzip'],
  [/^BZh\d1AY/, 'Bzip2 data', 'bzip2'],
  [/^\xfd7zXZ\0/, 'XZ data', 'xz'],
  [/^\x28\xb5\x2f\xfd/, 'Zstandard data', 'zstd'],
  [/^.{4}ftyp/s, 'MPEG-4 media'],
  [/^\x1a\x45\xdf\xa3/, 'Matroska or WebM media'],
  [/^RIFF.{4}WAVE/s, 'WAV audio'],
  [/^ID3[\x02-\x04]/, 'MP3 audio'],
  [/^OggS\0/, 'Ogg media'],
  [/^fLaC/, 'FLAC audio'],
  [/^wOF[F2]/, 'Web font'],
];

type BinaryType = {readonly name: string; readonly isImage: boolean; readonly format?: ArchiveFormat | undefined};

/** What a file that starts with `head` is, or undefined for text. */
export function binaryType(head: Buffer, isWideText: boolean): BinaryType | undefined {
  const start = head.toString('latin1');
  const findIn = (table: readonly Signature[]) => table.find(([signature]) => signature.test(start)) ?? [];
  const [, image] = findIn(IMAGE_SIGNATURES);
  if (image !== undefined) return {name: `${image} image`, isImage: true};
  if (isWideText) return undefined;
  const hasNul = head.includes(0);
  // Some signatures are ordinary letters, with which a text may begin as well.
  const [, name, format] = hasNul || /^(?:%PDF|.{0,3}[^\t\n\r -~])/s.test(start) ? findIn(OTHER_SIGNATURES) : [];
  return name === undefined && !hasNul ? undefined : {name: name ?? 'Binary data', isImage: false, format};
}

/** What a thing is that is neither file nor folder. Such things are never opened: that could block, or take data. */
export function specialType(stats: Stats): string {
  if (stats.isFIFO()) return 'Named pipe (FIFO)';
  if (stats.isSocket()) return 'Socket';
  return stats.isBlockDevice() ? 'Block device' : 'Character device';
}

const UNITS = ['KiB', 'MiB', 'GiB', 'TiB'];

export function formatSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), UNITS.length);
  if (power < 1) return bytes === 1 ? '1 byte' : `${bytes} bytes`;
  return `${(bytes / 1024 ** power).toFixed(1)} ${UNITS[power - 1] ?? ''}`;
}
