import type {Chunk} from './store/chunk.js';
import type {Indexer} from './store/indexer.js';
import type {Snapshot} from './store/item-store.js';
import {itemsOf} from './store/items.js';
import type {EngineSettings, Items, Result, SearchRequest} from './types.js';

/** What one request is searched in. */
export type Candidates = {
  readonly items: Items;
  readonly chunks: readonly Chunk[];
  readonly indexer: Indexer;
  readonly excluded: ReadonlySet<number>;
  /** As long as its members stay the same, earlier matches still hold, and only new items need searching. */
  readonly cacheKey: readonly unknown[];
};

/** What a search finds among them. */
export type Matches = Omit<Result, 'request' | 'items'>;

const NOTHING: ReadonlySet<number> = new Set();

export function candidatesOf(
  snapshot: Snapshot,
  indexer: Indexer,
  request: SearchRequest,
  {ansi, exhaustive}: EngineSettings,
): Candidates {
  const {generation, chunks} = snapshot;
  const excludes = request.excluded.generation === generation && request.excluded.items.size > 0;
  const excluded = excludes ? request.excluded.items : NOTHING;
  return {
    items: itemsOf(snapshot, indexer, {ansi, headerLines: request.headerLines}),
    chunks,
    indexer,
    excluded,
    // Each request to an exhaustive engine is searched anew, which is what `--bench` measures.
    cacheKey: [generation, indexer.key, excluded, exhaustive && request],
  };
}
