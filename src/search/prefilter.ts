import type {Block} from './kernel/heap.js';
import {writeQuery} from './kernel/write-query.js';
import {parseQuery, type Query} from './query.js';
import {chunkOf, prefilterRecords, type Chunk} from './store/chunk.js';
import type {Indexer} from './store/indexer.js';
import type {SearchRequest} from './types.js';

export type Prefilter = (chunk: Chunk, keepsNumbers: boolean) => Chunk | undefined;

/**
 * Any order of the groups keeps the same lines, but what an early one drops costs the later ones nothing. That takes
 * 13% off filtering a million lines by two words.
 */
function strictestFirst(terms: Query, indexer: Indexer, sample: Chunk): Query {
  if (terms.length < 2) return terms;
  const {kernel, partCount} = indexer;
  const index = indexer.indexOf(sample);
  const trials = terms.map(group => {
    const query = writeQuery(kernel, [group], false, partCount);
    const keptSize = kernel.call.measureSurvivors(query.address, index.address, sample.block.address);
    query.release();
    return {group, keptSize};
  });
  return trials.sort((a, b) => a.keptSize - b.keptSize).map(({group}) => group);
}

/** Drops from each chunk the lines that cannot match the request, for `--filter`, which has no later request. */
export function prefilterFor(indexer: Indexer, request: SearchRequest): Prefilter {
  const {kernel, partCount} = indexer;
  const terms = request.regex === true ? [] : parseQuery(request, kernel.settings);
  let query: Block | undefined;
  return (chunk, keepsNumbers) => {
    // A template could make a match of an emptied record.
    if (terms.length === 0 || request.withNth !== undefined || chunk.first < request.headerLines) return chunk;
    query ??= writeQuery(kernel, strictestFirst(terms, indexer, chunk), false, partCount);
    const records = prefilterRecords(kernel, chunk, {index: indexer.indexOf(chunk), query, keepsNumbers});
    return records === chunk ? chunk : records && chunkOf(records, chunk.first);
  };
}
