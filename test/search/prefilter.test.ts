import {expect, test} from 'vitest';
import {rankPlainly} from '../../src/search/reference/rank.js';
import {defaults, ranked, startEngine, textsOf} from './support.js';

const list = Array.from({length: 30_000}, (_, at) => `${'-'.repeat(20 + (at % 37))}/${(at * 7919) % 100_003}`);
const request = {query: '12', sort: true, typos: 0, nth: []};

/** Has each piece searched before the next comes, so that some chunks are met before they are finished. */
async function filterInPieces(settings: {mayRenumber: boolean; tac: boolean}, query = request.query) {
  const {engine, ask, until} = startEngine({...settings, exhaustive: true, keepsOnlyMatches: true, threads: 2});
  ask(query);
  const intake = engine.open({sync: false});
  for (const [from, to] of [
    [0, 100],
    [100, 14_000],
    [14_000, 30_000],
  ] as const) {
    intake.write(Buffer.from(`${list.slice(from, to).join('\n')}\n`));
    await until(result => result.items.end === to);
  }
  intake.end();
  return until(result => result.items.complete);
}

test.for([false, true])('matches that are kept alone come in the order of the reference (--tac: %s)', async tac => {
  const expected = rankPlainly(list, request, {...defaults, tac}).map(({index}) => index);
  expect(ranked(await filterInPieces({mayRenumber: false, tac}))).toEqual(expected);
  const renumbered = await filterInPieces({mayRenumber: true, tac});
  expect(textsOf(renumbered)).toEqual(expected.map(index => list[index]));
  expect(ranked(renumbered)).not.toEqual(expected);
});

test.for(['- 123', "/1 !7 '23 -", '9 | 8 !1 45$'])('the terms of %s may be sieved in any order', async query => {
  const expected = rankPlainly(list, {...request, query}, defaults).map(({index}) => index);
  expect(expected.length).toBeGreaterThan(10);
  expect(ranked(await filterInPieces({mayRenumber: false, tac: false}, query))).toEqual(expected);
});
