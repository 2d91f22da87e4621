import {isUtf8} from 'node:buffer';

// Windows-1252 is Latin-1 but for the bytes 0x80 to 0x9f. TextDecoder is no help: some releases of Node decode it as
// Latin-1, and none encodes it.
const WINDOWS_BLOCK = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const WINDOWS_BLOCK_START = 0x80;

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

const decodeWindows1252 = (bytes: Uint8Array): string =>
  asBuffer(bytes)
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, character => WINDOWS_BLOCK.charAt(character.charCodeAt(0) - WINDOWS_BLOCK_START));

function encodeWindows1252(text: string): Buffer {
  const bytesOf = (character: string) => {
    const place = WINDOWS_BLOCK.indexOf(character);
    return place >= 0 ? String.fromCharCode(WINDOWS_BLOCK_START + place) : Buffer.from(character).toString('latin1');
  };
  return Buffer.from(text.replace(/[^\0-\xff]/gu, bytesOf), 'latin1');
}

/** One line as text: UTF-8 where it is valid, else Windows-1252, in which every byte means something. */
export function decodeLine(bytes: Uint8Array): string {
  const text = asBuffer(bytes).toString();
  return !text.includes('\ufffd') || isUtf8(bytes) ? text : decodeWindows1252(bytes);
}

/** Splits at an ASCII separator and decodes each piece alone, so that a bad byte in one does not affect the others. */
export const decodePieces = (bytes: Uint8Array, separator: string | RegExp): string[] =>
  asBuffer(bytes)
    .toString('latin1')
    .split(separator)
    .map(piece => decodeLine(Buffer.from(piece, 'latin1')));

/** Turns a piece of a decoded line back into the bytes that it came from. */
export const encodeLike = (original: Uint8Array, text: string): Buffer =>
  isUtf8(original) ? Buffer.from(text) : encodeWindows1252(text);

export type ByteOrderMark = {readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be'; readonly length: number};

export function byteOrderMark([first, second, third]: Uint8Array): ByteOrderMark | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return {encoding: 'utf-8', length: 3};
  if (first === 0xff && second === 0xfe) return {encoding: 'utf-16le', length: 2};
  if (first === 0xfe && second === 0xff) return {encoding: 'utf-16be', length: 2};
  return undefined;
}

/** A text file as an editor may have saved it, without its byte order mark and with LF for every line end. */
export function decodeFile(bytes: Uint8Array): string {
  const mark = byteOrderMark(bytes);
  const text = mark === undefined ? decodeLine(bytes) : new TextDecoder(mark.encoding).decode(bytes);
  return text.includes('\n') ? text.replaceAll('\r\n', '\n') : text.replaceAll('\r', '\n');
}
