import {indexesOf} from './composition.js';
import {Kernel} from './kernel/kernel.js';
import {writeQuery} from './kernel/write-query.js';
import {parseQuery} from './query.js';
import {orderOf} from './runs.js';
import {searchNow} from './search.js';
import {type Chunk, chunkOf, findChunk, packRecords} from './store/chunk.js';
import {Indexer} from './store/indexer.js';
import type {MatchSettings, StringIndex, StringMatch, View} from './types.js';

const STRINGS_PER_CHUNK = 4096;

/** Indexes strings once, for any number of searches. Its memory goes with it when it is garbage-collected. */
export function indexStrings(texts: readonly string[], settings: MatchSettings & Pick<View, 'nth'>): StringIndex {
  const kernel = new Kernel(settings);
  const indexer = new Indexer(kernel, {ansi: false}, {nth: settings.nth, withNth: undefined});
  const chunks: Chunk[] = [];
  for (let first = 0; first < texts.length; first += STRINGS_PER_CHUNK) {
    const chunk = chunkOf(packRecords(kernel, texts.slice(first, first + STRINGS_PER_CHUNK)), first);
    indexer.indexOf(chunk);
    chunks.push(chunk);
  }

  const search: StringIndex['search'] = (request, limit) => {
    if (limit < 1) return [];
    const query = writeQuery(kernel, parseQuery(request, settings), request.sort, indexer.partCount);
    const matchAt = (index: number): StringMatch => {
      const chunk = findChunk(chunks, index);
      const {score = 0, positions = []} = chunk
        ? kernel.highlight(query, indexer.indexOf(chunk), index - chunk.first)
        : {};
      return {index, score, positions: indexesOf(positions, texts[index] ?? '', settings)};
    };
    try {
      const {runs} = searchNow({indexer, query, chunks, first: 0, excluded: new Set()}, limit);
      return Array.from(orderOf(runs, limit, settings.tac), matchAt);
    } finally {
      query.release();
    }
  };
  return {search};
}
