import {pathToFileURL} from 'node:url';
import {afterAll, beforeAll, describe, expect, test} from 'vitest';
import {parseGrepArguments, plainGrep} from '../../src/grammar/grep.js';
import {builtInSearcher} from '../../src/grep/built-in/index.js';
import {ripgrepSearcher} from '../../src/grep/ripgrep.js';
import {columnOf} from '../../src/grep/types.js';
import {requirePrograms} from '../support/programs.js';
import {projectPath} from '../support/scratch.js';
import {createAwkwardTree} from './awkward-tree.js';

const start = process.cwd();
const tree = createAwkwardTree();
const searchers = {
  rg: ripgrepSearcher('rg', tree.env),
  'built-in': builtInSearcher(tree.env, pathToFileURL(projectPath('dist/grep-worker.cjs'))),
};

beforeAll(() => process.chdir(tree.cwd));
afterAll(() => {
  searchers['built-in'].close();
  process.chdir(start);
  tree.remove();
});

const requestOf = words => ({hidden: true, ignore: true, ...parseGrepArguments(words, plainGrep)});

function search(searcher, words) {
  const [hits, warnings] = [[], []];
  const byPlace = (a, b) => (a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1);
  return new Promise(resolve => {
    searcher.search(requestOf(words), {
      onHits: found => hits.push(...found),
      onWarning: warning => warnings.push(warning),
      onEnd: error => resolve({hits: hits.sort(byPlace), warnings, error}),
    });
  });
}

const placeOf = hit => `${hit.path}:${hit.line}:${columnOf(hit)}`;

test.for([
  '-e needle',
  '-e Needle',
  '-i -e NEEDLE',
  '-s -e needle',
  '-w -e needle',
  '-w -e need|needles',
  '-F -e needle[0]',
  '-F -e =>',
  '-e ^needle',
  '-e needle$',
  '-e école',
  '-e ^\\w+$',
  '-e \\S+\\sneedle',
  '-e [\\d]\\W',
  '-e \\p{Lu}{3}',
  '-e \\x4eeedle',
  '-e \\bneedles\\b',
  '-e 語.ne',
  '-e caf.|one.|too',
  '-e three -e too',
  '-e needle --no-hidden',
  '-e needle --no-ignore',
  '-e needle --no-hidden --no-ignore',
  '-e needle --no-hidden -t go',
  '-e needle -t make -t c -t sh -t md',
  '-e needle -T txt -T js',
  '-e needle -g *.{ts,tmp}',
  '-e needle -g src/*.go',
  '-e needle -g !src -g !*.txt',
  '-e needle -g **/deep/** -g [a-b].?a?',
  '-e needle -g *',
  '-e needle src sub/',
  '-e needle -g src/*.go ./src',
  '-e needle out a.tmp link binary.dat',
  '-e needle ../no-repository',
])('the built-in search finds what ripgrep finds for %s', async (line, context) => {
  requirePrograms(context, 'rg');
  const expected = await search(searchers.rg, line.split(' '));
  const found = await search(searchers['built-in'], line.split(' '));
  expect(expected.hits).not.toEqual([]);
  expect(found.hits.map(placeOf)).toEqual(expected.hits.map(placeOf));
  expect(found.hits).toEqual(expected.hits);
});

describe.for(['rg', 'built-in'])('%s', name => {
  const run = (context, ...words) => {
    if (name === 'rg') requirePrograms(context, 'rg');
    return search(searchers[name], words);
  };

  test('gives records, with columns in bytes and without line ends', async context => {
    const {hits} = await run(context, '-e', 'needle$', 'dos.txt', 'wide.txt', 'two\nlines.txt');
    expect(hits).toEqual([
      {path: 'dos.txt', line: 1, text: 'a needle', matches: [{start: 2, end: 8}]},
      {path: 'dos.txt', line: 4, text: 'last needle', matches: [{start: 5, end: 11}]},
      {path: 'two\nlines.txt', line: 1, text: 'needle', matches: [{start: 0, end: 6}]},
      {path: 'wide.txt', line: 2, text: '\xc3\xbc needle', matches: [{start: 3, end: 9}]},
    ]);
  });

  test.for([
    {line: '-e (a', says: /^bad expression: (unclosed group|missing closing \))$/},
    {line: '-e a -t nosuch', says: /file type: nosuch/},
    {line: '-e a -g a[b', says: /glob 'a\[b': .*closed/},
    {line: '-e a -g {a', says: /glob '\{a': .*closed/},
  ])('refuses $line in one line', async ({line, says}, context) => {
    expect(await run(context, ...line.split(' '))).toEqual({
      hits: [],
      warnings: [],
      error: expect.stringMatching(says),
    });
  });

  test('warns of a path that it cannot read, and goes on', async context => {
    const {hits, warnings, error} = await run(context, '-e', 'needle', 'gone', 'src/a.ts');
    expect({places: hits.map(placeOf), error}).toEqual({places: ['src/a.ts:1:1'], error: undefined});
    expect(warnings).toEqual([expect.stringMatching(/^gone: .*no such file or directory$/i)]);
  });
});
