import fc from 'fast-check';
import {expect, test} from 'vitest';
import {frontOf, promote} from '../../src/search/promote.js';

const orderOf = items => ({
  at: rank => items[rank],
  rankOf: item => (items.includes(item) ? items.indexOf(item) : undefined),
});

test('moved items come first and the others keep their order, whichever is asked about first', () => {
  const items = fc.uniqueArray(fc.nat(20));
  const cases = items.chain(all => fc.tuple(fc.constant(all), fc.shuffledSubarray(all), fc.array(fc.nat(21))));
  const property = fc.property(cases, fc.boolean(), ([all, front, questions], asksRanks) => {
    const expected = orderOf([...front, ...all.filter(item => !front.includes(item))]);
    const promoted = promote(orderOf(all), front);
    const ask = order => questions.map(asksRanks ? order.rankOf : order.at);
    expect(ask(promoted)).toEqual(ask(expected));
  });
  fc.assert(property);
});

test('the first rows do not read the order as far as a poor match that was moved', () => {
  const asked = [];
  const promoted = promote({at: rank => asked.push(rank) && rank, rankOf: () => expect.unreachable()}, [5000]);
  expect([0, 1, 2].map(promoted.at)).toEqual([5000, 0, 1]);
  expect(Math.max(...asked)).toBe(1);
});

test.for([
  {best: {score: 100, typos: 0}, remembered: {score: 90, typos: 0}, goesAhead: true},
  {best: {score: 100, typos: 0}, remembered: {score: 89, typos: 0}, goesAhead: false},
  {best: {score: 100, typos: 0}, remembered: {score: 100, typos: 1}, goesAhead: false},
  {best: {score: -100, typos: 0}, remembered: {score: -110, typos: 0}, goesAhead: true},
])('beside $best, $remembered goes ahead: $goesAhead', ({best, remembered, goesAhead}) => {
  const qualityOf = item => [best, remembered][item];
  const result = {...orderOf([0, 1]), request: {query: 'q', sort: true}, matches: () => true, qualityOf};
  expect(frontOf(result, new Map([[1, 1]]))).toEqual(goesAhead ? [1] : []);
});
