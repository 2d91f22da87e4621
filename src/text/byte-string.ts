import {asBuffer, decodeLine} from './decode.js';

/**
 * Bytes held one to a character. File names and items need not be UTF-8, and in this form they are joined, compared
 * and searched as cheaply as any string while no byte changes.
 */
export type ByteString = string;

export const toByteString = (source: string | Uint8Array): ByteString =>
  (typeof source === 'string' ? Buffer.from(source) : asBuffer(source)).toString('latin1');

export const toBytes = (bytes: ByteString): Buffer => Buffer.from(bytes, 'latin1');

/** The text that the bytes stand for. */
export const fromByteString = (bytes: ByteString): string =>
  /[\x80-\xff]/.test(bytes) ? decodeLine(toBytes(bytes)) : bytes;
