import {isUtf8} from 'node:buffer';
import {asBuffer, decodeLine} from './decode.js';

// A file name need not be UTF-8, and must still be inserted exactly. Within a string, a lone surrogate from U+DC80 on
// stands for each of its high bytes; no real text holds one.
const STAND_IN_BASE = 0xdc00;
const STAND_IN = /([\udc80-\udcff])/u;

export function textOfBytes(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return asBuffer(bytes).toString();
  return Array.from(bytes, byte => String.fromCharCode(byte < 0x80 ? byte : STAND_IN_BASE + byte)).join('');
}

export const bytesOfText = (text: string): Buffer =>
  Buffer.concat(
    text
      .split(STAND_IN)
      .map((piece, index) => (index % 2 === 0 ? Buffer.from(piece) : Buffer.of(piece.charCodeAt(0) - STAND_IN_BASE))),
  );

/** Without stand-ins, as an item of the same bytes is shown and searched. */
export const asText = (text: string): string => (STAND_IN.test(text) ? decodeLine(bytesOfText(text)) : text);
