import {expect, test} from 'vitest';
import {Info, Separator} from '../../src/components/info.js';
import {frameOf} from './frame.js';

test.each([
  {props: {}, shows: '  2/9 ─────'},
  {props: {isLoading: true}, shows: '⠋ 2/9 ─────'},
  {props: {hasSeparator: false}, shows: '  2/9'},
  {props: {style: 'right'}, shows: '─────── 2/9'},
  {props: {style: 'inline', prefix: ' < '}, shows: ' < 2/9 ────'},
])('with $props, the info shows $shows', ({props, shows}) => {
  expect(frameOf(<Info text="2/9" width={12} {...props} />).rows).toEqual([shows]);
});

test('a separator leaves its last column blank', () => {
  expect(frameOf(<Separator width={5} />).rows).toEqual(['────']);
});
