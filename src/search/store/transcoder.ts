import {byteOrderMark} from '../../text/decode.js';

const MARKS = ['efbbbf', 'fffe', 'feff'];

/** Drops a byte order mark and turns UTF-16 into UTF-8, wherever the reads cut the bytes. */
export class Transcoder {
  /** The first bytes, for as long as they may still become a mark. */
  #firstBytes: Buffer | undefined;
  #decoder: InstanceType<typeof TextDecoder> | undefined;

  constructor(looksForMark: boolean) {
    this.#firstBytes = looksForMark ? Buffer.alloc(0) : undefined;
  }

  push(bytes: Uint8Array): Uint8Array {
    if (this.#firstBytes === undefined) {
      return this.#decoder ? Buffer.from(this.#decoder.decode(bytes, {stream: true})) : bytes;
    }
    const start = Buffer.concat([this.#firstBytes, bytes]);
    const mark = byteOrderMark(start);
    const mayBecomeMark = mark === undefined && MARKS.some(hex => hex.startsWith(start.toString('hex', 0, 3)));
    this.#firstBytes = mayBecomeMark ? start : undefined;
    if (mark === undefined) return mayBecomeMark ? Buffer.alloc(0) : start;
    if (mark.encoding !== 'utf-8') this.#decoder = new TextDecoder(mark.encoding, {ignoreBOM: true});
    return this.push(start.subarray(mark.length));
  }

  /** What was held back when the input ends. */
  flush(): Uint8Array {
    return this.#firstBytes ?? Buffer.from(this.#decoder?.decode() ?? '');
  }
}
