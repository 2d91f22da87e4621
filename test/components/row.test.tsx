import {expect, test} from 'vitest';
import {Row} from '../../src/components/row.js';
import {ThemeContext} from '../../src/hooks/use-theme.js';
import {createTheme} from '../../src/layout/theme/theme.js';
import {optionsFrom} from '../../src/options/from-object.js';
import {frameOf} from './frame.js';

test.each([
  {props: {}, shows: '▌ apple'},
  {props: {isSelected: true}, shows: '▌┃apple'},
  {props: {jumpLabel: 'x'}, shows: 'x apple'},
  {props: {text: 'apple and pear'}, shows: '▌ apple ··'},
  {props: {text: 'apple and pear', positions: [13]}, shows: '▌ ··d pear'},
])('with $props, a row of 10 columns shows $shows', ({props, shows}) => {
  expect(frameOf(<Row text="apple" width={10} {...props} />).rows).toEqual([shows]);
});

test('the current row has the pointer, a background and brighter matches', () => {
  const {styleAt} = frameOf(<Row text="ab" positions={[1]} width={10} isCurrent />);
  expect([0, 2, 3].map(index => styleAt(index))).toEqual([
    'fg=161 bg=236 bold',
    'fg=254 bg=236 bold',
    'fg=151 bg=236 bold',
  ]);
});

test('the theme gives the signs, and says whether text wraps', () => {
  const theme = createTheme(optionsFrom({pointer: '>', wrap: true}));
  const row = (
    <ThemeContext value={theme}>
      <Row text="apple and pear" width={10} height={2} isCurrent />
    </ThemeContext>
  );
  expect(frameOf(row).rows).toEqual(['> apple an', '> ↳ d pear']);
});
