import {byteOrderMark} from '../../text/decode.js';

const MARKS = ['efbbbf', 'fffe', 'feff'];

/** Drops a byte order mark and turns UTF-16 into UTF-8, wherever the reads cut the bytes. */
export class Transcoder {
  /** The first bytes, for as long as they may still become a mark. */
  #opening: Buffer | undefined;
  #decoder: InstanceType<typeof TextDecoder> | undefined;

  constructor(looksForMark: boolean) {
    this.#opening = looksForMark ? Buffer.alloc(0) : undefined;
  }

  push(bytes: Uint8Array): Uint8Array {
    if (this.#opening === undefined) {
      return this.#decoder ? Buffer.from(this.#decoder.decode(bytes, {stream: true})) : bytes;
    }
    const opening = Buffer.concat([this.#opening, bytes]);
    const mark = byteOrderMark(opening);
    const mayBecomeMark = mark === undefined && MARKS.some(hex => hex.startsWith(opening.toString('hex', 0, 3)));
    this.#opening = mayBecomeMark ? opening : undefined;
    if (mark === undefined) return mayBecomeMark ? Buffer.alloc(0) : opening;
    if (mark.encoding !== 'utf-8') this.#decoder = new TextDecoder(mark.encoding, {ignoreBOM: true});
    return this.push(opening.subarray(mark.length));
  }

  /** What was held back when the input ends. */
  flush(): Uint8Array {
    return this.#opening ?? Buffer.from(this.#decoder?.decode() ?? '');
  }
}
