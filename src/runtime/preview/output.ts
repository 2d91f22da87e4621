import {breakAtIndexes, INDEX} from '../../layout/preview/images.js';
import {asBuffer, decodeLine, decodePieces} from '../../text/decode.js';
import {LINE_FEED, lineEnds, type Lines} from '../../text/lines.js';

/** Whole lines, kept as bytes: only those that come into view are ever decoded. */
type LineBlock = {readonly firstLine: number; readonly bytes: Buffer; readonly ends: Uint32Array};

const CLEAR = '\x1b[2J';
const DROPPED_LINE = '\x1b[2m(not kept)\x1b[22m';
const SMALLEST_BLOCK = 32 * 1024;

/** How many bytes are kept of the output's start, of its end, and of one line. An image may be a line of megabytes. */
const KEPT_BYTES = 16 * 1024 * 1024;

const sizeOf = ({bytes, ends}: LineBlock) => bytes.length + ends.byteLength;

function linesOf(blocks: readonly LineBlock[], length: number): Lines {
  const at = (index: number) => {
    const block = index < length ? blocks.findLast(({firstLine}) => firstLine <= index) : undefined;
    if (block === undefined) return undefined;
    const line = index - block.firstLine;
    const end = block.ends[line];
    return end === undefined ? DROPPED_LINE : decodeLine(block.bytes.subarray(block.ends[line - 1], end - 1));
  };
  return {length, at};
}

function withoutIndexes(bytes: Buffer): Buffer {
  if (!bytes.includes(INDEX)) return bytes;
  return Buffer.from(decodePieces(bytes, '\n').map(breakAtIndexes).join('\n'));
}

/** Gathers a preview's output into lines, in bounded memory: of an endless text the middle is counted but not kept. */
export class PreviewOutput {
  /** How often `CSI 2J` has thrown away what came before it. */
  clearCount = 0;
  lineCount = 0;
  #head: LineBlock[] = [];
  #tail: LineBlock[] = [];
  #headSize = 0;
  #tailSize = 0;
  #unfinished: Buffer[] = [];
  #unfinishedLength = 0;
  readonly #keptBytes: number;

  constructor(keptBytes = KEPT_BYTES) {
    this.#keptBytes = keptBytes;
  }

  write(chunk: Uint8Array): void {
    const bytes = asBuffer(chunk);
    const afterLastLine = bytes.lastIndexOf(LINE_FEED) + 1;
    if (afterLastLine > 0) this.#addLines(Buffer.concat([...this.#takeUnfinished(), bytes.subarray(0, afterLastLine)]));
    if (afterLastLine === bytes.length || this.#unfinishedLength >= this.#keptBytes) return;
    this.#unfinished.push(Buffer.from(bytes.subarray(afterLastLine)));
    this.#unfinishedLength += bytes.length - afterLastLine;
  }

  /** Counts a last line that has no line break. */
  end(): void {
    if (this.#unfinishedLength > 0) this.write(Buffer.of(LINE_FEED));
  }

  /** The complete lines so far. Later output does not change them. */
  lines(): Lines {
    return linesOf([...this.#head, ...this.#tail], this.lineCount);
  }

  #takeUnfinished(): Buffer[] {
    this.#unfinishedLength = 0;
    return this.#unfinished.splice(0);
  }

  #addLines(lines: Buffer): void {
    const lastClear = lines.lastIndexOf(CLEAR);
    if (lastClear >= 0) this.#clear();
    const bytes = withoutIndexes(lastClear < 0 ? lines : lines.subarray(lastClear + CLEAR.length));
    const isHead = this.#headSize < this.#keptBytes;
    const added = this.#append(isHead ? this.#head : this.#tail, bytes);
    if (isHead) this.#headSize += added;
    else this.#tailSize += added;
    while (this.#tailSize > this.#keptBytes && this.#tail.length > 1) {
      for (const oldest of this.#tail.splice(0, 1)) this.#tailSize -= sizeOf(oldest);
    }
  }

  /** Joins small blocks, so that slow output takes no more memory than fast output. Returns the bytes added. */
  #append(blocks: LineBlock[], lines: Buffer): number {
    const small = (blocks.at(-1)?.bytes.length ?? Infinity) < SMALLEST_BLOCK ? blocks.pop() : undefined;
    const bytes = small === undefined ? lines : Buffer.concat([small.bytes, lines]);
    const block = {firstLine: small?.firstLine ?? this.lineCount, bytes, ends: lineEnds(bytes)};
    blocks.push(block);
    this.lineCount = block.firstLine + block.ends.length;
    return sizeOf(block) - (small === undefined ? 0 : sizeOf(small));
  }

  #clear(): void {
    this.clearCount++;
    [this.#head, this.#tail] = [[], []];
    this.lineCount = this.#headSize = this.#tailSize = 0;
  }
}
