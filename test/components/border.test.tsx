import {stripVTControlCharacters} from 'node:util';
import {Text} from 'ink';
import {render} from 'ink-testing-library';
import {expect, test} from 'vitest';
import {Border} from '../../src/components/border.js';
import {frameOf} from './frame.js';

test.each([
  {props: {}, shows: ['╭────────╮', '│ a      │', '│ b      │', '╰────────╯']},
  {props: {label: 'name'}, shows: ['╭──name──╮', '│ a      │', '│ b      │', '╰────────╯']},
  {props: {label: 'a very long name'}, shows: ['╭a very …╮', '│ a      │', '│ b      │', '╰────────╯']},
  {props: {shape: 'double'}, shows: ['╔════════╗', '║ a      ║', '║ b      ║', '╚════════╝']},
  {props: {shape: 'top', label: 'name'}, shows: ['───name───', 'a', 'b']},
  {props: {shape: 'left', label: 'name'}, shows: ['│ a', '│ b']},
])('with $props, a border takes the height of its children and the width of its parent', ({props, shows}) => {
  const border = (
    <Border {...props}>
      <Text>a</Text>
      <Text>b</Text>
    </Border>
  );
  expect(frameOf(border, 10).rows).toEqual(shows);
});

test('a side that its shape lacks stays away when it is drawn again', () => {
  const around = text => (
    <Border shape="left">
      <Text>{text}</Text>
    </Border>
  );
  const {lastFrame, rerender, unmount} = render(around('a'));
  rerender(around('b'));
  expect(stripVTControlCharacters(lastFrame())).toBe('│ b');
  unmount();
});

test('a frame fixes its size, its dividers and the places of its labels', () => {
  const layout = {
    role: 'list',
    shape: 'sharp',
    width: 10,
    height: 4,
    insets: {top: 1, right: 2, bottom: 1, left: 3},
    top: {isDivider: true, label: {text: 'up', column: 2}},
    bottom: {label: {text: 'down', column: -2}},
  };
  const border = (
    <Border layout={layout}>
      <Text>a</Text>
    </Border>
  );
  expect(frameOf(border).rows).toEqual(['├up──────┤', '│  a     │', '│        │', '└────down┘']);
});
