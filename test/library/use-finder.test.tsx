import {Box, Text} from 'ink';
import {StrictMode} from 'react';
import {expect, test, vi} from 'vitest';
import {Border, Header, Highlight, List, Preview, Prompt, useFinder} from '../../src/index.js';
import {DOWN, ENTER, firstCall, LEFT, mount, name, PATIENT, users} from './mount.js';

/** Mounts the hook alone. `gives` waits until it returns something. */
function hookWith(options) {
  const seen = [];
  const onAccept = vi.fn();
  function Host() {
    seen.push(useFinder({onAccept, ...options()}));
    return null;
  }
  const mounted = mount(<Host />);
  const gives = wanted => vi.waitFor(() => expect(seen.at(-1)).toMatchObject(wanted), PATIENT);
  return {...mounted, seen, onAccept, gives};
}

/** A function of the query whose calls are answered by the test. */
function server() {
  const calls = [];
  const items = (query, {signal}) => new Promise((resolve, reject) => calls.push({query, signal, resolve, reject}));
  return {items, calls, callFor: query => vi.waitUntil(() => calls.find(call => call.query === query), PATIENT)};
}

test('the hook and the parts make a palette', async () => {
  function Palette() {
    const finder = useFinder({items: users, text: name, height: 2});
    const renderItem = ({text, positions, index}) => (
      <Text>
        <Highlight text={text} positions={positions} /> #{index}
      </Text>
    );
    return (
      <Border label="Users">
        <Header>
          {finder.matchCount} of {finder.totalCount}
        </Header>
        <Prompt label="> " query={finder.query} cursor={finder.cursor} />
        <List rows={finder.rows} renderItem={renderItem} />
        <Preview>
          <Text>{finder.current?.bio}</Text>
        </Preview>
      </Border>
    );
  }
  const {stdin, shows, text} = mount(
    <StrictMode>
      <Box width={21}>
        <Palette />
      </Box>
    </StrictMode>,
  );
  stdin.write('g');
  await shows('1 of 3');
  expect(text().split('\n')).toEqual([
    '╭───────Users───────╮',
    '│ 1 of 3            │',
    '│ > g               │',
    '│ ▌ grace #2        │',
    '│ built a compiler  │',
    '╰───────────────────╯',
  ]);
});

test('the first render has the rows in view, from the top down', () => {
  const {seen} = hookWith(() => ({items: users, text: name, query: 'a', height: 2}));
  expect(seen[0]).toEqual({
    query: 'a',
    cursor: 1,
    rows: [
      {item: users[0], index: 0, text: 'ada', positions: [0], isCurrent: true, isSelected: false},
      {item: users[1], index: 1, text: 'alan', positions: [0], isCurrent: false, isSelected: false},
    ],
    current: users[0],
    selected: [],
    matchCount: 3,
    totalCount: 3,
    isLoading: false,
    error: undefined,
    run: expect.any(Function),
  });
});

test.each([{}, {input: false}, {border: true, header: 'h', style: 'full', layout: 'default'}])(
  'with %j, height is the number of rows, and down goes down',
  async options => {
    const {stdin, gives} = hookWith(() => ({items: ['a', 'b', 'c'], height: 2, ...options}));
    stdin.write(DOWN + DOWN);
    await gives({rows: [{item: 'b'}, {item: 'c', isCurrent: true}]});
  },
);

test('items that are written in place, as new objects at each render, come to rest', async () => {
  const {stdin, gives, seen} = hookWith(() => ({items: [{name: 'a'}, {name: 'b'}], text: name}));
  stdin.write(`b${LEFT}`);
  await gives({matchCount: 1, cursor: 0});
  expect(seen.length).toBeLessThan(20);
});

test('run does actions while keys are off, and refuses what is no action', async () => {
  const {stdin, seen, gives, onAccept} = hookWith(() => ({items: ['a', 'b'], multi: true, isActive: false}));
  const {run} = seen[0];
  stdin.write('x');
  run('select-all');
  await gives({selected: ['a', 'b']});
  expect(() => run('reload(ls)')).toThrow('reload is an action of the command only');
  run('accept');
  expect(await firstCall(onAccept)).toMatchObject({query: '', selected: ['a', 'b']});
});

test('a refusal is the error until the next key', async () => {
  const {stdin, gives} = hookWith(() => ({items: ['a'], validate: () => 'not yet'}));
  stdin.write(ENTER);
  await gives({error: {message: 'not yet'}});
  stdin.write('a');
  await gives({query: 'a', error: undefined});
});

test('a promise is loading until it has its items, and its rejection is the error', async () => {
  const arriving = Promise.resolve(['a']);
  const {seen, gives} = hookWith(() => ({items: arriving}));
  expect(seen[0]).toMatchObject({isLoading: true, rows: []});
  await gives({isLoading: false, current: 'a'});
  const error = new Error('no network');
  const failing = {then: (_, reject) => reject(error)};
  await hookWith(() => ({items: failing})).gives({isLoading: false, error});
});

test("a function's answer keeps its order, is not filtered, and replaces the old rows only when it comes", async () => {
  const {items, callFor} = server();
  const {stdin, gives} = hookWith(() => ({items, debounce: 0}));
  (await callFor('')).resolve(['old']);
  await gives({rows: [{item: 'old'}], isLoading: false});
  stdin.write('x');
  await gives({query: 'x', rows: [{item: 'old'}], isLoading: true});
  (await callFor('x')).resolve(['other', 'a long x', 'x']);
  await gives({rows: [{item: 'other'}, {item: 'a long x'}, {item: 'x'}], isLoading: false});
});

test('a superseded call is aborted and its answer dropped, and Enter waits for the last', async () => {
  const {items, callFor} = server();
  const {stdin, onAccept} = hookWith(() => ({items, debounce: 0}));
  const first = await callFor('');
  stdin.write(`x${ENTER}`);
  const second = await callFor('x');
  expect([first.signal.aborted, second.signal.aborted]).toEqual([true, false]);
  first.resolve(['late']);
  await new Promise(setImmediate);
  second.resolve(['right']);
  expect((await firstCall(onAccept)).selected).toEqual(['right']);
});

test('a burst of letters makes one call', async () => {
  const {items, calls, callFor} = server();
  const {stdin} = hookWith(() => ({items}));
  await callFor('');
  stdin.write('abc');
  await callFor('abc');
  expect(calls.map(({query}) => query)).toEqual(['', 'abc']);
});

test('marks survive lists that lack their items, and an error that leaves the finder alive', async () => {
  const {items, callFor} = server();
  const {stdin, gives, onAccept} = hookWith(() => ({items, debounce: 0, multi: true, initialSelected: ['unseen']}));
  (await callFor('')).resolve(['a']);
  stdin.write('\tx');
  const error = new Error('no network');
  (await callFor('x')).reject(error);
  await gives({error, selected: ['unseen', 'a']});
  stdin.write('y');
  (await callFor('xy')).resolve(['b']);
  await gives({error: undefined, current: 'b'});
  stdin.write(`\t${ENTER}`);
  expect((await firstCall(onAccept)).selected).toEqual(['unseen', 'a', 'b']);
});

test('a function may give its items one by one, and is aborted on unmounting', async () => {
  let signal;
  async function* items(query, context) {
    ({signal} = context);
    yield 'first';
    await new Promise(() => {});
  }
  const {gives, unmount} = hookWith(() => ({items}));
  await gives({current: 'first', isLoading: true});
  unmount();
  await vi.waitUntil(() => signal.aborted, PATIENT);
});

test('a function that returns no items gets a message in place', async () => {
  const {gives} = hookWith(() => ({items: async () => ({results: []})}));
  await gives({error: {message: 'expected an array or another iterable of items, not an object'}});
});
