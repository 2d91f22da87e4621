import {Box, Text} from 'ink';
import {expect, test} from 'vitest';
import {Prompt} from '../../src/components/prompt.js';
import {frameOf} from './frame.js';

test.each([
  {props: {query: 'app'}, shows: '> app'},
  {props: {query: '', ghost: 'a branch'}, shows: '> a branch'},
  {props: {query: 'a', ghost: 'a branch'}, shows: '> a'},
  {props: {query: 'abcdefghijklmnop', cursor: 16}, shows: '> hijklmnop'},
  {props: {query: 'abcdefghijklmnop', cursor: 0}, shows: '> abcdefghij'},
  {props: {query: 'a\x1b[2Jb'}, shows: '> a[2Jb'},
])('with $props, a prompt of 12 columns shows $shows', ({props, shows}) => {
  expect(frameOf(<Prompt label="> " {...props} />, 12).rows).toEqual([shows]);
});

test.each([
  {query: 'abc', cursor: 1, at: 3},
  {query: 'abc', cursor: 3, at: 5},
  {query: '', cursor: 0, at: 2},
])('the cursor at $cursor of "$query" reverses character $at', ({query, cursor, at}) => {
  const {styleAt} = frameOf(<Prompt label="> " query={query} cursor={cursor} />);
  expect([styleAt(at - 1).includes('reverse'), styleAt(at).includes('reverse')]).toEqual([false, true]);
});

test('beside other things, it takes only the room that it needs', () => {
  const row = (
    <Box>
      <Prompt label="> " query="ab" cursor={2} />
      <Text>|</Text>
    </Box>
  );
  expect(frameOf(row, 20).rows).toEqual(['> ab  |']);
});
