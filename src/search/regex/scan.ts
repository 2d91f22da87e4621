// Runs an expression over the lines of a chunk, within `--nth`.
import {CELL_END, type Delimiter} from '../../grammar/delimiter.js';
import {spanOfFields, splitFields, trimDelimiter, type FieldRange} from '../../grammar/fields.js';
import type {Range} from '../../text/range.js';
import {isAsciiText} from '../characters.js';
import {searchedForm} from '../composition.js';
import {NON_ASCII} from '../kernel/constants.js';
import {layout, readField} from '../kernel/structures.js';
import type {Chunk} from '../store/chunk.js';
import type {Indexer} from '../store/indexer.js';
import {MATCH, NO_MATCH, UNKNOWN, type Dfa} from './dfa.js';

/** A step takes about a millisecond: it follows so many instructions, or reads a piece of a long line. */
const STEP_WORK = 20_000;
/** The index holds a line that is longer than this in another form, if it is outside ASCII. */
const LONG_LINE = 0x10000;

/** So many lines go the plain way before the index is tried again. */
const PLAIN_LINES = 32;

/** Copying a larger table for each chunk would cost more than the kernel saves. */
const MOST_COPIED_BYTES = 512 * 1024;

const isTable = (delimiter: Delimiter) => delimiter.source === CELL_END;
const isPadding = (byte = 0) => byte === 0x20 || byte === 0x09 || byte === 0x0a || byte === 0x0b;

/** The parts of a text that are searched. Each ends before its delimiter, so that `$` is the end of the field. */
export function searchedParts(text: string, nth: readonly FieldRange[], delimiter: Delimiter): Range[] {
  if (nth.length === 0) return [{start: 0, end: text.length}];
  const fields = splitFields(text, delimiter);
  const isPadded = delimiter.kind === 'awk' || isTable(delimiter);
  return nth.map(range => {
    const {start, end} = spanOfFields(text, fields, range);
    if (!isPadded) return {start, end: start + trimDelimiter(text.slice(start, end), delimiter).length};
    let last = end;
    while (last > start && isPadding(text.charCodeAt(last - 1))) last--;
    return {start, end: last};
  });
}

/** The plain way, which can pause anywhere. */
function* testText(dfa: Dfa, text: string, indexer: Indexer): Generator<0, boolean> {
  for (const {start, end} of searchedParts(text, indexer.nth, indexer.kernel.settings.delimiter)) {
    const bytes = Buffer.from(text.slice(start, end));
    let state = dfa.start;
    for (let at = 0; state > 0 && at < bytes.length; at = dfa.at) {
      state = dfa.read(state, bytes, at, Math.min(at + LONG_LINE, bytes.length));
      if (dfa.work < dfa.workLimit && dfa.at - at < LONG_LINE) continue;
      dfa.workLimit = dfa.work + STEP_WORK;
      yield 0;
    }
    if ((state > 0 ? dfa.run(state, bytes, 0, 0) : state) === MATCH) return true;
  }
  return false;
}

function skipCharacters(bytes: Uint8Array, start: number, count: number): number {
  let at = start;
  for (let left = count; left > 0; left--) {
    const lead = bytes[at] ?? 0;
    at += lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  }
  return at;
}

/** Tests a chunk's lines where its index has them. Unlike the plain way, that makes no strings. */
class IndexedLines {
  readonly #chunk: Chunk;
  /** What the kernel has found already. */
  readonly #outcomes: Int8Array | undefined;
  readonly #memory: Buffer;
  readonly #view: DataView;
  readonly #index: Record<'starts' | 'ends' | 'traits' | 'partStarts' | 'partEnds', number>;
  readonly #partCount: number;
  readonly #trimsPadding: boolean;
  /** What the index has left at the end of each part but the last, or nothing if only the plain way can tell. */
  readonly #delimiter: Buffer | undefined;

  constructor(indexer: Indexer, chunk: Chunk, outcomes: Int8Array | undefined) {
    const {heap, call, settings} = indexer.kernel;
    const {delimiter} = settings;
    const {address} = indexer.indexOf(chunk);
    const field = (name: keyof typeof layout.Index.fields) => readField(heap, address, layout.Index.fields[name]);
    if (field('staged') !== 0) call.expandRecords(field('staged'), 0, chunk.count);
    this.#chunk = chunk;
    this.#outcomes = outcomes;
    this.#view = heap.view;
    this.#memory = heap.bytes(0, heap.view.byteLength);
    this.#index = {
      starts: field('starts'),
      ends: field('ends'),
      traits: field('traits'),
      partStarts: field('partStarts'),
      partEnds: field('partEnds'),
    };
    this.#partCount = indexer.partCount;
    this.#trimsPadding = indexer.nth.length > 0 && (delimiter.kind === 'awk' || isTable(delimiter));
    const isTrimmed = this.#trimsPadding || indexer.partCount === 1;
    if (isTrimmed) this.#delimiter = Buffer.alloc(0);
    else if (delimiter.kind === 'literal' && isAsciiText(delimiter.text)) this.#delimiter = Buffer.from(delimiter.text);
  }

  /** Adds the matches from a line on, and returns the first line that it could not test. */
  scan(dfa: Dfa, from: number, onMatch: (item: number) => void): number {
    const chunk = this.#chunk;
    if (this.#delimiter === undefined) return from;
    for (let line = from; line < chunk.count; line++) {
      const known = this.#outcomes?.[line] ?? UNKNOWN;
      const outcome = known === UNKNOWN ? this.#test(dfa, line, this.#delimiter) : known === MATCH;
      if (outcome === undefined) return line;
      if (outcome) onMatch(chunk.first + line);
    }
    return chunk.count;
  }

  #word(column: number, place: number): number {
    return this.#view.getUint32(column + 4 * place, true);
  }

  #test(dfa: Dfa, line: number, delimiter: Buffer): boolean | undefined {
    const memory = this.#memory;
    const {starts, ends, traits, partStarts, partEnds} = this.#index;
    const lineStart = this.#word(starts, line);
    if (dfa.work >= dfa.workLimit || this.#word(ends, line) - lineStart > LONG_LINE) return undefined;
    // The index has a byte for each character of such a line, led by the address of the line itself.
    const source = (memory[traits + line] ?? 0) & NON_ASCII ? this.#word(lineStart - 4, 0) : undefined;
    const lastPart = (line + 1) * this.#partCount - 1;
    for (let part = line * this.#partCount; part <= lastPart; part++) {
      let start = this.#word(partStarts, part);
      let end = this.#word(partEnds, part);
      if (source !== undefined) {
        const length = end - start;
        start = skipCharacters(memory, source, start - lineStart);
        end = skipCharacters(memory, start, length);
      }
      if (this.#trimsPadding) while (end > start && isPadding(memory[end - 1])) end--;
      else if (part < lastPart && this.#endsWith(delimiter, start, end)) end -= delimiter.length;
      const outcome = dfa.run(dfa.start, memory, start, end);
      if (outcome !== NO_MATCH) return outcome === MATCH || undefined;
    }
    return false;
  }

  #endsWith(ending: Buffer, start: number, end: number): boolean {
    const first = end - ending.length;
    return first >= start && ending.every((byte, at) => this.#memory[first + at] === byte);
  }
}

/** For each line `MATCH`, `NO_MATCH` or `UNKNOWN`, by the transitions known so far. It saves 40% of a search. */
function outcomesInKernel(dfa: Dfa, indexer: Indexer, chunk: Chunk): Int8Array | undefined {
  const {transitions, classes} = dfa.tables;
  if (indexer.nth.length > 0 || transitions.byteLength > MOST_COPIED_BYTES) return undefined;
  const {heap, call} = indexer.kernel;
  const index = indexer.indexOf(chunk);
  const block = heap.allocate(transitions.byteLength + classes.byteLength + chunk.count);
  const {buffer} = heap.view;
  const classesAt = block.address + transitions.byteLength;
  const outcomesAt = classesAt + classes.byteLength;
  new Int32Array(buffer, block.address, transitions.length).set(transitions);
  new Uint16Array(buffer, classesAt, classes.length).set(classes);
  call.runDfa(index.address, block.address, classesAt, dfa.start, outcomesAt);
  const outcomes = new Int8Array(buffer, outcomesAt, chunk.count).slice();
  block.release();
  return outcomes;
}

/** Tells the matching items of a chunk, from one of them on. */
export function* scanChunk(
  dfa: Dfa,
  indexer: Indexer,
  {chunk, from}: {readonly chunk: Chunk; readonly from: number},
  onMatch: (item: number) => void,
): Generator<0, void> {
  yield* indexer.indexInSteps(chunk);
  const outcomes = outcomesInKernel(dfa, indexer, chunk);
  for (let line = Math.max(0, from - chunk.first); line < chunk.count;) {
    dfa.workLimit = dfa.work + STEP_WORK;
    // Made anew, since other lines may have been expanded during a pause.
    line = new IndexedLines(indexer, chunk, outcomes).scan(dfa, line, onMatch);
    for (const end = Math.min(line + PLAIN_LINES, chunk.count); line < end; line++) {
      const text = searchedForm(indexer.text(chunk, line), indexer.kernel.settings);
      if (yield* testText(dfa, text, indexer)) onMatch(chunk.first + line);
      yield 0;
    }
  }
}
