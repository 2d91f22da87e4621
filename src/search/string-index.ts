import {indexesOf} from './composition.js';
import type {Block} from './kernel/heap.js';
import {Kernel} from './kernel/kernel.js';
import {writeQuery} from './kernel/write-query.js';
import {attemptsAt, parseQuery} from './query.js';
import {orderOf} from './runs.js';
import {searchNow} from './search.js';
import {chunkOf, packRecords, type Chunk} from './store/chunk.js';
import {Indexer} from './store/indexer.js';
import type {MatchSettings, StringIndex, StringMatch, View} from './types.js';

const STRINGS_PER_CHUNK = 4096;

/** Indexes strings once, for any number of searches. Its memory goes with it when it is garbage-collected. */
export function indexStrings(texts: readonly string[], settings: MatchSettings & Pick<View, 'nth'>): StringIndex {
  const kernel = new Kernel(settings);
  const indexer = new Indexer(kernel, {ansi: false}, {nth: settings.nth, withNth: undefined});
  const chunks: Chunk[] = [];
  for (let first = 0; first < texts.length; first += STRINGS_PER_CHUNK) {
    chunks.push(chunkOf(packRecords(kernel, texts.slice(first, first + STRINGS_PER_CHUNK)), first));
  }
  const indexes = chunks.map(chunk => indexer.indexOf(chunk));

  function matchOf(query: Block, index: number): StringMatch {
    const lines = indexes[Math.floor(index / STRINGS_PER_CHUNK)];
    const {score = 0, positions = []} = lines ? kernel.highlight(query, lines, index % STRINGS_PER_CHUNK) : {};
    return {index, score, positions: indexesOf(positions, texts[index] ?? '', settings)};
  }

  const searchOnce: StringIndex['search'] = (request, limit) => {
    if (limit < 1) return [];
    const query = writeQuery(kernel, parseQuery(request, settings), request.sort, indexer.partCount);
    try {
      const {runs} = searchNow({indexer, query, chunks, first: 0, excluded: new Set()}, limit);
      return Array.from(orderOf(kernel, runs, limit), index => matchOf(query, index));
    } finally {
      query.release();
    }
  };

  const search: StringIndex['search'] = (request, limit) => {
    const [first, fallback] = attemptsAt(request, settings);
    const matches = searchOnce(first, limit);
    return matches.length > 0 || fallback === undefined ? matches : searchOnce(fallback, limit);
  };
  return {search};
}
