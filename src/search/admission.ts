// What happens to a chunk between being read and being searched.
import {Job} from './kernel/job.js';
import type {Workers} from './kernel/workers.js';
import {writeQuery} from './kernel/write-query.js';
import {parseQuery} from './query.js';
import {planJob} from './search.js';
import {type Chunk, chunkOf, thinRecords} from './store/chunk.js';
import type {Indexer} from './store/indexer.js';
import type {SearchRequest} from './types.js';

/** Any query would do. Common letters take the kernel through most of its code. */
const SAMPLE = {query: 'et', typos: 0};

/** Gives what one request needs of each chunk. */
export function thinnerFor(indexer: Indexer, request: SearchRequest): (chunk: Chunk) => Chunk | undefined {
  const {kernel, partCount} = indexer;
  const terms = parseQuery(request, kernel.settings);
  const query = writeQuery(kernel, terms, false, partCount);
  return chunk => {
    // A template could make a match of an emptied record.
    if (terms.length === 0 || request.withNth !== undefined || chunk.first < request.headerLines) return chunk;
    const records = thinRecords(kernel, chunk, indexer.indexOf(chunk), query);
    return records === chunk ? chunk : records && chunkOf(records, chunk.first);
  };
}

/**
 * Has the workers search new chunks while nobody waits. The answer is thrown away, but the first key then finds the
 * lines summarized, their memory mapped, and the kernel compiled by V8's optimizing compiler.
 */
export function warmUp(indexer: Indexer, chunks: readonly Chunk[], workers: Workers): void {
  const {kernel, partCount} = indexer;
  const query = writeQuery(kernel, parseQuery(SAMPLE, kernel.settings), true, partCount);
  const plan = planJob({indexer, query, chunks, first: chunks[0]?.first ?? 0, excluded: new Set()}, chunks, 0, 1);
  const job = new Job(kernel, {...plan, excluded: undefined});
  workers.share(job);
  job.block.release();
  query.release();
}
