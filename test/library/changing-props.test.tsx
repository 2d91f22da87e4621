import {Text} from 'ink';
import {useState} from 'react';
import {expect, test, vi} from 'vitest';
import {Finder} from '../../src/index.js';
import {DOWN, ENTER, firstCall, LEFT, mount, name, PATIENT} from './mount.js';

/** A finder whose props can be changed. `accepted` presses Enter, and gives the choice. */
function finderWith(first) {
  const onAccept = vi.fn();
  const element = props => <Finder reverse onAccept={onAccept} {...first} {...props} />;
  const mounted = mount(element({}));
  return {
    ...mounted,
    onAccept,
    change: props => mounted.rerender(element(props)),
    accepted: () => (mounted.stdin.write(ENTER), firstCall(onAccept)),
  };
}

const files = count => Array.from({length: count}, (_, at) => ({name: `some/folder/file${at}`}));

test('marks follow their items, and go with those that have gone', async () => {
  const {stdin, shows, change, accepted} = finderWith({items: ['a', 'b', 'c'], multi: true});
  stdin.write('\t\t\t');
  await shows('(3)');
  change({items: ['z', 'c', 'a']});
  expect((await accepted()).selected).toEqual(['a', 'c']);
});

test('the pointer follows its item, and the caret stays', async () => {
  const {stdin, shows, change, accepted} = finderWith({items: ['ac1', 'ac2', 'abc3']});
  stdin.write(`ac${LEFT}${DOWN}`);
  await shows('> ac');
  change({items: ['ac', 'ac0', 'ac1', 'ac2'], header: 'new', prompt: '? '});
  await shows(/^\? ac\n +4\/4.*\n +new/);
  stdin.write('\x7fa');
  expect(await accepted()).toMatchObject({query: 'ac', selected: ['ac2']});
});

test('itemKey tells apart items with one text, and follows one whose text has changed', async () => {
  const [one, two] = [1, 2].map(id => ({id, name: 'same'}));
  const {stdin, shows, change, accepted} = finderWith({
    items: [one, two],
    text: name,
    itemKey: ({id}) => id,
    multi: true,
  });
  stdin.write(`${DOWN}\t`);
  await shows('(1)');
  const renamed = {id: 2, name: 'other'};
  change({items: [renamed, one]});
  expect((await accepted()).selected).toEqual([renamed]);
});

test('without itemKey, a mark among items with one text stays on the very same value', async () => {
  const [one, two] = [1, 2].map(id => ({id, name: 'same'}));
  const {shows, change, accepted} = finderWith({items: [one, two], text: name, multi: true, initialSelected: [two]});
  await shows('▌ same\n▌┃same');
  change({items: [{name: 'new'}, one, two]});
  expect((await accepted()).selected).toEqual([two]);
});

test('no key is lost while the items change at each one', async () => {
  const {stdin, change, accepted} = finderWith({items: files(3000), text: name});
  for (const [round, key] of [...'file3007'].entries()) {
    change({items: files(3001 + round)});
    stdin.write(key);
    await new Promise(setImmediate);
  }
  expect(await accepted()).toMatchObject({query: 'file3007', selected: [{name: 'some/folder/file3007'}]});
});

test('arrays that come faster than they can be searched are still shown, and so is the last', async () => {
  let items = files(50_000);
  const {shows, text, change} = finderWith({items, text: name, query: 'sff'});
  await shows('50000/50000');
  // A search needs a turn of the event loop before it starts, and this gives another array in each.
  for (let round = 0; round < 200 && text().includes('/50000'); round++) {
    change({items: (items = [{name: `new${round}`}, ...items])});
    await new Promise(setImmediate);
  }
  expect(items.length).toBeLessThan(50_200);
  await shows(`/${items.length}`);
});

test('items and their text function may change together', async () => {
  const {shows, change} = finderWith({items: ['ada']});
  await shows('ada');
  change({items: [{user: {name: 'alan'}}], text: ({user}) => user.name});
  await shows('alan');
});

test('a new query, a new header and one more item read only that item again', async () => {
  const items = files(50_000);
  const text = vi.fn(name);
  const {shows, change, accepted} = finderWith({items, text});
  await shows('50000/50000');
  text.mockClear();
  change({query: 'file49999', header: 'h'});
  await shows('1/50000');
  change({query: 'file49999', items: [...items, {name: 'file49999'}]});
  await shows('2/50001');
  expect(text.mock.calls.length).toBeLessThan(100);
  expect((await accepted()).selected[0]).toBe(items[49_999]);
});

test('an option that takes a new engine keeps the query and the marks', async () => {
  const {stdin, shows, change, accepted} = finderWith({items: ['ab', 'a-b'], multi: true});
  stdin.write('ab\t');
  await shows('2/2 (1)');
  change({exact: true});
  await shows('1/2 (1)');
  expect((await accepted()).selected).toEqual(['ab']);
});

test('rows, a React preview and the choice have the new data of an item', async () => {
  const show = what => job => <Text>{`${what} ${job.status}`}</Text>;
  const {shows, change, accepted} = finderWith({
    items: [{name: 'job', status: 'running'}],
    text: name,
    renderItem: ({item}) => show('row')(item),
    renderPreview: show('preview'),
  });
  await shows(/preview running[^]*row running/);
  change({items: [{name: 'job', status: 'failed'}]});
  await shows(/preview failed[^]*row failed/);
  expect((await accepted()).selected[0].status).toBe('failed');
});

test('a preview function runs again for new data, and its window comes and goes with it', async () => {
  const preview = job => job.status;
  const {shows, change} = finderWith({items: [{name: 'job', status: 'running'}], text: name});
  await shows('1/1');
  change({preview});
  await shows('running');
  change({preview, items: [{name: 'job', status: 'failed'}]});
  await shows('failed');
  change({});
  await shows(/^[^╭]*$/);
});

test('another text function is noticed', async () => {
  const {shows, change} = finderWith({items: [{name: 'ada', mail: 'a@b'}], text: name});
  await shows('ada');
  change({text: user => user.mail});
  await shows('a@b');
});

test('echoing the query back late loses no letter, and another value still applies', async () => {
  const reported = [];
  const {stdin, shows, change, accepted} = finderWith({
    items: ['abc'],
    query: '',
    onQueryChange: query => reported.push(query),
  });
  for (const typed of ['a', 'ab', 'abc']) {
    stdin.write(typed.at(-1));
    await shows(`> ${typed}`);
  }
  for (const query of reported.slice(0, 2)) change({query});
  stdin.write('d');
  await shows('> abcd');
  change({query: 'a'});
  expect((await accepted()).query).toBe('a');
});

test('a query that stays the same does not undo typing', async () => {
  const {stdin, shows, change, accepted} = finderWith({items: ['ab'], query: 'a'});
  stdin.write('b');
  await shows('> ab');
  change({header: 'other'});
  expect((await accepted()).query).toBe('ab');
});

test('without an input, the query is that of the host, and keys that edit text are left alone', async () => {
  const {stdin, text, change, accepted} = finderWith({items: ['a', 'b'], input: false, query: '', height: 2});
  stdin.write('x\x7f\x04\x15');
  expect(text()).toBe('▌ a\n▌ b');
  await new Promise(setImmediate);
  change({query: 'b'});
  expect(await accepted()).toMatchObject({query: 'b', selected: ['b']});
});

test('after a choice it rests whatever changes, until it has a new key', async () => {
  const choices = [];
  function Host({items, round}) {
    const [, setCount] = useState(0);
    return <Finder key={round} items={items} onAccept={({selected}) => setCount(choices.push(...selected))} />;
  }
  const {stdin, rerender, text} = mount(<Host items={['a']} round={1} />);
  stdin.write(ENTER);
  await vi.waitUntil(() => choices.length === 1, PATIENT);
  rerender(<Host items={['b']} round={1} />);
  stdin.write(ENTER);
  expect(text()).toContain('▌ a');
  rerender(<Host items={['c']} round={2} />);
  stdin.write(ENTER);
  await vi.waitFor(() => expect(choices).toEqual(['a', 'c']), PATIENT);
});
