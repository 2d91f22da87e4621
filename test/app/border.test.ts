import {expect, test} from 'vitest';
import {textWidth} from '../../src/text/width.js';
import {draw} from './draw.js';

for (const {args, draws} of [
  {args: '--border', draws: '╭────────╮'},
  {args: '--border thinblock', draws: '🭽▔▔▔▔▔▔▔▔🭾'},
  {args: '--border horizontal', draws: '──────────'},
  {args: '--border --no-unicode', draws: '+--------+'},
  {args: '--border --border-label abc', draws: '╭──abc───╮'},
  {args: '--border --border-label 한 --border-label-pos 1', draws: '한───────╮'},
  {args: '--border --border-label abc --border-label-pos=-2', draws: '╭─────abc╮'},
  {args: '--border --border-label abc --border-label-pos 99', draws: '╭──────abc'},
  {args: '--border --border-label abc --border-label-pos bottom', draws: '╭────────╮'},
  {args: '--border --border-label "ab\ncd"', draws: '╭───ab───╮'},
  {args: '--border --border-label abcdefghijk', draws: 'abcdefgh··'},
  {args: '--border --border-label "\x1b[1mabcdefghijk"', draws: 'abcdefghij'},
  {args: '--border --border-label ab --ambidouble', draws: '╭─ab─╮'},
]) {
  test(`${JSON.stringify(args)} draws the top line ${draws}`, () =>
    expect(draw(args, {width: 10}).rows[0]).toBe(draws));
}

test('inline sections lie inside the border of the list, with their labels on the dividers', () => {
  const args =
    '--style full --header h --header-border inline --header-label H --header-lines 1 --footer f --footer-border inline';
  expect(draw(args, {width: 12, height: 12}).rows).toEqual([
    '╭──────────╮',
    '│   f      │',
    '├──────────┤',
    '│ ▌ three  │',
    '│ ▌ two    │',
    '├────H─────┤',
    '│   one    │',
    '│   h      │',
    '╰──────────╯',
    '╭──────────╮',
    '│ >    2/2 │',
    '╰──────────╯',
  ]);
});

test('a header that does not fit keeps the lines next to the input', () => {
  const header = '--info inline --no-separator --header "a\nb\nc"';
  expect(draw(header, {height: 3}).rows).toEqual(['  b', '  c', '>   < 3/3']);
  expect(draw(`${header} --reverse`, {height: 3}).rows).toEqual(['>   < 3/3', '  a', '  b']);
});

test('each box paints its own background, and the margin none', () => {
  const {styleAt} = draw('--margin 0,1 --border --list-border --color bg:1,list-bg:2');
  expect([0, 2, 4].map(index => styleAt(index, 2))).toEqual(['', 'bg=1', 'bg=2']);
});

test('every size down to one cell is drawn within its bounds', () => {
  const args =
    '--style full --border --border-label label --header h --header-lines 1 --footer f --gap --wrap --color bg:1';
  for (const width of [1, 2, 3, 5, 9]) {
    for (const height of [1, 2, 3, 7, 14]) {
      const {rows} = draw(args, {width, height});
      expect([Math.max(...rows.map(row => textWidth(row))), rows.length]).toEqual([width, height]);
    }
  }
});
