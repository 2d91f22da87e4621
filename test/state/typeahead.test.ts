import fc from 'fast-check';
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest';
import {Rig} from '../runtime/rig.js';
import {runs} from '../support/properties.js';
import {numbers} from './driver.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('for any keys and any delays of the searches, the outcome is that of typing slowly', () => {
  const BINDINGS = {
    a: 'select-all',
    b: 'toggle-all',
    c: 'deselect-all',
    d: 'last',
    e: 'first',
    f: 'execute-silent(echo {})',
    g: 'replace-query',
    h: 'put(1)+toggle',
    i: 'exclude',
    j: 'jump',
    k: 'toggle-search',
    l: 'change-query(2)+print(x)',
    m: 'up-selected',
    n: 'accept-non-empty',
    o: 'toggle-bind(enter)',
  };
  const bindings = Object.entries(BINDINGS).map(([key, chain]) => `--bind 'alt-${key}:${chain}'`);
  const typing = fc.constantFrom('1', '2', '3', 'backspace', 'ctrl-u', 'left');
  const acting = fc.constantFrom(
    'up',
    'down',
    'tab',
    'page-up',
    'enter',
    'f2',
    's',
    ...Object.keys(BINDINGS).map(key => `alt-${key}`),
  );
  const presses = fc.array(fc.tuple(fc.oneof(typing, acting), fc.nat(2)), {maxLength: 25, size: 'max'});
  const extras = fc.subarray([
    '--cycle',
    '--gap',
    '--wrap',
    '--reverse',
    '--expect f2',
    "--bind 'multi:execute-silent(echo {+})'",
  ]);

  async function outcome(args, keys, pause) {
    const rig = await new Rig(`-m ${bindings.join(' ')} ${args}`, {lines: numbers(40), known: 6}).settle();
    for (const [key, delay] of keys) await pause(rig.press(key), delay);
    await rig.settle();
    const {editor, list, chain} = rig.state;
    const commands = rig.effects.map(({command}) => [command.query, command.current, [...command.selected]]);
    const end = rig.ending
      ? {...rig.ending, items: undefined}
      : [editor.text, list.position, [...list.selection], chain.printed];
    return {end, commands};
  }

  const slowly = rig => rig.settle();
  async function hastily(rig, steps) {
    while (steps-- > 0) await rig.advance();
  }

  // A skipped search would have clamped the pointer. These two settings each keep that from mattering.
  test.each(['--bind change:first', '--raw'])('with %s', async setting => {
    const property = fc.asyncProperty(extras, presses, async (extras, keys) => {
      const args = [setting, ...extras].join(' ');
      expect(await outcome(args, keys, hastily)).toEqual(await outcome(args, keys, slowly));
    });
    await fc.assert(property, runs(150));
  });
});

test('enter waits for its search, however long that takes', async () => {
  const rig = new Rig().press('7', 'enter');
  await vi.advanceTimersByTimeAsync(60_000);
  expect(rig.ending).toBeUndefined();
  expect((await rig.settle()).chosen).toEqual(['7']);
});

test.each(['', '--bind change:first'])('a burst of letters needs only its last search, with "%s"', async args => {
  const rig = await new Rig(args, {lines: numbers(200)}).press('1', '2', '3', 'enter').settle();
  expect(rig.results.map(({request}) => request.query)).toEqual(['', '123']);
});

test('within one binding, later actions see the old list', async () => {
  expect((await new Rig("--bind 'x:put(7)+accept'").press('x').settle()).chosen).toEqual(['1']);
});

test('typing is echoed behind a key that waits, but not behind one that accepts', () => {
  const rig = new Rig().press('1', 'up', '2', '3', 'backspace', 'enter', '4');
  vi.advanceTimersToNextTimer();
  expect([rig.state.editor.text, rig.frame.editor.text]).toEqual(['1', '12']);
});

test('last asks for the order, and its chain goes on when that has come', async () => {
  const rig = new Rig("--bind 'x:last+accept'", {lines: numbers(50), known: 9}).press('x');
  expect(rig.state.list.position).toBe(0);
  expect((await rig.settle()).chosen).toEqual(['50']);
});

test('a binding that searches without end does not hold keys for ever', async () => {
  expect((await new Rig("--bind 'result:search(7)'").press('enter').settle()).chosen).toEqual(['7']);
});

test('enter does not wait where no input has come', async () => {
  const rig = new Rig('', {lines: null}).send({type: 'drawn'}).press('x', 'enter');
  expect((await rig.done).chosen).toEqual([]);
});

describe('abort', () => {
  test.each([
    {after: 'a move that waits', keys: ['1', 'up', '2'], aborts: true},
    {after: 'a bound function', keys: ['1', 'f', '2'], aborts: true},
    {after: 'an accept', keys: ['1', 'enter'], aborts: false},
    {after: 'a become', keys: ['1', 'b'], aborts: false},
    {after: 'an expected key', keys: ['1', 'f2'], aborts: false},
  ])('after $after goes ahead: $aborts', async ({keys, aborts}) => {
    const rig = new Rig("--expect f2 --bind 'f:call(f),b:become(x)'").press(keys[0]);
    if (keys[1] === 'f') rig.answer();
    rig.press(...keys.slice(1), 'ctrl-c');
    await Promise.resolve();
    expect(rig.ending).toEqual(aborts ? {kind: 'abort', query: '12'} : undefined);
  });

  test('waits for a shell command', () => {
    expect(new Rig("--bind 'x:execute-silent(x)'").press('x', 'ctrl-c').controller.isStopped()).toBe(false);
  });
});

describe('a key from before the first frame', () => {
  const early = () => new Rig('', {lines: null}).press('7', 'enter').load(numbers(5), {complete: false}).answer();

  test('waits for the end of the input', async () => {
    expect((await early().load(numbers(9)).settle()).chosen).toEqual(['7']);
  });

  test('waits half a second for an endless input, and then sees all that has come', async () => {
    const rig = early().load(numbers(9), {complete: false});
    await vi.advanceTimersByTimeAsync(499);
    expect((await rig.settle()).ending).toBeUndefined();
    await vi.advanceTimersByTimeAsync(10);
    expect((await rig.settle()).chosen).toEqual(['7']);
  });
});

describe('a key that follows a walk', () => {
  const walking = () => new Rig("--bind 'x:walk(folder)'").press('x').load(numbers(5), {complete: false}).answer();

  test('takes the first rows if there is no query', async () => {
    expect((await walking().press('enter').settle()).chosen).toEqual(['1']);
  });

  test('waits for its end if there is one', async () => {
    const rig = await walking().press('7', 'enter').settle();
    expect((await rig.load(numbers(9)).settle()).chosen).toEqual(['7']);
  });

  test('waits for at most half a second', async () => {
    const rig = walking().press('3', 'enter');
    await vi.advanceTimersByTimeAsync(499);
    expect((await rig.settle()).ending).toBeUndefined();
    await vi.advanceTimersByTimeAsync(10);
    expect((await rig.settle()).chosen).toEqual(['3']);
  });

  test('still waits when the time of an earlier input runs out', async () => {
    const rig = await walking().press('7', 'enter').send({type: 'input-overdue', generation: 1}).settle();
    expect(rig.ending).toBeUndefined();
  });
});

describe('where the query makes the list', () => {
  const start = () => new Rig("-m --bind 'ctrl-a:select-all'", {listsByQuery: true});

  test("enter waits for that query's first rows, which are not filtered", async () => {
    const rig = await start().press('x', 'y', 'enter').settle();
    expect([rig.ending, rig.lists.at(-1).query]).toEqual([undefined, 'xy']);
    expect((await rig.load(['a', 'b'], {complete: false}).settle()).chosen).toEqual(['a']);
  });

  test('select-all waits for its end', async () => {
    const rig = await start().press('x', 'ctrl-a', 'enter').load(['a'], {complete: false}).settle();
    expect((await rig.load(['a', 'b']).settle()).chosen).toEqual(['a', 'b']);
  });
});

test('a plain reload is not waited for', async () => {
  expect((await new Rig("--bind 'x:reload(slow)'").press('x', 'enter').settle()).chosen).toEqual(['1']);
});

test('reload-wait is waited for, and no key is lost meanwhile', async () => {
  const rig = await new Rig("--bind 'x:reload-wait(slow)'").press('x', 'up', 'enter').settle();
  expect((await rig.load(['a', 'b']).settle()).chosen).toEqual(['b']);
});

test('a reload-wait that is bound to start is waited for too', async () => {
  const rig = new Rig("--bind 'start:reload-wait(slow)'", {lines: null}).send({type: 'drawn'}).press('enter');
  await vi.advanceTimersByTimeAsync(60_000);
  expect((await rig.load(['a', 'b']).settle()).chosen).toEqual(['a']);
});

test("a host's query that waits is echoed as it will be applied", () => {
  const rig = new Rig().press('1', 'up').send({type: 'query', text: 'a\tb'});
  vi.advanceTimersToNextTimer();
  expect([rig.state.editor.text, rig.frame.editor.text]).toEqual(['1', 'a b']);
});

test('keys do not wait for a result that a tracked reload has passed over', async () => {
  const rig = new Rig("--track --id-nth 1 --bind 'change:reload(slow)'").press('1');
  rig.load(['other'], {complete: false}).answer().press('esc', 'enter');
  expect((await rig.settle()).chosen).toEqual(['1']);
});
