import * as ink from 'ink';
import {StrictMode} from 'react';
import {expect, test, vi} from 'vitest';
import {Finder} from '../../src/index.js';
import {DOWN, ENTER, firstCall, mount, name, PATIENT, users} from './mount.js';

const {Box, Text} = ink;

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

test('a small list is on the very first frame, searched and with its marks', () => {
  const {frames} = mount(
    <Finder items={users} text={name} query="al" multi initialSelected={[users[1]]} width={16} height={3} reverse />,
  );
  expect(frames()[0]).toBe('> al\n  1/3 (1) ─────\n▌┃alan');
});

test('a width of 100% fills the parent, and follows it', async () => {
  const inside = width => (
    <Box width={width} borderStyle="single">
      <Finder items={['a']} width="100%" height={3} reverse />
    </Box>
  );
  const {shows, rerender} = mount(inside(14));
  await shows('│  1/1 ───── │');
  rerender(inside(12));
  await shows('│  1/1 ─── │');
});

test('rows of several lines and the preview can be React, and the list scrolls by whole items', async () => {
  const {stdin, shows} = mount(
    <Finder
      items={users}
      text={name}
      width={40}
      height={4}
      reverse
      input={false}
      scrollbar={false}
      previewWindow="noborder"
      itemHeight={2}
      renderItem={({item, index}) => <Text>{`${item.name}\n#${index}`}</Text>}
      renderPreview={user => <Text>{user.bio.slice(0, 5)}</Text>}
    />,
  );
  await shows(/^▌ ada +wrote\n▌ #0\n▌ alan\n▌ #1$/);
  stdin.write(DOWN + DOWN);
  await shows(/^▌ alan +built\n▌ #1\n▌ grace\n▌ #2$/);
});

test('it reports each change of the query, the current item and the marks', async () => {
  const changes = [];
  const note = what => value => changes.push([what, value]);
  const {stdin, shows} = mount(
    <Finder
      items={['ab', 'b']}
      multi
      reverse
      onQueryChange={note('query')}
      onCurrentChange={note('current')}
      onSelectionChange={note('marks')}
    />,
  );
  await firstCall({mock: {calls: changes}});
  stdin.write('\t');
  await shows('(1)');
  stdin.write('x');
  await shows('0/2');
  expect(changes).toEqual([
    ['current', 'ab'],
    ['current', 'b'],
    ['marks', ['ab']],
    ['query', 'x'],
    ['current', undefined],
  ]);
});

test.each([{}, {input: false}, {info: 'hidden'}])('with %j, validate refuses a choice and says why', async props => {
  const onAccept = vi.fn();
  const validate = async ({selected}) => selected[0] === 'b' && 'b is taken';
  const {stdin, shows} = mount(
    <Finder items={['a', 'b']} reverse initialSelected={['b']} validate={validate} onAccept={onAccept} {...props} />,
  );
  stdin.write(ENTER);
  await shows('[b is taken]');
  stdin.write(`\x1b[A${ENTER}`);
  expect((await firstCall(onAccept)).selected).toEqual(['a']);
});

test('an only item that validate refuses opens the finder in spite of select1', async () => {
  const {shows} = mount(<Finder items={['a']} select1 validate={() => 'not that one'} />);
  await shows('[not that one]');
});

test("a bound function's answer that is no list of actions is reported, and the finder goes on", async () => {
  const onAccept = vi.fn();
  const {stdin, shows} = mount(<Finder items={['a']} bind={{'ctrl-y': () => 'copied'}} onAccept={onAccept} />);
  stdin.write('\x19');
  await shows('[the function for ctrl-y returned no actions: unknown action');
  stdin.write(ENTER);
  expect((await firstCall(onAccept)).selected).toEqual(['a']);
});

test("it reads the keys of Kitty's protocol", async () => {
  const onAccept = vi.fn();
  const {stdin} = mount(<Finder items={['Ab1', 'Ab2']} reverse onAccept={onAccept} />);
  const [x, ctrlU, shiftA, release, down, enter] = ['120u', '117;5u', '97:65;2u', '97;2:3u', '1;1:1B', '13u'];
  stdin.write([x, ctrlU, shiftA, release, down, enter].map(key => `\x1b[${key}`).join(''));
  expect(await firstCall(onAccept)).toMatchObject({query: 'A', selected: ['Ab2']});
});

test('a paste is text, also where the host has usePaste, and a line break in it does not accept', async () => {
  const onAccept = vi.fn();
  function Host() {
    ink.usePaste?.(() => {});
    return <Finder items={['a b']} onAccept={onAccept} />;
  }
  const {stdin, shows} = mount(<Host />);
  await shows('1/1');
  stdin.write('\x1b[200~a\rb\r\x1b[201~');
  await shows(/> a b$/);
  stdin.write(`c${ENTER}`);
  expect((await firstCall(onAccept)).query).toBe('a bc');
});

test.each([
  {props: {items: 7}, says: 'the items must be an array, another iterable, a promise or a function'},
  {props: {items: [{}]}, says: 'the text of item 0 is not a string but an object'},
  {props: {bind: 'ctrl-r:reload(ls)'}, says: 'reload is an action of the command only'},
  {props: {text: 'name'}, says: 'text must be a function, not a string'},
  {props: {height: '40%'}, says: 'height must be a whole number, not "40%"'},
  {props: {initialSelected: 'a'}, says: 'initialSelected must be an array, not a string'},
])('$props is a mistake, and the message says so', async ({props, says}) => {
  const {failure} = mount(<Finder items={['a']} {...props} />);
  expect((await failure()).message).toContain(says);
});
