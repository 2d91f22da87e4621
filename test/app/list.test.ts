import {expect, test} from 'vitest';
import {haveSameList, rowsInView, viewportOf} from '../../src/state/view/list.js';
import {Driver, numbers} from '../state/driver.js';
import {draw, drawState} from './draw.js';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz0123456789';
const bare = (args, more) => draw(`--no-input --reverse ${args}`, more);

for (const {args, line = ALPHABET, shows} of [
  {args: '', shows: 'abcdefghijklmno··'},
  {args: '--no-scrollbar', shows: 'abcdefghijklmnop··'},
  {args: '--ellipsis ""', shows: 'abcdefghijklmnopq'},
  {args: '-q t', shows: '··nopqrstuvwxyz··'},
  {args: '-q t --hscroll-off 0', shows: '··hijklmnopqrst··'},
  {args: '-q t --no-hscroll', shows: 'abcdefghijklmno··'},
  {args: '-q 8', shows: '··vwxyz0123456789'},
  {args: '--keep-right', shows: '··vwxyz0123456789'},
  {args: '--keep-right -q a', shows: 'abcdefghijklmno··'},
  {args: '--freeze-left 1 -q 8', line: `id ${ALPHABET}`, shows: 'id··xyz0123456789'},
  {args: '--freeze-right 1 -d /', line: `${ALPHABET}/a.c`, shows: 'abcdefghijk··/a.c'},
  {args: '--freeze-left 1 --freeze-right 1', line: 'a b', shows: 'a b'},
  {args: '--freeze-left 1 -d : --keep-right', line: `a.js:${':;'.repeat(1e6)}end`, shows: 'a.js:··;:;:;:;end'},
  {args: '--tabstop 999999999 --wrap', line: '\t', shows: ''},
  {args: '', line: `a${'\0'.repeat(5e6)}b`, shows: 'a··'},
  {args: '--tabstop 4', line: 'a\tb\x01\r', shows: 'a   b␍'},
  {args: '', line: '가나다라마바사아자차', shows: '가나다라마바사··'},
  {args: '-q 9', line: `${'x'.repeat(5e6)}9`, shows: '··xxxxxxxxxxxxxx9'},
]) {
  test(`with "${args}" a row of 17 columns shows "${shows}"`, () =>
    expect(bare(args, {lines: [line]}).rows[0]).toBe(`▌ ${shows}`.trimEnd()));
}

for (const {args, lines = ['a\nb\nc', 'd\ne'], after, draws} of [
  {args: '--read0 --reverse -m', after: 'select-all', draws: ['▌╻a', '▌┃b', '▌╹c', '▌╻d␊']},
  {args: '--read0 -m', after: 'select-all', draws: ['▌╹e', '▌╻a', '▌┃b', '▌╹c']},
  {args: '--read0 --reverse --no-multi-line', draws: ['▌ a␊b␊c', '▌ d␊e', '', '']},
  {args: '--reverse --wrap word', lines: ['ab cd efghijk'], draws: ['▌ ab cd', '▌ ↳ efghi', '▌ ↳ jk', '']},
  {args: '--gap 2', lines: ['a', 'b'], draws: ['▌ b', '▌ ┈┈┈┈┈┈┈', '▌', '▌ a']},
  {args: '--reverse --raw -q b', lines: ['a', 'b'], draws: ['▌ a', '▖ b', '', '']},
  {args: '--reverse --pointer "=>" --marker ""', lines: ['a', 'b'], draws: ['=>a', '▌ b', '', '']},
  {args: '--reverse --jump-labels xy', lines: numbers(3), after: 'jump', draws: ['x 1', 'y 2', '▌ 3', '']},
  {args: '--reverse --pointer ""', lines: numbers(2), after: 'jump', draws: ['a 1', 's 2', '', '']},
  {args: '', lines: numbers(8), after: 'last', draws: ['▌ 8      │', '▌ 7      │', '▌ 6', '▌ 5']},
]) {
  test(`"${args}"${after ? ` after ${after}` : ''} draws ${JSON.stringify(draws)}`, () =>
    expect(draw(`--no-input --scroll-off 0 ${args}`, {lines, after, width: 10, height: 4}).rows).toEqual(draws));
}

// The second row holds the line, and its text starts at index 2.
for (const {what, args = '', line = 'abc', after, at, is} of [
  {what: 'a match', args: '-q b', at: 3, is: 'fg=108'},
  {what: 'a match on ANSI text', args: '--ansi -q b', line: '\x1b[31;44;3mabc', at: 3, is: 'fg=108 bg=4 italic'},
  {
    what: 'a match without a colour',
    args: '--ansi -q b --color hl:-1:underline',
    line: '\x1b[31mabc',
    at: 3,
    is: 'fg=1 underline',
  },
  {what: 'ANSI text under bw', args: '--ansi --color bw', line: '\x1b[31;4mabc', at: 2, is: 'underline'},
  {what: 'ANSI text under strip', args: '--ansi --color fg:dim:strip', line: '\x1b[31;4mabc', at: 2, is: 'dim'},
  {what: 'a red curly underline on stock Ink', args: '--ansi', line: '\x1b[4:3;58;5;9mabc', at: 2, is: 'underline'},
  {what: 'the row after CSI K', args: '--ansi', line: '\x1b[44ma\x1b[K', at: 18, is: 'bg=4'},
  {what: 'an ellipsis over red text', args: '--ansi', line: `\x1b[31m${ALPHABET}`, at: 18, is: 'fg=1'},
  {what: 'a searched field', args: '--nth 2 --color nth:italic', line: 'a b', at: 4, is: 'italic'},
  {what: 'the delimiter after a field', args: '-d : --nth 1 --color nth:italic', line: 'a:b', at: 3, is: 'italic'},
  {
    what: 'that delimiter under a query',
    args: '-d : --nth 1 --color nth:italic --raw -q first',
    line: 'a:b',
    at: 3,
    is: 'dim',
  },
  {
    what: 'a match on ANSI text in a field that is not dim',
    args: '--ansi --nth 2 --color fg:dim,nth:regular -q b',
    line: 'a \x1b[4mb',
    at: 4,
    is: 'fg=108 underline',
  },
  {
    what: 'a match without a colour on a background in a field',
    args: '--ansi --nth 2 --color fg:dim,nth:italic,hl:-1 -q b',
    line: 'a \x1b[44mb',
    at: 4,
    is: 'bg=4 italic',
  },
  {
    what: 'ANSI text that raw mode keeps',
    args: '--ansi --raw -q first --color nomatch:244:italic',
    line: '\x1b[4ma',
    at: 2,
    is: 'italic underline',
  },
  {what: 'a line that raw mode keeps', args: '--raw -q first', at: 2, is: 'dim'},
  {what: 'a stripe', args: '--color alt-bg:17 --highlight-line', at: 18, is: 'bg=17'},
  {what: 'a selected stripe', args: '-m --color alt-bg:17,selected-bg:1', after: 'select-all', at: 2, is: 'bg=1'},
  {what: 'a jump label', after: 'jump', at: 0, is: 'fg=161 bg=236 bold'},
]) {
  test(`${what} is "${is}"`, () => expect(bare(args, {lines: ['first b', line], after}).styleAt(at, 1)).toBe(is));
}

test('only the items in view are asked for', () => {
  const {state} = new Driver('', {lines: numbers(1000)}).run('pos(500)');
  const asked = new Set();
  drawState({
    ...state,
    search: {
      ...state.search,
      result: {...state.search.result, at: rank => (asked.add(rank), state.search.result.at(rank))},
    },
  });
  expect([Math.min(...asked), asked.size]).toEqual([state.list.offset, 10]);
});

test('the list is drawn anew for a change in any part of the state that it reads', () => {
  const {state} = new Driver('--raw --read0');
  const read = new Set();
  const watched = new Proxy(state, {get: (target, key) => (read.add(key), target[key])});
  for (const view of [rowsInView, viewportOf]) view(watched);
  const noticed = Object.keys(state).filter(key => !haveSameList(state, {...state, [key]: Symbol()}));
  expect(new Set(noticed)).toEqual(read);
});
