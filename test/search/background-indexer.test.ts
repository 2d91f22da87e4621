import {expect, onTestFinished, test, vi} from 'vitest';
import {parseFieldTemplate} from '../../src/grammar/fields.js';
import {BackgroundIndexer} from '../../src/search/background-indexer.js';
import {Kernel} from '../../src/search/kernel/kernel.js';
import {layout, readField} from '../../src/search/kernel/structures.js';
import {Workers} from '../../src/search/kernel/workers.js';
import {chunkOf, packRecords} from '../../src/search/store/chunk.js';
import {Indexer} from '../../src/search/store/indexer.js';
import {defaults} from './support.js';

const SUMMARIZED = 2;

/** Adds chunks without a pause. While `isSearching`, the main thread does nothing more with them. */
function addChunks(count: number, {isSearching = true, withNth = undefined} = {}) {
  const kernel = new Kernel(defaults);
  const indexer = new Indexer(kernel, defaults, {nth: [], withNth});
  const workers = new Workers(kernel, 2, {onIdle: () => background.wake(), onLoss: () => {}});
  const background = new BackgroundIndexer({indexer: () => indexer, workers, isSearching: () => isSearching});
  onTestFinished(() => (background.clear(), workers.close()));
  const chunks = Array.from({length: count}, (_, first) => chunkOf(packRecords(kernel, ['one line']), first));
  for (const chunk of chunks) background.add(chunk);
  const indexes = () => chunks.flatMap(chunk => [...chunk.indexes.values()]);
  const stateOf = index => readField(kernel.heap, index.address, layout.Index.fields.summaryState);
  return {
    indexed: () => indexes().length,
    summarized: () => indexes().filter(index => stateOf(index) === SUMMARIZED).length,
  };
}

test('an input of ordinary size is indexed and summarized only in a pause', async () => {
  const {indexed, summarized} = addChunks(300, {isSearching: false});
  expect(indexed()).toBe(0);
  await vi.waitFor(() => expect(summarized()).toBe(300), {timeout: 20_000});
});

test('a very large input is indexed while it is read, and a worker starts to summarize it', async () => {
  const {indexed, summarized} = addChunks(1100);
  expect(indexed()).toBe(1099);
  await vi.waitFor(() => expect(summarized()).toBeGreaterThan(0), {timeout: 20_000});
});

test('reading never stops for an index that JavaScript has to make', () => {
  expect(addChunks(1100, {withNth: parseFieldTemplate('2')}).indexed()).toBe(0);
});
