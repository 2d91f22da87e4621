import {Text, Transform} from 'ink';
import {expect, test} from 'vitest';
import {Highlight} from '../../src/components/highlight.js';
import {frameOf} from './frame.js';

test('only the matched characters are in colour', () => {
  const {rows, styleAt} = frameOf(<Highlight text="apple" positions={[0, 2]} />);
  expect(rows).toEqual(['apple']);
  expect([0, 1, 2, 3].map(index => styleAt(index))).toEqual(['fg=108', '', 'fg=108', '']);
});

test('the style around it goes on through a match and after it', () => {
  const underlined = (
    <Transform transform={text => `\x1b[4m${text}\x1b[24m`}>
      <Text>
        <Highlight text="ab" positions={[0]} />!
      </Text>
    </Transform>
  );
  const {styleAt} = frameOf(underlined);
  expect([0, 1, 2].map(index => styleAt(index))).toEqual(['fg=108 underline', 'underline', 'underline']);
});

test('control characters in the text do not reach the terminal', () => {
  expect(frameOf(<Highlight text={'a\x1b[31m\nb'} />).rows).toEqual(['a[31m␊b']);
});
