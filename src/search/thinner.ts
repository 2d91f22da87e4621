import {writeQuery} from './kernel/write-query.js';
import {parseQuery} from './query.js';
import {chunkOf, thinRecords, type Chunk} from './store/chunk.js';
import type {Indexer} from './store/indexer.js';
import type {SearchRequest} from './types.js';

export type Thinner = (chunk: Chunk, keepsNumbers: boolean) => Chunk | undefined;

/** Gives what one request needs of each chunk. */
export function thinnerFor(indexer: Indexer, request: SearchRequest): Thinner {
  const {kernel, partCount} = indexer;
  const terms = parseQuery(request, kernel.settings);
  const query = writeQuery(kernel, terms, false, partCount);
  return (chunk, keepsNumbers) => {
    // A template could make a match of an emptied record.
    if (terms.length === 0 || request.withNth !== undefined || chunk.first < request.headerLines) return chunk;
    const records = thinRecords(kernel, chunk, {index: indexer.indexOf(chunk), query, keepsNumbers});
    return records === chunk ? chunk : records && chunkOf(records, chunk.first);
  };
}
