import {isUtf8} from 'node:buffer';
import {asBuffer} from './decode.js';

// A file name need not be UTF-8, and must still be inserted exactly. Within a string, a lone surrogate from U+DC80 on
// stands for each of its high bytes; no real text holds one.
const STAND_IN_BASE = 0xdc00;

export function textOfBytes(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return asBuffer(bytes).toString();
  return Array.from(bytes, byte => String.fromCharCode(byte < 0x80 ? byte : STAND_IN_BASE + byte)).join('');
}

export const bytesOfText = (text: string): Buffer =>
  Buffer.concat(
    text
      .split(/([\udc80-\udcff])/u)
      .map((piece, index) => (index % 2 === 0 ? Buffer.from(piece) : Buffer.of(piece.charCodeAt(0) - STAND_IN_BASE))),
  );
