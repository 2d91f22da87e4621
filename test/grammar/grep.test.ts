import {expect, test} from 'vitest';
import {plainGrep, respectsCase, withGrepQuery} from '../../src/grammar/grep.js';

test.for([
  {query: '', gives: {}},
  {query: 'parse -- -t go', gives: {patterns: ['parse'], types: ['go']}},
  {
    query: 'a -- -Fwtgo -T c -s',
    gives: {patterns: ['a'], literal: true, word: true, types: ['go'], excludedTypes: ['c'], case: 'respect'},
  },
  {query: `a -- -g '!my dir' --glob=\\[*.{c,h}`, gives: {patterns: ['a'], globs: ['!my dir', '\\[*.{c,h}']}},
  {query: 'a -- --no-hidden --no-ignore -e b', gives: {patterns: ['a', 'b'], hidden: false, ignore: false}},
  {query: 'git log -- file -- -i', gives: {patterns: ['git log -- file'], case: 'ignore'}},
])('the query "$query" gives its options', ({query, gives}) => {
  expect(withGrepQuery(plainGrep, query)).toEqual({...plainGrep, ...gives});
});

test.for(['x -- comment', 'a -- -t', 'a -- -z', 'a -- ', 'a -- -w more', 'a --  --', 'i-- -w', 'a -- --no-ignore=1'])(
  'all of "%s" is searched for',
  query => expect(withGrepQuery(plainGrep, query)).toEqual({...plainGrep, patterns: [query]}),
);

test.for([
  {query: 'needle', respects: false},
  {query: 'École', respects: true},
  {query: 'a\\S\\W\\p{Lu}[[:upper:]](?P<Name>b)(?U)', respects: false},
  {query: 'a\\\\S', respects: true},
  {query: '[A-Z]x', respects: true},
  {query: '\\x41', respects: true},
  {query: '\\x6A', respects: false},
  {query: '\\p{Lu}+', respects: true},
  {query: '\\S -- -F', respects: true},
  {query: 'Needle -- -i', respects: false},
])('that $query respects case is $respects', ({query, respects}) => {
  expect(respectsCase(withGrepQuery(plainGrep, query))).toBe(respects);
});
