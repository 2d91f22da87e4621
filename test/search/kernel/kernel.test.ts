import fc from 'fast-check';
import {expect, test} from 'vitest';
import {rankPlainly} from '../../../src/search/reference/rank.js';
import {indexStrings} from '../../../src/search/string-index.js';
import {runs} from '../../support/properties.js';
import {alike, defaults, lines, matchSettings, ranked, requests, startEngine} from '../support.js';

test('the kernel gives the scores, positions and order of the reference', () => {
  const lists = fc.array(lines, {minLength: 20, maxLength: 40});
  fc.assert(
    fc.property(lists, matchSettings, fc.array(requests, {minLength: 3, maxLength: 3}), (list, settings, asked) => {
      const {search} = indexStrings(list, settings);
      for (const request of asked) {
        expect(search(request, Infinity)).toEqual(rankPlainly(list, {...request, nth: settings.nth}, settings));
      }
    }),
    runs(150),
  );
});

test('each letter that has another case finds the letters that the reference finds', () => {
  const characters = Array.from({length: 0x2d00}, (_, codePoint) => String.fromCodePoint(codePoint));
  const settings = {...defaults, case: 'ignore'};
  const capitals = characters.filter(letter => letter.toLowerCase() !== letter);
  const pairs = capitals.map(letter => [letter, letter.toLowerCase()]);
  const {search} = indexStrings(pairs.flat(), settings);
  pairs.forEach((pair, place) => {
    for (const query of pair) {
      const request = {query, sort: false, typos: 0, nth: []};
      const found = search(request, Infinity).filter(({index}) => index >> 1 === place);
      const expected = rankPlainly(pair, request, settings);
      expect([query, found.map(({index}) => index % 2)]).toEqual([query, expected.map(({index}) => index)]);
    }
  });
});

test('bounds and narrowing never change the best matches of a query that is typed letter by letter', () => {
  const pool = [...fc.sample(lines, 2000), ...fc.sample(alike(500), 4).flat()];
  const lists = fc.nat(pool.length - 600).map(start => pool.slice(start, start + 600));
  fc.assert(
    fc.property(lists, matchSettings, requests, fc.integer({min: 1, max: 20}), (list, settings, request, limit) => {
      const {search} = indexStrings(list, settings);
      const letters = [...request.query];
      const typed = letters.map((_, place) => ({...request, query: letters.slice(0, place + 1).join('')}));
      const best = typed.map(prefix => search(prefix, limit));
      // From the longest down, no query can build on the last, and without a limit none can skip a line.
      const all = typed.toReversed().map(prefix => search(prefix, Infinity).slice(0, limit));
      expect(best).toEqual(all.reverse());
    }),
    runs(120),
  );
});

test('threads that share a large list give the order of the reference, at every depth', async () => {
  const distinct = fc.sample(lines, 150);
  const copies = 500;
  await fc.assert(
    fc.asyncProperty(matchSettings, fc.array(requests, {minLength: 3, maxLength: 3}), async (settings, asked) => {
      const {engine, load, search} = startEngine({...settings, threads: 2});
      // Copies of a line stand together, so they stay together in the order, and the reference ranks just one of them.
      load(distinct.map(line => `${line}\n`.repeat(copies)).join(''));
      for (const {query, ...request} of asked) {
        const expected = rankPlainly(distinct, {...request, query, nth: settings.nth}, settings);
        const result = await search(query, request);
        const order = expected.flatMap(({index}) =>
          Array.from({length: copies}, (_, copy) => index * copies + (settings.tac ? copies - 1 - copy : copy)),
        );
        expect(ranked(result).join()).toBe(order.join());
        expect(expected.map(({index}) => result.positions(index * copies))).toEqual(
          expected.map(match => match.positions),
        );
      }
      engine.close();
    }),
    runs(6),
  );
});

for (const {kind, filler} of [
  {kind: 'ASCII', filler: 'x'},
  {kind: 'Cyrillic', filler: 'я'},
]) {
  test(`long ${kind} lines change to the greedy algorithm where fzf does`, () => {
    const list = [34_133, 34_134, 66_000].map(length => `a_b_c${filler.repeat(length - 9)} abc`);
    const request = {query: 'abc', sort: true, typos: 0, nth: []};
    const found = indexStrings(list, defaults).search(request, Infinity);
    expect(found).toEqual(rankPlainly(list, request, defaults));
    expect(found.map(match => match.positions[0])).toEqual([34_130, 0, 0]);
  });
}
