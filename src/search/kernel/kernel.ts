import binary from '../../../build/kernel.base64?raw';
import {lazy} from '../../base/lazy.js';
import {decodeLine} from '../../text/decode.js';
import {searchedForm} from '../composition.js';
import type {EngineSettings, MatchSettings} from '../types.js';
import {Heap, type Block} from './heap.js';
import {layout, readField} from './structures.js';
import {describeCharacter, writeTables} from './tables.js';

/** See assembly/index.ts. An address from 2 GiB up comes back negative, and needs `>>> 0`. */
type Exports = {
  readonly scratchBytes: () => number;
  readonly useScratch: (address: number) => void;
  readonly memoBytes: (lineCount: number) => number;
  readonly clearMemo: (memo: number) => void;
  readonly splitRecords: (start: number, end: number, separator: number, offsets: number) => number;
  readonly compressLines: (text: number, size: number, separator: number, records: number) => number;
  readonly expandRecords: (records: number, from: number, to: number) => void;
  readonly recordStart: (records: number, line: number) => number;
  readonly recordEnd: (records: number, line: number) => number;
  readonly printRecords: (request: number, items: number, count: number) => number;
  readonly stripAnsi: (start: number, end: number, target: number) => number;
  readonly indexLines: (records: number, index: number, stripsAnsi: boolean) => number;
  readonly runDfa: (index: number, table: number, classes: number, start: number, outcomes: number) => void;
  readonly cutParts: (index: number, fields: number) => void;
  readonly measureSurvivors: (query: number, index: number, records: number) => number;
  readonly copySurvivors: (records: number, target: number, offsets: number, keepsNumbers: boolean) => number;
  readonly matchLine: (query: number, index: number, line: number) => number;
  readonly highlightLine: (query: number, index: number, line: number) => number;
  readonly runTask: (job: number, topK: number) => number;
  readonly sortTopK: (topK: number) => void;
  readonly mergeWindows: (root: number, count: number, target: number, most: number, width: number) => number;
  readonly scanTableRows: (scan: number, from: number) => number;
};

export const kernelModule = lazy(() => new WebAssembly.Module(Buffer.from(binary, 'base64')));

/** See assembly/host.ts. Only indexing calls these. */
type Host = Readonly<Record<'describe' | 'allocate' | 'repair', (...args: number[]) => unknown>>;

const unused = () => undefined;
const NO_HOST: Host = {describe: unused, allocate: unused, repair: unused};

/** An instance of the kernel that works in a heap. */
export const instantiate = (heap: Heap, host = NO_HOST): Exports =>
  new WebAssembly.Instance(kernelModule(), {env: {memory: heap.memory}, host}).exports as Exports;

/** The main thread's instance of the kernel, with the memory that it works in. */
export class Kernel {
  readonly settings: MatchSettings;
  readonly heap: Heap;
  readonly call: Exports;
  #allocate: ((size: number) => number) | undefined;

  constructor(settings: MatchSettings & Pick<EngineSettings, 'memoryLimit'>) {
    const heap = new Heap(settings.memoryLimit);
    const host = {
      describe: (codePoint: number) => describeCharacter(heap, codePoint, settings),
      allocate: (size: number) => this.#allocate?.(size >>> 0),
      repair(start: number, size: number, target: number) {
        const text = searchedForm(decodeLine(heap.bytes(start >>> 0, size)), settings);
        return heap.bytes(target >>> 0, 3 * size).write(text);
      },
    };
    this.settings = settings;
    this.heap = heap;
    this.call = instantiate(heap, host);
    this.call.useScratch(heap.allocate(this.call.scratchBytes()).address);
    writeTables(heap, settings);
  }

  /** Fills in an index's lines. The index owns the copies of lines that this takes. */
  indexLines(records: Block, index: Block, stripsAnsi: boolean): void {
    const pieces: Block[] = [];
    this.#allocate = size => {
      const piece = this.heap.allocate(size);
      pieces.push(piece);
      return index.own(piece);
    };
    const end = this.call.indexLines(records.address, index.address, stripsAnsi) >>> 0;
    const last = pieces.at(-1);
    last?.shrink(end - last.address);
  }

  matches(query: Block, index: Block, line: number): boolean {
    return this.call.matchLine(query.address, index.address, line) >= 0;
  }

  /** The positions count the searched characters. A line that does not match has none. */
  highlight(query: Block, index: Block, line: number): {score: number; positions: number[]} {
    const {heap, call} = this;
    const score = call.highlightLine(query.address, index.address, line);
    const list = readField(heap, query.address, layout.Query.fields.highlights);
    const positions = new Array<number>(heap.word(list));
    for (let place = 0; place < positions.length; place++) positions[place] = heap.word(list, place + 1);
    return {score, positions};
  }
}
