import {expect, test} from 'vitest';
import {parseTmuxArgs} from '../../../src/commands/tmux/arguments.js';

const box = (width, height, x = 'C', y = 'C') => ({popup: {width, height, x, y}});

test.each([
  {args: '--multi', mean: {split: {side: 'down', size: '50%'}, finderArgs: ['--multi'], ignoresInput: false}},
  {args: '-u', mean: {split: {side: 'up', size: '50%'}}},
  {args: '-l20', mean: {split: {side: 'left', size: '20'}}},
  {args: '-r 30% -q 1', mean: {split: {side: 'right', size: '30%'}, finderArgs: ['-q', '1']}},
  {args: '-d -m', mean: {split: {side: 'down', size: '50%'}, finderArgs: ['-m']}},
  {args: '-p', mean: box('50%', '50%')},
  {args: '-p 80%', mean: box('80%', '80%')},
  {args: '-p80%,10', mean: box('80%', '10')},
  {args: '-w 30 -p -h40% -x 0 -y S', mean: box('30', '40%', '0', 'S')},
  {args: '- -m', mean: {ignoresInput: true, finderArgs: ['-m']}},
  {args: '-- -d , -x --help', mean: {split: {side: 'down', size: '50%'}, finderArgs: ['-d', ',', '-x', '--help']}},
  {args: '-p --help', mean: {print: 'help'}},
  {args: '--version', mean: {print: 'version'}},
])('tmux $args', ({args, mean}) => {
  expect(parseTmuxArgs(args.split(' '))).toMatchObject(mean);
});

test.each(['-d,', '-x', '-h', '-p1,2,3'])('%s is refused in one line', flag => {
  expect(() => parseTmuxArgs([flag])).toThrow(`${flag}: expected a size or position`);
});
