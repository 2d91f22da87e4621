import {stripVTControlCharacters} from 'node:util';
import {Box, Text} from 'ink';
import {cleanup, render} from 'ink-testing-library';
import {StrictMode} from 'react';
import {afterEach, expect, test, vi} from 'vitest';
import {Finder} from '../../src/index.js';

afterEach(cleanup);

const users = [
  {name: 'ada', bio: 'wrote the first program'},
  {name: 'alan', bio: 'defined computing'},
  {name: 'grace', bio: 'built a compiler'},
];
const name = user => user.name;
const PATIENT = {timeout: 10_000};

function mount(element) {
  const mounted = render(element);
  const text = () => stripVTControlCharacters(mounted.lastFrame() ?? '').replace(/ +$/gm, '');
  return {...mounted, text, shows: wanted => vi.waitFor(() => expect(text()).toMatch(wanted), PATIENT)};
}

const firstCall = async callback => (await vi.waitUntil(() => callback.mock.calls[0], PATIENT))[0];

test('it draws at the size that it is given, inside the layout of its host', async () => {
  const {shows, text} = mount(
    <Box flexDirection="column" paddingLeft={2}>
      <Text>above</Text>
      <Finder items={users} text={name} width={12} height={5} reverse />
      <Text>below</Text>
    </Box>,
  );
  await shows('3/3');
  expect(text().split('\n')).toEqual([
    '  above',
    '  >',
    '    3/3 ─────',
    '  ▌ ada',
    '  ▌ alan',
    '  ▌ grace',
    '  below',
  ]);
});

test("keys that arrive together are told apart, and onAccept gets the caller's own values", async () => {
  const onAccept = vi.fn();
  const {stdin, shows} = mount(
    <StrictMode>
      <Finder items={users} text={name} expect="f2" onAccept={onAccept} />
    </StrictMode>,
  );
  await shows('3/3');
  stdin.write('grx\x7f');
  await shows(/1\/3.*\n> gr$/);
  stdin.write('\x1bOQ');
  const choice = await firstCall(onAccept);
  expect(choice).toEqual({selected: [users[2]], query: 'gr', key: 'f2', aborted: false});
  expect(choice.selected[0]).toBe(users[2]);
});

test('esc calls onAbort', async () => {
  const onAbort = vi.fn();
  const {stdin, shows} = mount(<Finder items={['a']} onAbort={onAbort} />);
  await shows('1/1');
  stdin.write('\x1b');
  expect(await firstCall(onAbort)).toMatchObject({selected: [], aborted: true});
});

test('a preview and a binding can be functions', async () => {
  const bind = {'ctrl-o': async ({current}) => `change-header(opened ${current.name})+up`};
  const {stdin, shows} = mount(<Finder items={users} text={name} preview={user => user.bio} bind={bind} />);
  await shows('wrote the first program');
  stdin.write('\x0f');
  await shows(/defined computing[^]*opened ada/);
});

test('items can arrive one by one, and their iterator is closed on unmounting', async () => {
  let proceed;
  const closed = vi.fn();
  async function* slowly() {
    try {
      yield 'first';
      await new Promise(resolve => (proceed = resolve));
      for (;;) yield await new Promise(resolve => setImmediate(resolve, 'more'));
    } finally {
      closed();
    }
  }
  const {shows, unmount} = mount(<Finder items={slowly()} />);
  await shows('1/1');
  proceed();
  await shows('more');
  unmount();
  await vi.waitFor(() => expect(closed).toHaveBeenCalled(), PATIENT);
});

test('props that are only written anew change nothing, and other items keep the query', async () => {
  const finder = items => <Finder items={items} multi preview={() => ''} />;
  const {stdin, shows, rerender} = mount(finder(['a1', 'a2', 'b']));
  await shows('3/3');
  stdin.write('\t');
  await shows('(1)');
  rerender(finder(['a1', 'a2', 'b']));
  stdin.write('a');
  await shows('2/3 (1)');
  rerender(finder(['a1', 'a2', 'a3', 'b']));
  await shows(/3\/4[^]*> a/);
});

test('of two finders, only the active one takes keys', async () => {
  const {stdin, shows} = mount(
    <>
      <Finder items={['a', 'b']} height={4} isActive={false} />
      <Finder items={['a', 'b', 'c']} height={4} />
    </>,
  );
  await shows(/2\/2[^]*3\/3/);
  stdin.write('a');
  await shows(/2\/2[^]*1\/3/);
});
