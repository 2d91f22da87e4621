// Answers requests under `--regex`.
import {haveSameMembers} from '../../base/same.js';
import {UserError} from '../../base/user-error.js';
import {answer, guarded, type Context} from '../answer.js';
import {indexesOf, searchedForm} from '../composition.js';
import type {Progress} from '../search.js';
import {dropIndex, endOf} from '../store/chunk.js';
import type {Indexer} from '../store/indexer.js';
import type {Snapshot} from '../store/item-store.js';
import {itemsOf} from '../store/items.js';
import type {Items, MatchSettings, Result, SearchRequest} from '../types.js';
import {Dfa} from './dfa.js';
import {matchesIn} from './highlight.js';
import {compile, type Program} from './program.js';
import {scanChunk, searchedParts} from './scan.js';

/** How far back a half-typed expression looks for the last whole one. */
const REMEMBERED_REQUESTS = 64;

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
class Matches {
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

function resultOf(found: Float64Array, items: Items, program: Program, indexer: Indexer) {
  const count = found.length;
  const turned = (place: number) => (indexer.kernel.settings.tac ? count - 1 - place : place);
  const matches = (item: number) => found[placeOf(found, item)] === item;
  return {
    items,
    count,
    matches,
    at: (rank: number) => found[turned(rank)],
    rankOf: (item: number) => (matches(item) ? turned(placeOf(found, item)) : undefined),
    qualityOf: () => ({typos: 0, score: 0}),
    positions: (item: number) => (matches(item) ? positionsIn(items.text(item), program, indexer) : []),
  };
}

const isExpression = ({regex, query}: SearchRequest) => regex === true && query !== '';

/** Answers any request, and those whose query is an expression by itself. */
export class RegexSearch {
  readonly #settings: MatchSettings;
  readonly #asked: SearchRequest[] = [];
  readonly #programs = new Map<string, Program | string>();
  #known: {readonly list: readonly unknown[]; readonly matches: Matches} | undefined;

  constructor(settings: MatchSettings) {
    this.#settings = settings;
  }

  /** Told of every request, also of those that are cancelled before they start. */
  remember(request: SearchRequest): void {
    if (this.#asked.push(request) > REMEMBERED_REQUESTS) this.#asked.shift();
  }

  *answer(context: Context, request: SearchRequest, takeSnapshot: () => Snapshot): Generator<Progress, Result> {
    if (!isExpression(request)) return yield* answer(context, request, takeSnapshot);
    const program = this.#programOf(request.query);
    if (typeof program !== 'string') return yield* this.#search(program, context, request, takeSnapshot);
    if (context.settings.exhaustive === true) throw new UserError(`--regex: ${program}: ${request.query.slice(0, 80)}`);
    const {query, regex} = (yield* this.#lastWhole()) ?? {query: '', regex: false};
    // It stays among the remembered ones, however long the typing goes on.
    this.remember({...request, query, regex});
    return {...(yield* this.answer(context, {...request, query, regex}, takeSnapshot)), request, fault: program};
  }

  *#lastWhole(): Generator<0, SearchRequest | undefined> {
    for (const request of this.#asked.toReversed()) {
      if (!isExpression(request) || typeof this.#programOf(request.query) !== 'string') return request;
      yield 0;
    }
    return undefined;
  }

  #programOf(query: string): Program | string {
    const program = this.#programs.get(query) ?? compile(query, this.#settings);
    if (this.#programs.size === REMEMBERED_REQUESTS) this.#programs.clear();
    this.#programs.set(query, program);
    return program;
  }

  #matchesFor(program: Program, first: number, list: readonly unknown[]): Matches {
    const known = this.#known;
    const holds = known !== undefined && haveSameMembers(list, known.list) && known.matches.first <= first;
    const matches = holds ? known.matches : new Matches(program, first);
    matches.first = first;
    matches.end = Math.max(matches.end, first);
    this.#known = {list, matches};
    return matches;
  }

  *#search(program: Program, {settings, indexer}: Context, request: SearchRequest, takeSnapshot: () => Snapshot) {
    const snapshot = takeSnapshot();
    let isHeld = true;
    let isAnswered = false;
    const release = () => {
      isHeld = false;
      snapshot.release();
    };

    try {
      const items = itemsOf(snapshot, indexer, {ansi: settings.ansi, headerLines: request.headerLines});
      const excluded = request.excluded.generation === items.generation ? request.excluded.items : undefined;
      // Each request to an exhaustive engine is searched anew, which is what `--bench` measures.
      const list = [request.query, items.generation, indexer.key, excluded, settings.exhaustive && request];
      const matches = this.#matchesFor(program, items.first, list);
      const onMatch = (item: number) => {
        if (excluded?.has(item) !== true) matches.add(item);
      };
      const fresh = snapshot.chunks.filter(chunk => endOf(chunk) > matches.end);
      for (const [done, chunk] of fresh.entries()) {
        const steps = scanChunk(matches.dfa, indexer, {chunk, from: matches.end}, onMatch);
        for (const share of steps) yield (done + share) / fresh.length;
        matches.end = endOf(chunk);
        if (settings.keepsOnlyMatches === true) dropIndex(chunk, indexer.key);
        yield (done + 1) / fresh.length;
      }
      isAnswered = true;
      return guarded({...resultOf(matches.items, items, program, indexer), request, release}, () => isHeld);
    } finally {
      if (!isAnswered) release();
    }
  }
}
