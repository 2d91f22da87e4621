import {Text} from 'ink';
import {expect, test} from 'vitest';
import {Preview} from '../../src/components/preview.js';
import {parseAnsiLines} from '../../src/text/ansi.js';
import {frameOf} from './frame.js';

const three = ['one', 'two', 'three'];

test.each([
  {height: undefined, shows: three},
  {height: 2, shows: ['one', 'two']},
  {height: 4, shows: [...three, '']},
])('at a height of $height, three children show as $shows', ({height, shows}) => {
  const children = three.map(word => <Text key={word}>{word}</Text>);
  expect(frameOf(<Preview height={height}>{children}</Preview>).rows).toEqual(shows);
});

test('a bare string wraps', () => {
  expect(frameOf(<Preview>one two</Preview>, 5).rows).toEqual(['one', 'two']);
});

test('lines have a note over their corner, and a scrollbar', () => {
  const page = (
    <Preview
      lines={parseAnsiLines(three)}
      width={8}
      height={3}
      note="1/9"
      hasScrollbar
      thumbStart={1}
      thumbLength={1}
    />
  );
  expect(frameOf(page).rows).toEqual(['one  1/9', 'two     │', 'three']);
});
