// Finds the matches of a query in fzf's syntax.
import {haveSameMembers} from '../base/same.js';
import type {Candidates, Matches} from './candidates.js';
import {indexesOf} from './composition.js';
import {writeQuery} from './kernel/write-query.js';
import {inputOrder, rankedOrder, type Order} from './order.js';
import {attemptsAt, parseQuery} from './query.js';
import type {Progress} from './scheduler.js';
import {continueSearch, noMatchesYet, type Search, type Threads, type TopMatches} from './search.js';
import {dropIndex, findChunk} from './store/chunk.js';
import type {EngineSettings, Items, SearchRequest} from './types.js';

/** More than a screenful. The fewer are kept, the higher the score to beat, and the fewer lines need scoring. */
const FIRST_KEEP = 100;
const CACHED_QUERIES = 64;

/** The matches of recent queries. Backspace then needs no search, and a grown input needs one of its new items only. */
class QueryCache {
  readonly #byQuery = new Map<string, TopMatches>();
  #list: readonly unknown[] = [];

  /** Forgets everything if one of these facts about the list has changed since the last call. */
  validateFor(...list: readonly unknown[]): void {
    if (!haveSameMembers(list, this.#list)) this.#byQuery.clear();
    this.#list = list;
  }

  get(query: string): TopMatches | undefined {
    return this.#byQuery.get(query);
  }

  set(query: string, top: TopMatches): void {
    this.#byQuery.delete(query);
    this.#byQuery.set(query, top);
    const [oldest = ''] = this.#byQuery.keys();
    if (this.#byQuery.size > CACHED_QUERIES) this.#byQuery.delete(oldest);
  }
}

/** Releasing the matches releases the search's query. */
function matchesOf({indexer, query, chunks, excluded}: Search, items: Items, order: Order, hasTerms: boolean): Matches {
  const {kernel} = indexer;
  const candidateChunk = (item: number) =>
    item < items.first || excluded.has(item) ? undefined : findChunk(chunks, item);

  function matches(item: number): boolean {
    const chunk = candidateChunk(item);
    return chunk !== undefined && (!hasTerms || kernel.matches(query, indexer.indexOf(chunk), item - chunk.first));
  }

  function positions(item: number): number[] {
    const chunk = hasTerms ? candidateChunk(item) : undefined;
    if (chunk === undefined) return [];
    const found = kernel.highlight(query, indexer.indexOf(chunk), item - chunk.first);
    return indexesOf(found.positions, items.text(item), kernel.settings);
  }

  function qualityOf(item: number) {
    const chunk = hasTerms ? candidateChunk(item) : undefined;
    if (chunk === undefined) return {typos: 0, score: 0};
    const place = [query.address, indexer.indexOf(chunk).address, item - chunk.first] as const;
    return {typos: kernel.call.matchLine(...place), score: kernel.call.highlightLine(...place)};
  }

  function release() {
    order.cancel?.();
    query.release();
  }

  const rankOf = (item: number) => (matches(item) ? order.rankOf(item) : undefined);
  return {count: order.count, at: order.at, rankOf, partial: order.partial, matches, qualityOf, positions, release};
}

export class TermSearch {
  readonly #settings: EngineSettings;
  readonly #cache = new QueryCache();

  constructor(settings: EngineSettings) {
    this.#settings = settings;
  }

  *find(request: SearchRequest, candidates: Candidates, threads?: Threads): Generator<Progress, Matches> {
    const [first, fallback] = attemptsAt(request, this.#settings);
    const matches = yield* this.#findOnce(first, candidates, threads);
    if (matches.count > 0 || fallback === undefined) return matches;
    matches.release();
    return yield* this.#findOnce(fallback, candidates, threads);
  }

  *#findOnce(request: SearchRequest, candidates: Candidates, threads?: Threads): Generator<Progress, Matches> {
    const {items, chunks, indexer, excluded, cacheKey} = candidates;
    const terms = parseQuery(request, this.#settings);
    const query = writeQuery(indexer.kernel, terms, request.sort, indexer.partCount);
    const search = {indexer, query, chunks, first: items.first, excluded};
    const leavesNothingOut = terms.length === 0 && excluded.size === 0;
    this.#cache.validateFor(...cacheKey, items.first);
    try {
      const order = leavesNothingOut
        ? inputOrder(items, this.#settings.tac)
        : yield* this.#rank(search, request, threads);
      query.retain();
      return matchesOf(search, items, order, terms.length > 0);
    } finally {
      query.release();
    }
  }

  *#rank(search: Search, {sort, typos, query}: SearchRequest, threads?: Threads): Generator<Progress, Order> {
    const {exhaustive, keepsOnlyMatches} = this.#settings;
    const key = `${String(sort)} ${typos} ${query}`;
    const earlier = this.#cache.get(key) ?? noMatchesYet(search.first);
    const top = yield* continueSearch(search, earlier, exhaustive === true ? Infinity : FIRST_KEEP, threads);
    this.#cache.set(key, top);
    if (keepsOnlyMatches === true) for (const chunk of search.chunks) dropIndex(chunk, search.indexer.key);
    return rankedOrder(search, top);
  }
}
