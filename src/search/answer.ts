import {haveSameMembers} from '../base/same.js';
import {indexesOf} from './composition.js';
import {writeQuery} from './kernel/write-query.js';
import {inputOrder, rankedOrder, type Order} from './order.js';
import {attemptsAt, parseQuery} from './query.js';
import {continueSearch, noMatchesYet, type Progress, type Search, type Threads, type TopMatches} from './search.js';
import {dropIndex, findChunk} from './store/chunk.js';
import type {Indexer} from './store/indexer.js';
import type {Snapshot} from './store/item-store.js';
import {itemsOf} from './store/items.js';
import type {EngineSettings, Items, Result, SearchRequest} from './types.js';

/** More than a screenful. The fewer are kept, the higher the score to beat, and the fewer lines need scoring. */
const FIRST_KEEP = 100;
const REMEMBERED_QUERIES = 64;

/** The matches of recent queries. Backspace then needs no search, and a grown input needs one of its new items only. */
export class QueryCache {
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
    if (this.#byQuery.size > REMEMBERED_QUERIES) this.#byQuery.delete(oldest);
  }
}

export type Context = {
  readonly settings: EngineSettings;
  readonly indexer: Indexer;
  readonly threads?: Threads;
  readonly cache: QueryCache;
};

function* rank({settings, threads, cache}: Context, search: Search, request: SearchRequest, generation: number) {
  const key = `${String(request.sort)} ${request.typos} ${request.query}`;
  const {first, indexer, excluded} = search;
  // Each request to an exhaustive engine is searched anew, which is what `--bench` measures.
  cache.validateFor(generation, first, indexer.key, excluded.size > 0 && excluded, settings.exhaustive && request);
  const keep = settings.exhaustive === true ? Infinity : FIRST_KEEP;
  const top = yield* continueSearch(search, cache.get(key) ?? noMatchesYet(search.first), keep, threads);
  cache.set(key, top);
  if (settings.keepsOnlyMatches === true) for (const chunk of search.chunks) dropIndex(chunk, indexer.key);
  return rankedOrder(search, top);
}

function resultOf({indexer, query, chunks, excluded}: Search, items: Items, order: Order, hasTerms: boolean) {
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

  const rankOf = (item: number) => (matches(item) ? order.rankOf(item) : undefined);
  return {items, count: order.count, at: order.at, rankOf, partial: order.partial, matches, qualityOf, positions};
}

/** After its release a result's memory may hold other items, so reading it is an error and not a wrong answer. */
export function guarded(result: Result, isHeld: () => boolean): Result {
  const guard =
    <T>(read: (index: number) => T) =>
    (index: number) => {
      if (!isHeld()) throw new Error('a result was read after its release');
      return read(index);
    };
  const {items, at, rankOf, matches, qualityOf, positions} = result;
  return {
    ...result,
    items: {...items, text: guard(items.text), styledText: guard(items.styledText), record: guard(items.record)},
    at: guard(at),
    rankOf: guard(rankOf),
    matches: guard(matches),
    qualityOf: guard(qualityOf),
    positions: guard(positions),
  };
}

function* attempt(context: Context, request: SearchRequest, takeSnapshot: () => Snapshot): Generator<Progress, Result> {
  const {settings, indexer} = context;
  const terms = parseQuery(request, settings);
  const query = writeQuery(indexer.kernel, terms, request.sort, indexer.partCount);
  const snapshot = query.filledBy(takeSnapshot);
  let isHeld = true;
  let order: Order | undefined;
  const release = () => {
    order?.cancel?.();
    if (isHeld) query.release();
    isHeld = false;
    snapshot.release();
  };

  try {
    const items = itemsOf(snapshot, indexer, {ansi: settings.ansi, headerLines: request.headerLines});
    const excluded = request.excluded.generation === items.generation ? request.excluded.items : new Set<number>();
    const search = {indexer, query, chunks: snapshot.chunks, first: items.first, excluded};
    const leavesNothingOut = terms.length === 0 && excluded.size === 0;
    order = leavesNothingOut
      ? inputOrder(items, settings.tac)
      : yield* rank(context, search, request, items.generation);
    return guarded({...resultOf(search, items, order, terms.length > 0), request, release}, () => isHeld);
  } finally {
    if (order === undefined) release();
  }
}

/** Answers a request over the input as it is at the first step. */
export function* answer(
  context: Context,
  request: SearchRequest,
  takeSnapshot: () => Snapshot,
): Generator<Progress, Result> {
  const [first, fallback] = attemptsAt(request, context.settings);
  if (fallback === undefined) return {...(yield* attempt(context, first, takeSnapshot)), request};
  // Both attempts see the same items. An exact match that arrived between them would be listed among the near ones.
  let unused: Snapshot | undefined = takeSnapshot();
  try {
    const result = yield* attempt(context, first, takeSnapshot);
    if (result.count > 0) return {...result, request};
    result.release();
    const snapshot = unused;
    unused = undefined;
    return {...(yield* attempt(context, fallback, () => snapshot)), request};
  } finally {
    unused?.release();
  }
}
