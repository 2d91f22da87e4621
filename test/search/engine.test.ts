import {once} from 'node:events';
import {setImmediate as nextTurn} from 'node:timers/promises';
import type {Worker} from 'node:worker_threads';
import {expect, onTestFinished, test, vi} from 'vitest';
import {parseDelimiter} from '../../src/grammar/delimiter.js';
import {parseFieldTemplate, parseRanges, splitFields} from '../../src/grammar/fields.js';
import {rankPlainly} from '../../src/search/reference/rank.js';
import {Scheduler} from '../../src/search/scheduler.js';
import {defaults, ranked, startEngine, textsOf} from './support.js';

vi.mock('../../src/grammar/fields.js', {spy: true});

const numbered = (from: number, to: number, padding = '') =>
  Array.from({length: to - from}, (_, step) => `${from + step}${padding}\n`).join('');
const LONG = ' '.padEnd(90, '-');

test('a small input whose end is at hand gives one result, and never at once', async () => {
  const {ask, load, results} = startEngine();
  ask('b');
  load('abc\n', 'b\n');
  expect(results).toEqual([]);
  while (results.length === 0) await nextTurn();
  await nextTurn();
  expect(results.map(textsOf)).toEqual([['b', 'abc']]);
});

test('a growing input is answered again after a pause, and an idle engine has no timer', async () => {
  vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']});
  onTestFinished(() => void vi.useRealTimers());
  const {engine, ask, until, results} = startEngine();
  const intake = engine.open({sync: false});
  ask('1');
  for (const [end, text] of [
    [2, '21\n2\n1'],
    [3, '\n'],
  ] as const) {
    intake.write(Buffer.from(text));
    vi.runAllTimers();
    await until(result => result.items.end === end);
  }
  expect(results.map(textsOf)).toEqual([['21'], ['1', '21']]);
  expect(vi.getTimerCount()).toBe(0);
});

test('a new request cancels the one in flight', async () => {
  const {ask, load, search, results} = startEngine();
  load(numbered(0, 1000));
  ask('1');
  await search('999');
  expect(results.map(result => result.request.query)).toEqual(['999']);
});

test('a reload replaces the list with its first item, or if sync with its end, and shuts the old intake', async () => {
  const {engine, ask, until, search} = startEngine();
  const old = engine.open({sync: false});
  old.write(Buffer.from('old\n'));
  const next = engine.open({sync: true});
  next.write(Buffer.from('new\n'));
  old.write(Buffer.from('late\n'));
  ask('');
  const before = await until(() => true);
  next.end();
  const after = await search('');
  expect([before, after].map(result => [result.items.generation, ...textsOf(result)])).toEqual([
    [1, 'old'],
    [2, 'new'],
  ]);
});

test('a result answers any rank, and the rank of any item, beyond the matches that were kept at first', async () => {
  const {load, search} = startEngine({tiebreak: [], tac: true});
  load(numbered(0, 10_000, ' x'));
  const result = await search('x');
  expect([0, 99, 100, 5000, 9999, 10_000, -1].map(result.at)).toEqual([
    9999,
    9900,
    9899,
    4999,
    0,
    undefined,
    undefined,
  ]);
  expect([9999, 9000, 0, 10_000].map(result.rankOf)).toEqual([0, 999, 9999, undefined]);
});

test('a request can change the fields, the header lines and the items left out', async () => {
  const {load, search} = startEngine();
  load('a b\nb a\na a\n');
  const first = await search('a', {nth: parseRanges('1')});
  expect(ranked(await search('a', {nth: parseRanges('2')}))).toEqual([1, 2]);
  expect(textsOf(await search('a', {withNth: parseFieldTemplate('{n}:{2}')}))).toEqual(['1:a', '2:a']);
  expect(ranked(await search('a', {headerLines: 2}))).toEqual([2]);
  expect(ranked(await search('', {excluded: {generation: 1, items: new Set([1])}}))).toEqual([0, 2]);
  expect(ranked(await search('', {excluded: {generation: 7, items: new Set([1])}}))).toEqual([0, 1, 2]);
  expect([0, 1].map(first.positions)).toEqual([[0], []]);
});

const SMALL_MEMORY = 96 << 20;

test('--tail keeps the header and the last items of an input larger than the memory', async () => {
  const {engine, search, complaints} = startEngine({tail: 3, headerLines: 1, memoryLimit: SMALL_MEMORY});
  const intake = engine.open({sync: false});
  const piece = Buffer.from(numbered(0, 10_000, LONG));
  intake.write(Buffer.from('header\n'));
  for (let size = 0; size < 2 * SMALL_MEMORY; size += piece.length) intake.write(piece);
  intake.end();
  const result = await search('9');
  expect([result.items.text(0), ...textsOf(result).map(text => parseInt(text))]).toEqual(['header', 9997, 9998, 9999]);
  expect(complaints).toEqual([]);
});

test('reloads reuse the memory of the lists that no result needs', async () => {
  const {load, search, complaints} = startEngine({memoryLimit: SMALL_MEMORY});
  for (let reload = 0; reload < 1000; reload++) {
    load(`é ${reload}\n`);
    const result = await search('e');
    expect(textsOf(result)).toEqual([`é ${reload}`]);
    result.release();
  }
  expect(complaints).toEqual([]);
});

test('an input that does not fit is ended with advice, and what fitted can be searched and replaced', async () => {
  const {engine, load, search, complaints} = startEngine({memoryLimit: SMALL_MEMORY});
  const intake = engine.open({sync: false});
  const piece = Buffer.from(numbered(0, 10_000, LONG));
  for (let size = 0; size < SMALL_MEMORY; size += piece.length) intake.write(piece);
  const result = await search("'9999");
  expect(complaints).toEqual([expect.stringContaining('--tail')]);
  expect(result.count).toBe(Math.floor(result.items.end / 10_000));
  expect(result.count).toBeGreaterThan(5);
  load('fresh\n');
  expect(textsOf(await search(''))).toEqual(['fresh']);
});

test('a search is finished by the other threads when a worker dies', async () => {
  const {load, search} = startEngine({threads: 2});
  const started = once(process, 'worker');
  load(numbered(0, 100_000, LONG));
  const [worker] = (await started) as [Worker];
  await once(worker, 'online');
  const searching = search('1 | 2');
  await nextTurn();
  void worker.terminate();
  expect((await searching).count).toBe(100_000 - 8 ** 5);
  expect(ranked(await search('^99999'))).toEqual([99_999]);
});

/** Makes every step of the engine a slice of its own, and holds back the timers that start its background work. */
function inSingleSteps() {
  let seconds = 0;
  const clock = vi.spyOn(process, 'uptime').mockImplementation(() => seconds++);
  const starts = vi.spyOn(Scheduler.prototype, 'start');
  vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']});
  onTestFinished(() => void [vi.useRealTimers(), clock.mockRestore(), starts.mockRestore()]);
  return {isWorking: () => starts.mock.contexts.some(scheduler => scheduler.isBusy)};
}

test.for([
  {when: 'before', steps: 0, isUnfinished: true},
  {when: 'while', steps: 3, isUnfinished: true},
  {when: 'after', steps: Infinity, isUnfinished: false},
])('the answers are right $when the chunks are indexed in the background', async ({steps, isUnfinished}) => {
  const list = Array.from({length: 12_000}, (_, at) => `${LONG}/module-${at >> 5}/part_${(at * 7919) % 1000}.ts`);
  const {isWorking} = inSingleSteps();
  const {load, search} = startEngine({threads: 2});
  load(list.join('\n'));
  await search('');
  vi.runAllTimers();
  for (let step = 0; step < steps && isWorking(); step++) await nextTurn();
  expect(isWorking()).toBe(isUnfinished);
  for (const query of ['9', '97']) {
    const expected = rankPlainly(list, {query, sort: true, typos: 0, nth: []}, defaults);
    const result = await search(query);
    const best = Array.from({length: 50}, (_, rank) => result.at(rank));
    expect([result.count, best]).toEqual([expected.length, expected.slice(0, 50).map(({index}) => index)]);
  }
});

test.for([
  {view: '--with-nth', settings: {withNth: parseFieldTemplate('2')}},
  {view: 'a delimiter that is an expression', settings: {delimiter: parseDelimiter(' {1,2}'), nth: parseRanges('2')}},
])('$view cuts only a few lines between two turns of the event loop', async ({settings}) => {
  const {isWorking} = inSingleSteps();
  const {ask, load, results} = startEngine(settings);
  const splits = vi.mocked(splitFields).mockClear();
  const perTurn = [];
  ask('x');
  load(numbered(0, 3000, ` x${LONG}`));
  do {
    perTurn.push(splits.mock.calls.length);
    splits.mockClear();
    await nextTurn();
  } while (isWorking());
  expect(perTurn.reduce((sum, count) => sum + count)).toBe(3000);
  expect(Math.max(...perTurn)).toBeLessThan(50);
  expect(results.at(-1).count).toBe(3000);
});

test('an input takes over the chunks of the last one as far as its items are unchanged', async () => {
  const {engine, load, search, until} = startEngine();
  load(numbered(0, 20_000, LONG));
  await search('17777');
  const intake = engine.open({sync: false, unchanged: 15_000});
  expect(intake.keptCount).toBeGreaterThan(10_000);
  expect(intake.keptCount).toBeLessThanOrEqual(15_000);
  intake.write(Buffer.from(`${numbered(intake.keptCount, 15_000, LONG)}17777 new\n`));
  intake.end();
  const result = await until(({items}) => items.generation === 2);
  expect([result.items.end, textsOf(result), result.items.text(3)]).toEqual([15_001, ['17777 new'], `3${LONG}`]);
});
