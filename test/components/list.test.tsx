import {stripVTControlCharacters} from 'node:util';
import {Box, Text} from 'ink';
import {render} from 'ink-testing-library';
import {expect, test} from 'vitest';
import {List} from '../../src/components/list.js';
import {frameOf} from './frame.js';

const rows = [
  {index: 0, text: 'apple', positions: [], isCurrent: true, isSelected: false},
  {index: 1, text: 'pear', positions: [], isCurrent: false, isSelected: true},
];

test('the rows run from the top down, behind pointer and marker', () => {
  expect(frameOf(<List rows={rows} />).rows).toEqual(['▌ apple', '▌┃pear']);
});

test('a row is cut to the width that flexbox leaves, around its match', () => {
  const beside = (
    <Box>
      <Box width={4} flexShrink={0} />
      <List rows={[{index: 0, text: 'a long name that ends in z', positions: [25]}]} />
    </Box>
  );
  expect(frameOf(beside, 16).rows).toEqual(['    ▌ ··nds in z']);
});

test('in a box that is as wide as its content, the list grows with its rows', () => {
  const boxed = text => (
    <Box>
      <List rows={[{index: 0, text}]} />
      <Text>|</Text>
    </Box>
  );
  const {frames, rerender, unmount} = render(boxed('a'));
  rerender(boxed('a longer one'));
  expect([...new Set(frames.map(stripVTControlCharacters))]).toEqual(['▌ a|', '▌ a longer one|']);
  unmount();
});

test.each([
  {what: 'text', renderItem: ({text}) => <Text>{text.toUpperCase()}</Text>, shows: ['▌ APPLE', '▌┃PEAR']},
  {what: 'a bare string', renderItem: ({index}) => `item ${index}`, shows: ['▌ item 0', '▌┃item 1']},
  {
    what: 'a box that spreads over the row',
    renderItem: ({text, index}) => (
      <Box justifyContent="space-between">
        <Text>{text}</Text>
        <Text>{index}</Text>
      </Box>
    ),
    shows: ['▌ apple    0', '▌┃pear     1'],
  },
])('renderItem may return $what', ({renderItem, shows}) => {
  expect(frameOf(<List rows={rows} renderItem={renderItem} />, 12).rows).toEqual(shows);
});

test('in a viewport, the rows may run upwards beside a scrollbar', () => {
  const viewport = {width: 9, height: 3, isUpward: true, thumb: {start: 1, length: 1}};
  expect(frameOf(<List rows={rows} viewport={viewport} />).rows).toEqual(['', '▌┃pear  │', '▌ apple']);
});

test('in a viewport, what renderItem returns is cut to the height of its row', () => {
  const tall = rows.map(row => ({...row, height: 2}));
  const renderItem = ({text}) => <Text>{`${text}\nsecond\nthird`}</Text>;
  expect(frameOf(<List rows={tall} renderItem={renderItem} viewport={{width: 9, height: 4}} />).rows).toEqual([
    '▌ apple',
    '▌ second',
    '▌╻pear',
    '▌╹second',
  ]);
});
