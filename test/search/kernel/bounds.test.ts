// A loose bound gives the right order, only slowly. So these tests count the lines that a search scores.
import {expect, test} from 'vitest';
import {generateLines} from '../../../bench/lists.js';
import {Kernel} from '../../../src/search/kernel/kernel.js';
import {writeQuery} from '../../../src/search/kernel/write-query.js';
import {parseQuery} from '../../../src/search/query.js';
import {searchNow} from '../../../src/search/search.js';
import {chunkOf, packRecords} from '../../../src/search/store/chunk.js';
import {Indexer} from '../../../src/search/store/indexer.js';
import {defaults} from '../support.js';

const paths = generateLines(100_000).map(path => `/home/user/${path}`);

function searcherFor(settings) {
  const kernel = new Kernel({...defaults, ...settings});
  const indexer = new Indexer(kernel, {ansi: false}, {nth: [], withNth: undefined});
  const chunks = [];
  for (let first = 0; first < paths.length; first += 2000) {
    chunks.push(chunkOf(packRecords(kernel, paths.slice(first, first + 2000)), first));
  }
  return (text: string, keep: number) => {
    const query = writeQuery(kernel, parseQuery({query: text, typos: 0}, kernel.settings), true, 1);
    return searchNow({indexer, query, chunks, first: 0, excluded: new Set()}, keep);
  };
}

const schemes = {
  default: searcherFor({}),
  path: searcherFor({scheme: 'path', tiebreak: ['pathname', 'length']}),
};

test('a search for every match scores every match', () => {
  const {count, scored} = schemes.default('readme', Infinity);
  expect([scored, count > 10_000]).toEqual([count, true]);
});

// Each limit is about twice today's share. `o` and `n` once shared their bits in a summary with the slash and the dot.
test.for([
  {scheme: 'default', query: 'e', percent: 3},
  {scheme: 'default', query: 'o', percent: 3},
  {scheme: 'default', query: 'note', percent: 8},
  {scheme: 'default', query: 'config', percent: 11},
  {scheme: 'default', query: 'readme', percent: 8},
  {scheme: 'default', query: 'test yaml', percent: 16},
  {scheme: 'default', query: '/src', percent: 34},
  {scheme: 'path', query: 's', percent: 8},
  {scheme: 'path', query: 'readme', percent: 16},
])('to find the best hundred, $query scores under $percent% of its matches ($scheme scheme)', row => {
  const {count, scored} = schemes[row.scheme](row.query, 100);
  expect((100 * scored) / count).toBeLessThan(row.percent);
});
