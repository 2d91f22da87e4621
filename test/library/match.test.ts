import {expect, test} from 'vitest';
import {createMatcher, match} from '../../src/library/match.js';

test('match gives each item with its index, score and positions, best first', () => {
  expect(match(['README.md', 'a map pin', 'src/app.tsx'], 'app')).toEqual([
    {item: 'src/app.tsx', index: 2, score: 84, positions: [4, 5, 6]},
    {item: 'a map pin', index: 1, score: expect.any(Number), positions: [0, 4, 6]},
  ]);
});

test("a matcher hands back the caller's own values, and is not affected by later changes to the list", () => {
  const users = [{name: 'adam'}, {name: 'ada'}];
  const [, ada] = users;
  const matcher = createMatcher(users, {text: user => user.name, limit: 1});
  users.length = 0;
  expect(matcher.match('ada')).toHaveLength(1);
  expect(matcher.match('ada')[0]?.item).toBe(ada);
  expect([0, 2].map(limit => matcher.match('ada', {limit}).length)).toEqual([0, 2]);
});

test('strings may hold line breaks, NUL and lone surrogates', () => {
  const found = match(['a\nb', '\0a\0b', '\ud83da😀b', ''], 'ab', {sort: false});
  expect(found.map(({positions}) => positions)).toEqual([
    [0, 2],
    [1, 3],
    [1, 4],
  ]);
});

for (const {options, query, finds} of [
  {options: {}, query: '', finds: ['one,two', 'Two,one']},
  {options: {tac: true}, query: '', finds: ['Two,one', 'one,two']},
  {options: {exact: true}, query: 'oe', finds: []},
  {options: {ignoreCase: false}, query: 'two', finds: ['one,two']},
  {options: {delimiter: ',', nth: 2}, query: 'one', finds: ['Two,one']},
  {options: {typos: true}, query: 'onex', finds: ['one,two', 'Two,one']},
  {options: {typos: 'fallback'}, query: 'onex', finds: ['one,two', 'Two,one']},
  {options: {typos: 'fallback'}, query: 'one,', finds: ['one,two']},
]) {
  test(`with ${JSON.stringify(options)}, "${query}" finds ${JSON.stringify(finds)}`, () => {
    expect(match(['one,two', 'Two,one'], query, options).map(({item}) => item)).toEqual(finds);
  });
}

test('matchers are independent of each other, and of the size of their list', () => {
  const large = createMatcher(Array.from({length: 10_000}, (_, index) => `item ${index}`));
  const empty = createMatcher([]);
  expect([empty.match('9999'), large.match('9999').map(({index}) => index)]).toEqual([[], [9999]]);
});

test('mistakes are named', () => {
  expect(() => match([{}] as never[], 'a')).toThrow('the text of item 0 is not a string');
  expect(() => match(['a'], 'a', {limit: -1})).toThrow('limit must be a whole number');
  expect(() => match(['a'], 'a', {tiebreak: 'size'})).toThrow('size');
});

test.for(['regex', 'remember'])('%s, which would change the result of a finder, is refused', name =>
  expect(() => match(['a'], 'a', {[name]: true})).toThrow(`${name} is an option of find`),
);
