import {expect, test} from 'vitest';
import {explain} from './explain.js';
import {replayCase} from './replay-case.js';

const view = {screen: ['hi'], styles: {0: '0-1 bold'}, cursor: '2,0'};
const end = {status: 4, stdout: 'out\n', stderr: false, screen: ['hi'], leftOn: []};
const faithful = {
  name: 'greeting',
  run: String.raw`printf '\033[1mhi\033[m' >/dev/tty; echo out; exit 4`,
  steps: [view, {until: '^hi$'}],
  end,
};

test('a command that behaves as recorded has no mismatch', async () => {
  expect(await replayCase(faithful, 20_000)).toBeUndefined();
});

test.each([
  {part: 'screen', change: {steps: [{...view, screen: ['ho']}]}},
  {part: 'screen', change: {steps: [{until: '^ho$'}]}},
  {part: 'styles', change: {steps: [{...view, styles: {}}]}},
  {part: 'status', change: {steps: [], end: {...end, status: 0}}},
  {part: 'stdout', change: {steps: [], end: {...end, stdout: 'out'}}},
])('a recording with another $part is a mismatch', async ({change}) => {
  expect(await replayCase({...faithful, ...change}, 300)).toBeDefined();
});

test('an explanation marks the rows that differ, and leaves out the parts that agree', () => {
  const [expected, actual] = [
    {screen: ['a', 'b'], status: 0},
    {screen: ['a', 'c'], status: 0},
  ];
  expect(explain({name: 'area/case', run: 'fzf'}, {place: 'step 1', expected, actual, stderr: ''}).split('\n')).toEqual(
    [
      'FAIL area/case, at step 1',
      '  $ fzf',
      '  recorded screen:',
      '     0│a',
      '   ! 1│b',
      '  our screen:',
      '     0│a',
      '   ! 1│c',
    ],
  );
});
