import {UserError} from '../base/user-error.js';
import {candidatesOf, type Candidates, type Matches} from './candidates.js';
import {RegexSearch} from './regex/search.js';
import type {Progress} from './scheduler.js';
import type {Threads} from './search.js';
import type {Indexer} from './store/indexer.js';
import type {Snapshot} from './store/item-store.js';
import {TermSearch} from './term-search.js';
import type {EngineSettings, Items, Result, SearchRequest} from './types.js';

/** How far back a half-typed expression looks for the last valid query. */
const MOST_RECENT_REQUESTS = 64;

type Input = {readonly takeSnapshot: () => Snapshot; readonly indexer: Indexer; readonly threads?: Threads};

const isExpression = ({regex, query}: SearchRequest) => regex === true && query !== '';

/** After its release a result's memory may hold other items, so reading it is an error and not a wrong answer. */
function resultOf(request: SearchRequest, items: Items, found: Matches, snapshot: Snapshot): Result {
  let isReleased = false;
  const guard =
    <T>(read: (index: number) => T) =>
    (index: number) => {
      if (isReleased) throw new Error('a result was read after its release');
      return read(index);
    };

  function release() {
    if (isReleased) return;
    isReleased = true;
    found.release();
    snapshot.release();
  }

  return {
    ...found,
    request,
    items: {...items, text: guard(items.text), styledText: guard(items.styledText), record: guard(items.record)},
    at: guard(found.at),
    rankOf: guard(found.rankOf),
    matches: guard(found.matches),
    qualityOf: guard(found.qualityOf),
    positions: guard(found.positions),
    release,
  };
}

/** Answers requests, each with the kind of search that its query calls for. */
export class Searcher {
  readonly #settings: EngineSettings;
  readonly #terms: TermSearch;
  readonly #regex: RegexSearch;
  readonly #recent: SearchRequest[] = [];

  constructor(settings: EngineSettings) {
    this.#settings = settings;
    this.#terms = new TermSearch(settings);
    this.#regex = new RegexSearch(settings);
  }

  /** To be told of every request, also of those that are cancelled before they start. */
  note(request: SearchRequest): void {
    if (this.#recent.push(request) > MOST_RECENT_REQUESTS) this.#recent.shift();
  }

  /** Searches the input as it is at the first step. Ending the generator cancels it. */
  *answer(request: SearchRequest, {takeSnapshot, indexer, threads}: Input): Generator<Progress, Result> {
    const snapshot = takeSnapshot();
    let result: Result | undefined;
    try {
      const candidates = candidatesOf(snapshot, indexer, request, this.#settings);
      result = resultOf(request, candidates.items, yield* this.#find(request, candidates, threads), snapshot);
      return result;
    } finally {
      if (result === undefined) snapshot.release();
    }
  }

  *#find(request: SearchRequest, candidates: Candidates, threads?: Threads): Generator<Progress, Matches> {
    if (!isExpression(request)) return yield* this.#terms.find(request, candidates, threads);
    const program = this.#regex.compile(request.query);
    if (typeof program !== 'string') return yield* this.#regex.find(program, candidates);
    if (this.#settings.exhaustive === true) throw new UserError(`--regex: ${program}: ${request.query.slice(0, 80)}`);
    const {query, regex} = (yield* this.#lastValid()) ?? {query: '', regex: false};
    const substitute = {...request, query, regex};
    // It stays among the recent ones, however long the typing goes on.
    this.note(substitute);
    return {...(yield* this.#find(substitute, candidates, threads)), queryError: program};
  }

  *#lastValid(): Generator<0, SearchRequest | undefined> {
    for (const request of this.#recent.toReversed()) {
      if (!isExpression(request) || typeof this.#regex.compile(request.query) !== 'string') return request;
      yield 0;
    }
    return undefined;
  }
}
