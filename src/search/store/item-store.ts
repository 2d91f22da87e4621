import {CARRIAGE_RETURN, LINE_FEED} from '../../text/lines.js';
import {PLAIN} from '../../text/style.js';
import {CHUNK_BYTES} from '../kernel/constants.js';
import {OutOfMemory, type Block} from '../kernel/heap.js';
import type {Kernel} from '../kernel/kernel.js';
import {chunkOf, compressLines, endOf, splitRecords, type Chunk} from './chunk.js';
import {styleAfter} from './colors.js';

/** The kernel numbers the candidates in 32 bits. */
const MOST_ITEMS = 2 ** 31;

type Settings = {
  readonly generation: number;
  readonly read0: boolean;
  readonly ansi: boolean;
  readonly tail: number;
  readonly compresses: boolean;
  readonly headerLines: () => number;
  /** Gives the part of a finished chunk to keep. It throws if there is no room for the chunk. */
  readonly admit: (chunk: Chunk) => Chunk | undefined;
};

/** An input at one moment. Whoever takes it releases it. */
export type Snapshot = {
  readonly generation: number;
  readonly chunks: readonly Chunk[];
  /** The items that have not been discarded. */
  readonly first: number;
  readonly end: number;
  readonly complete: boolean;
  readonly release: () => void;
};

/**
 * The records of one input. Bytes go into an open block. When that is full, its whole lines are sealed as a chunk, and
 * the unfinished one moves on to the next block.
 */
export class ItemStore {
  readonly #kernel: Kernel;
  readonly #settings: Settings;
  readonly #separator: number;
  readonly #sealed: Chunk[] = [];
  #sealCount = 0;
  #keptShares = 0;
  #sealedEnd = 0;
  #discardedEnd = 0;
  #style = PLAIN;
  #dropsReturn: boolean | undefined;
  #isComplete = false;

  #block: Block;
  #bytes: Buffer;
  #filled = 0;
  /** How much of the open block is whole lines. */
  #wholeLinesEnd = 0;
  /** Those lines as a chunk, made when a snapshot needs them and dropped when there are more. */
  #draft: Chunk | undefined;

  constructor(kernel: Kernel, settings: Settings) {
    this.#kernel = kernel;
    this.#settings = settings;
    this.#separator = settings.read0 ? 0 : LINE_FEED;
    this.#block = kernel.heap.allocate(CHUNK_BYTES);
    this.#bytes = kernel.heap.bytes(this.#block.address, CHUNK_BYTES);
  }

  get isComplete(): boolean {
    return this.#isComplete;
  }

  /** How much there is to search, in chunks. A prefiltered one counts by the share of its lines that were kept. */
  get chunkCount(): number {
    return Math.min(this.#sealed.length, this.#keptShares);
  }

  /** How many chunks have been finished, those that were not kept included. */
  get sealCount(): number {
    return this.#sealCount;
  }

  /**
   * Starts with the chunks of another store that lie within its first `count` items, indexes and all. Its last chunk is
   * left out, since that may be a small one. Returns how many items were taken.
   */
  takeOver(other: this, count: number): number {
    if (other.#discardedEnd > 0) return 0;
    for (const [place, chunk] of other.#sealed.entries()) {
      const next = other.#sealed[place + 1];
      if (next === undefined || endOf(chunk) > count) break;
      chunk.block.retain();
      this.#sealCount = this.#keptShares = this.#sealed.push(chunk);
      this.#sealedEnd = next.first;
      this.#style = next.style;
    }
    return this.#sealedEnd;
  }

  /** Returns whether the bytes end a record. */
  append(bytes: Buffer): boolean {
    let hasGrown = false;
    for (let done = 0; done < bytes.length;) {
      const size = Math.min(bytes.length - done, CHUNK_BYTES, this.#bytes.length - this.#filled);
      hasGrown = this.#appendPiece(size === bytes.length ? bytes : bytes.subarray(done, done + size)) || hasGrown;
      done += size;
    }
    return hasGrown;
  }

  end(): void {
    if (this.#filled > this.#wholeLinesEnd) {
      this.#bytes[this.#filled] = this.#separator;
      this.#wholeLinesEnd = this.#filled + 1;
      this.#dropDraft();
    }
    this.#seal();
    this.#isComplete = true;
  }

  /** Ends the input with what has been sealed or shown so far. */
  cutOff(): void {
    if (this.#draft === undefined) this.#wholeLinesEnd = 0;
    this.#isComplete = true;
  }

  discardBefore(item: number): void {
    this.#discardedEnd = Math.max(this.#discardedEnd, item);
    const headerChunks = this.#sealed.findIndex(chunk => chunk.first >= this.#settings.headerLines());
    const kept = this.#sealed.findIndex(chunk => endOf(chunk) > item);
    if (headerChunks < 0) return;
    const count = (kept < 0 ? this.#sealed.length : kept) - headerChunks;
    for (const chunk of this.#sealed.splice(headerChunks, count)) chunk.block.release();
  }

  snapshot(): Snapshot {
    const draft = (this.#draft ??= this.#cutLines(splitRecords));
    const chunks = draft === undefined ? [...this.#sealed] : [...this.#sealed, draft];
    const end = this.#sealedEnd + (draft?.count ?? 0);
    const {generation, tail} = this.#settings;
    for (const chunk of chunks) chunk.block.retain();
    const release = () => chunks.splice(0).forEach(chunk => chunk.block.release());
    const first = Math.max(this.#discardedEnd, tail > 0 ? end - tail : 0);
    return {generation, chunks, first, end, complete: this.#isComplete, release};
  }

  close(): void {
    this.#dropDraft();
    this.#block.release();
    for (const chunk of this.#sealed.splice(0)) chunk.block.release();
  }

  #appendPiece(piece: Buffer): boolean {
    // `set` and `copy` go into shared memory a byte at a time, where `fill` uses memcpy.
    this.#bytes.fill(piece, this.#filled, this.#filled + piece.length);
    const lastEnd = piece.lastIndexOf(this.#separator);
    if (lastEnd >= 0) {
      this.#dropsReturn ??=
        this.#separator === LINE_FEED && this.#bytes[this.#bytes.indexOf(LINE_FEED) - 1] === CARRIAGE_RETURN;
      this.#wholeLinesEnd = this.#filled + lastEnd + 1;
      this.#dropDraft();
    }
    this.#filled += piece.length;
    if (this.#filled === this.#bytes.length || (this.#wholeLinesEnd > 0 && this.#filled >= CHUNK_BYTES)) {
      this.#startNextBlock();
    }
    return lastEnd >= 0;
  }

  #dropDraft(): void {
    this.#draft?.block.release();
    this.#draft = undefined;
  }

  #cutLines(cut: typeof compressLines): Chunk | undefined {
    if (this.#wholeLinesEnd === 0) return undefined;
    const lines = {size: this.#wholeLinesEnd, separator: this.#separator, dropsReturn: this.#dropsReturn ?? false};
    const records = cut(this.#kernel, this.#block, lines);
    return records && chunkOf(records, this.#sealedEnd, this.#style);
  }

  #seal(): void {
    const {ansi, tail, compresses, admit} = this.#settings;
    this.#dropDraft();
    const chunk = (compresses ? this.#cutLines(compressLines) : undefined) ?? this.#cutLines(splitRecords);
    if (chunk === undefined) return;
    const kept = chunk.block.releaseOnError(() => admit(chunk));
    if (kept !== chunk) chunk.block.release();
    if (ansi) this.#style = styleAfter(this.#bytes.subarray(0, this.#wholeLinesEnd), this.#style);
    this.#wholeLinesEnd = 0;
    if (kept !== undefined) this.#sealed.push(kept);
    this.#sealCount++;
    this.#keptShares += (kept?.count ?? 0) / chunk.count;
    this.#sealedEnd = endOf(chunk);
    if (tail > 0) this.discardBefore(this.#sealedEnd - tail);
  }

  /** A line that fills a block gets one of twice the size. */
  #startNextBlock(): void {
    const {heap} = this.#kernel;
    const unfinished = this.#bytes.subarray(this.#wholeLinesEnd, this.#filled);
    const size = Math.max(CHUNK_BYTES, 2 * unfinished.length);
    this.#block.shrink(this.#filled);
    this.#seal();
    if (this.#sealedEnd - this.#discardedEnd > MOST_ITEMS || !heap.reserve(size)) throw new OutOfMemory();
    // Once its lines are compressed or prefiltered, the same block serves again. A new one each time would leave gaps,
    // and ten million lines would take 680 MB and not 600.
    const block = this.#block.isReusableFor(size) ? this.#block.retain() : heap.allocate(size);
    this.#bytes = heap.bytes(block.address, size);
    this.#filled = unfinished.copy(this.#bytes);
    this.#block.release();
    this.#block = block;
  }
}
