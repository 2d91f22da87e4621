// Finds the matches of a regular expression.
import {haveSameMembers} from '../../base/same.js';
import type {Candidates, Matches} from '../candidates.js';
import {indexesOf, searchedForm} from '../composition.js';
import type {Progress} from '../scheduler.js';
import {dropIndex, endOf} from '../store/chunk.js';
import type {Indexer} from '../store/indexer.js';
import type {EngineSettings} from '../types.js';
import {Dfa} from './dfa.js';
import {matchesIn} from './highlight.js';
import {compile, type Program} from './program.js';
import {scanChunk, searchedParts} from './scan.js';

const CACHED_PROGRAMS = 64;

/** The first place in ascending items that holds this one or a later one. */
function placeOf(items: Float64Array, item: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((items[middle] ?? Infinity) < item) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The matches of one expression in one list. It goes on from where it was when the list grows. */
class MatchList {
  readonly dfa: Dfa;
  /** The items from `first` up to `end` have been searched. */
  first: number;
  end: number;
  #items = new Float64Array(1024);
  #count = 0;

  constructor(program: Program, first: number) {
    this.dfa = new Dfa(program);
    this.first = this.end = first;
  }

  /** Later matches leave what it gives as it is. */
  get items(): Float64Array {
    const all = this.#items.subarray(0, this.#count);
    return all.subarray(placeOf(all, this.first));
  }

  add(item: number): void {
    if (this.#count === this.#items.length) {
      const kept = this.items;
      this.#items = new Float64Array(Math.max(1024, 2 * kept.length));
      this.#items.set(kept);
      this.#count = kept.length;
    }
    this.#items[this.#count++] = item;
    this.end = item + 1;
  }
}

function positionsIn(text: string, program: Program, {nth, kernel: {settings}}: Indexer): number[] {
  const searched = searchedForm(text, settings);
  const positions = new Set<number>();
  for (const part of searchedParts(searched, nth, settings.delimiter)) {
    const offset = [...searched.slice(0, part.start)].length;
    for (const {start, end} of matchesIn(program, searched.slice(part.start, part.end))) {
      for (let position = start; position < end; position++) positions.add(offset + position);
    }
  }
  return indexesOf(
    [...positions].sort((one, other) => one - other),
    text,
    settings,
  );
}

function matchesOf(found: Float64Array, program: Program, {items, indexer}: Candidates): Matches {
  const count = found.length;
  const turned = (place: number) => (indexer.kernel.settings.tac ? count - 1 - place : place);
  const matches = (item: number) => found[placeOf(found, item)] === item;
  return {
    count,
    matches,
    at: (rank: number) => found[turned(rank)],
    rankOf: (item: number) => (matches(item) ? turned(placeOf(found, item)) : undefined),
    qualityOf: () => ({typos: 0, score: 0}),
    positions: (item: number) => (matches(item) ? positionsIn(items.text(item), program, indexer) : []),
    release: () => undefined,
  };
}

export class RegexSearch {
  readonly #settings: EngineSettings;
  readonly #programs = new Map<string, Program | string>();
  #last: {readonly key: readonly unknown[]; readonly list: MatchList} | undefined;

  constructor(settings: EngineSettings) {
    this.#settings = settings;
  }

  /** Gives the reason, in a few words, if the query is no expression. */
  compile(query: string): Program | string {
    const known = this.#programs.get(query);
    if (known !== undefined) return known;
    const program = compile(query, this.#settings);
    if (this.#programs.size === CACHED_PROGRAMS) this.#programs.clear();
    this.#programs.set(query, program);
    return program;
  }

  *find(program: Program, candidates: Candidates): Generator<Progress, Matches> {
    const {chunks, indexer, excluded} = candidates;
    const list = this.#listFor(program, candidates);
    const onMatch = (item: number) => {
      if (!excluded.has(item)) list.add(item);
    };
    const fresh = chunks.filter(chunk => endOf(chunk) > list.end);
    for (const [done, chunk] of fresh.entries()) {
      const steps = scanChunk(list.dfa, indexer, {chunk, from: list.end}, onMatch);
      for (const share of steps) yield (done + share) / fresh.length;
      list.end = endOf(chunk);
      if (this.#settings.keepsOnlyMatches === true) dropIndex(chunk, indexer.key);
      yield (done + 1) / fresh.length;
    }
    return matchesOf(list.items, program, candidates);
  }

  /** The last search's matches, if they still hold. `--tail` may have dropped the first of them. */
  #listFor(program: Program, {items: {first}, cacheKey}: Candidates): MatchList {
    const [last, key] = [this.#last, [...cacheKey, program]];
    const holds = last !== undefined && haveSameMembers(key, last.key) && last.list.first <= first;
    const list = holds ? last.list : new MatchList(program, first);
    list.first = first;
    list.end = Math.max(list.end, first);
    this.#last = {key, list};
    return list;
  }
}
