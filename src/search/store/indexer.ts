import {clamp} from '../../base/geometry.js';
import {effectiveNth, type FieldRange} from '../../grammar/fields.js';
import {decodeLine} from '../../text/decode.js';
import {codePointsOf} from '../characters.js';
import {searchedForm} from '../composition.js';
import {SUMMARY_BYTES} from '../kernel/constants.js';
import type {Block} from '../kernel/heap.js';
import type {Kernel} from '../kernel/kernel.js';
import {allocateStructures, layout, writeStructure} from '../kernel/structures.js';
import {writeTerm} from '../kernel/write-query.js';
import {partsOf} from '../parts.js';
import {runToEnd} from '../steps.js';
import type {EngineSettings, View} from '../types.js';
import {bytesOf, decodeRecords, dropIndex, packRecords, withoutAnsi, type Chunk, type Records} from './chunk.js';
import {applyWithNth, type WithNth} from './with-nth.js';

type Settings = Pick<EngineSettings, 'ansi' | 'exhaustive'>;
type Columns = {readonly starts: number; readonly partStarts: number; readonly partEnds: number};

/** A start, an end and the traits. */
const LINE_BYTES = 9;
/** After `change-nth` the old result is on the screen until the new one is ready. */
const INDEXES_PER_CHUNK = 2;
/** Any field beyond this is missing from any line, and the kernel counts in 32 bits. */
const FARTHEST_FIELD = 2 ** 30;

/** A delimiter that is an expression takes about a millisecond for so many lines. */
const STEP_LINES = 32;

/** A delimiter is looked for as a term that is neither folded nor lower-cased. */
const VERBATIM = {kind: 'exact', isNegated: false, isCaseSensitive: true, isFolding: false, allowedTypos: 0} as const;

/** Makes the indexes through which the kernel searches chunks, for one view of their records. */
export class Indexer {
  readonly kernel: Kernel;
  readonly key: string;
  readonly nth: readonly FieldRange[];
  readonly partCount: number;
  readonly withNth: WithNth | undefined;
  readonly #settings: Settings;

  constructor(kernel: Kernel, settings: Settings, {nth, withNth}: View) {
    this.kernel = kernel;
    this.#settings = settings;
    this.nth = effectiveNth(nth, kernel.settings);
    this.key = `${this.nth.map(range => range.source).join()} ${withNth?.source ?? ''}`;
    this.partCount = Math.max(1, this.nth.length);
    this.withNth = withNth && {template: withNth, delimiter: kernel.settings.delimiter, ansi: settings.ansi};
  }

  /** Whether JavaScript must look at every line, which takes some microseconds where the kernel takes nanoseconds. */
  get isSlow(): boolean {
    return this.withNth !== undefined || (this.nth.length > 0 && !this.#kernelCanCut);
  }

  /** Whether even an ASCII line may have to be copied or cut. */
  get rewritesLines(): boolean {
    return this.#settings.ansi || this.withNth !== undefined || this.nth.length > 0;
  }

  get #kernelCanCut(): boolean {
    const {kind} = this.kernel.settings.delimiter;
    return kind === 'awk' || kind === 'literal';
  }

  /** The record as it is printed. */
  record(chunk: Chunk, line: number): Buffer {
    const bytes = bytesOf(this.kernel, chunk, line);
    return this.#settings.ansi ? withoutAnsi(this.kernel, bytes) : Buffer.from(bytes);
  }

  /** The line as it is shown. */
  text(chunk: Chunk, line: number): string {
    const bytes = bytesOf(this.kernel, chunk, line);
    if (this.withNth !== undefined) return applyWithNth(decodeLine(bytes), chunk.first + line, this.withNth);
    return decodeLine(this.#settings.ansi ? withoutAnsi(this.kernel, bytes) : bytes);
  }

  /** The chunk's index, built at once if it has none. */
  indexOf(chunk: Chunk): Block {
    return chunk.indexes.get(this.key) ?? runToEnd(this.indexInSteps(chunk));
  }

  /** The same in short steps, so that keys need not wait for a slow index. Ending the generator cancels it. */
  *indexInSteps(chunk: Chunk): Generator<0, Block> {
    const known = chunk.indexes.get(this.key);
    if (known !== undefined) return known;
    const [oldest = ''] = chunk.indexes.keys();
    if (chunk.indexes.size >= INDEXES_PER_CHUNK) dropIndex(chunk, oldest);
    const {index, columns} = this.#allocate(chunk.count);
    try {
      yield* this.#fill(index, columns, chunk);
      // Between two steps, `indexOf` may have been asked for the same one.
      dropIndex(chunk, this.key);
      chunk.block.own(index.retain());
      chunk.indexes.set(this.key, index);
      return index;
    } finally {
      index.release();
    }
  }

  *#fill(index: Block, columns: Columns, chunk: Chunk): Generator<0> {
    const {kernel, withNth} = this;
    const lines = withNth && (yield* this.#shownLines(chunk, withNth));
    const records: Records = lines === undefined ? chunk : packRecords(kernel, lines);
    if (records !== chunk) index.own(records.block);
    kernel.indexLines(records.block, index, this.#settings.ansi && lines === undefined);
    if (this.nth.length === 0) return;
    if (this.#kernelCanCut) this.#cutInKernel(index);
    else yield* this.#cutParts(columns, chunk, lines);
  }

  *#shownLines(chunk: Chunk, withNth: WithNth): Generator<0, string[]> {
    const lines: string[] = [];
    while (lines.length < chunk.count) {
      for (const record of decodeRecords(this.kernel, chunk, lines.length, lines.length + STEP_LINES)) {
        lines.push(applyWithNth(record, chunk.first + lines.length, withNth));
      }
      yield 0;
    }
    return lines;
  }

  /** The columns follow the structure in one block, since each block costs more time than filling a column. */
  #allocate(count: number): {index: Block; columns: Columns} {
    const {heap, call} = this.kernel;
    const {partCount} = this;
    const isKept = this.#settings.exhaustive !== true;
    const partBytes = this.nth.length > 0 ? 4 * count * partCount : 0;
    const summaryBytes = isKept ? SUMMARY_BYTES * count : 0;
    const memoBytes = isKept ? call.memoBytes(count) : 0;
    const index = heap.allocate(layout.Index.size + summaryBytes + memoBytes + 2 * partBytes + LINE_BYTES * count);
    let end = index.address + layout.Index.size;
    const column = (size: number) => (size === 0 ? 0 : (end += size) - size);
    const summaries = column(summaryBytes);
    const memo = column(memoBytes);
    const starts = column(4 * count);
    const ends = column(4 * count);
    const partStarts = column(partBytes) || starts;
    const partEnds = column(partBytes) || ends;
    const columns = {count, starts, ends, traits: column(count), partCount, partStarts, partEnds, summaries, memo};
    writeStructure(heap, index.address, layout.Index, {...columns, allTraits: 0, summaryState: 0, staged: 0});
    if (isKept) call.clearMemo(memo);
    return {index, columns};
  }

  *#cutParts(columns: Columns, chunk: Chunk, lines: readonly string[] | undefined): Generator<0> {
    const {heap, settings} = this.kernel;
    const starts = heap.words(columns.partStarts, chunk.count * this.partCount);
    const ends = heap.words(columns.partEnds, chunk.count * this.partCount);
    for (let line = 0, row = 0; line < chunk.count; line++) {
      const text = searchedForm(lines?.[line] ?? this.text(chunk, line), settings);
      for (const {start, end} of partsOf(text, this.nth, settings)) {
        starts[row] = heap.word(columns.starts, line) + start;
        ends[row++] = heap.word(columns.starts, line) + end;
      }
      if (line % STEP_LINES === 0) yield 0;
    }
  }

  #cutInKernel(index: Block): void {
    const {heap, call, settings} = this.kernel;
    const bounded = (field: number) => clamp(field, -FARTHEST_FIELD, FARTHEST_FIELD);
    const ranges = allocateStructures(
      heap,
      layout.FieldRange,
      this.nth.map(({from, to}) => ({from: bounded(from), to: bounded(to)})),
    );
    const letters =
      settings.delimiter.kind === 'literal' && codePointsOf(searchedForm(settings.delimiter.text, settings));
    const delimiter = letters ? writeTerm(heap, ranges, {...VERBATIM, letters}) : 0;
    const fields = allocateStructures(heap, layout.Fields, [{delimiter, ranges: ranges.address}]);
    call.cutParts(index.address, ranges.own(fields));
    ranges.release();
  }
}
