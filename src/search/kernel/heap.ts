import {closeSync, openSync, read} from 'node:fs';
import {attempt} from '../../base/attempt.js';
import {UserError} from '../../base/user-error.js';
import {freeAddressSpace} from '../../platform/limits.js';
import {HEAP_START, SLACK} from './constants.js';

const PAGE_BYTES = 0x10000;
/** A cache line, so that no two threads write to the same one. */
const ALIGNMENT = 64;
/** What a full store leaves free, so that it can still be searched. */
const HEADROOM = 48 << 20;
const LEAST_GROWTH = 16 << 20;
/** About what one core maps while another starts to read. A heap of less than 16 times as much cannot spare it. */
const PREFAULTED_BYTES = 16 << 20;
/** WebAssembly's 4 GiB, less a margin that keeps the kernel's addresses from wrapping round. */
const MOST_BYTES = 2 ** 32 - 16 * PAGE_BYTES;

export class OutOfMemory extends UserError {
  constructor() {
    super('out of memory: the input is too large (--tail=N keeps only its last N lines)');
  }
}

const roundUp = (size: number, unit: number) => Math.ceil(size / unit) * unit;

/** A piece of the heap. It is freed when its last user releases it, and then releases the blocks that it owns. */
export class Block {
  readonly #heap: Heap;
  readonly #owned: Block[] = [];
  #users = 1;
  #size: number;
  readonly address: number;

  constructor(heap: Heap, address: number, size: number) {
    this.#heap = heap;
    this.#size = size;
    this.address = address;
  }

  /** Whether the caller is its only user, and it has this size. */
  isReusableFor(size: number): boolean {
    return this.#users === 1 && this.#size === size;
  }

  retain(): this {
    this.#users++;
    return this;
  }

  release(): void {
    if (--this.#users > 0) return;
    this.shrink(0);
    for (const block of this.#owned) block.release();
  }

  /** Takes over the caller's use of another block, and gives its address. */
  own(block: Block): number {
    this.#owned.push(block);
    return block.address;
  }

  /** Releases a block that it owns ahead of time. */
  disown(block: Block): void {
    for (const owned of this.#owned.splice(this.#owned.indexOf(block), 1)) owned.release();
  }

  shrink(size: number): void {
    const kept = Math.min(roundUp(size, ALIGNMENT), this.#size);
    this.#heap.free(this.address + kept, this.#size - kept);
    this.#size = kept;
  }

  /** Runs the work that fills a new block, and releases the block if that fails. */
  releaseOnError<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      this.release();
      throw error;
    }
  }
}

type Gap = {start: number; end: number};

function createMemory(limit: number): WebAssembly.Memory {
  try {
    const initial = roundUp(HEAP_START, PAGE_BYTES) / PAGE_BYTES;
    return new WebAssembly.Memory({initial, maximum: Math.max(initial, Math.floor(limit / PAGE_BYTES)), shared: true});
  } catch {
    throw new UserError('out of memory: too little address space even for --tail (see ulimit -v)');
  }
}

/** The memory that all threads share. It cannot shrink, so what is freed is used again, lowest address first. */
export class Heap {
  readonly memory: WebAssembly.Memory;
  readonly limit: number;
  readonly #gaps: Gap[] = [];
  #words: Uint32Array;
  #view: DataView;
  #freeBytes = 0;
  #end = HEAP_START;

  /** Node aborts if it runs out of addresses for itself, so most of a limited supply is left to it. */
  constructor(limit = freeAddressSpace() / 3) {
    this.limit = Math.min(limit, MOST_BYTES);
    this.memory = createMemory(this.limit);
    this.#words = new Uint32Array(this.memory.buffer);
    this.#view = new DataView(this.#words.buffer);
  }

  /** All of the memory as it is now. */
  get view(): DataView {
    return this.#view;
  }

  /** Nothing is in use from this address on. */
  get top(): number {
    const last = this.#gaps.at(-1);
    return last?.end === this.#end ? last.start : this.#end;
  }

  /** A view stays valid when the memory grows. */
  bytes(address: number, size: number): Buffer {
    return Buffer.from(this.#words.buffer, address, size);
  }

  words(address: number, count: number): Uint32Array {
    return this.#words.subarray(address / 4, address / 4 + count);
  }

  word(address: number, place = 0): number {
    return this.#words[address / 4 + place] ?? 0;
  }

  allocate(wanted: number): Block {
    const size = roundUp(Math.max(1, wanted), ALIGNMENT);
    const place = this.#gaps.findIndex(({start, end}) => end - start >= size);
    const gap = this.#gaps[place];
    if (gap === undefined) {
      if (!this.#grow(size)) throw new OutOfMemory();
      return this.allocate(size);
    }
    gap.start += size;
    this.#freeBytes -= size;
    if (gap.start === gap.end) this.#gaps.splice(place, 1);
    return new Block(this, gap.start - size, size);
  }

  /** A block that holds these words. */
  write(words: readonly number[]): Block {
    const block = this.allocate(4 * words.length);
    this.#words.set(words, block.address / 4);
    return block;
  }

  /** Whether so many bytes can be had without eating into the headroom. */
  reserve(size: number): boolean {
    const lacking = size + HEADROOM - this.#freeBytes;
    return lacking <= 0 || this.#grow(lacking);
  }

  /**
   * Has the system map the memory that is next to be used, by reading zeros into it on one of Node's own threads. That
   * takes 7% off the load of a million lines (207 ms against 222). A failure costs only that gain.
   */
  prefault(): void {
    if (this.limit < 16 * PREFAULTED_BYTES || !this.reserve(PREFAULTED_BYTES)) return;
    const zeros = attempt(() => openSync('/dev/zero', 'r'));
    if (zeros === undefined) return;
    const block = this.allocate(PREFAULTED_BYTES);
    read(zeros, this.bytes(block.address, PREFAULTED_BYTES), 0, PREFAULTED_BYTES, null, () => {
      closeSync(zeros);
      block.release();
    });
  }

  free(start: number, size: number): void {
    if (size === 0) return;
    this.#freeBytes += size;
    const place = this.#gaps.findLastIndex(gap => gap.start < start) + 1;
    const before = this.#gaps[place - 1];
    const after = this.#gaps[place];
    const gap = before?.end === start ? before : {start, end: start};
    gap.end += size;
    if (gap !== before) this.#gaps.splice(place, 0, gap);
    if (after?.start !== gap.end) return;
    gap.end = after.end;
    this.#gaps.splice(this.#gaps.indexOf(after, place), 1);
  }

  #grow(size: number): boolean {
    try {
      this.memory.grow(roundUp(Math.max(size + SLACK, LEAST_GROWTH), PAGE_BYTES) / PAGE_BYTES);
    } catch {
      return false;
    }
    this.#words = new Uint32Array(this.memory.buffer);
    this.#view = new DataView(this.#words.buffer);
    const end = this.#words.byteLength - 2 * SLACK;
    this.free(this.#end, end - this.#end);
    this.#end = end;
    return true;
  }
}
