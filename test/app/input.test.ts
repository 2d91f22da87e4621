import {expect, test} from 'vitest';
import {cursorOf} from '../../src/state/view/cursor.js';
import {Driver} from '../state/driver.js';
import {draw, drawState} from './draw.js';

for (const {args, complete = true, draws} of [
  {args: '', draws: ['>', '  3/3 ─────────────']},
  {args: '', complete: false, draws: ['>', '⠋ 3/3 ─────────────']},
  {args: '--no-unicode', complete: false, draws: ['>', '- 3/3 -------------']},
  {args: '--info right', complete: false, draws: ['>', '───────────── ⠋ 3/3']},
  {args: '--info hidden --separator =-', draws: ['>', '=-=-=-=-=-=-=-=-=-=']},
  {args: '--info inline -q o', draws: ['> o  < 2/3 ────────', '▌ one']},
  {args: '--info inline --ghost type', draws: ['> type < 3/3 ──────', '▌ one']},
  {args: '--info inline-right', draws: ['>               3/3', '───────────────────']},
  {args: '--info inline-right:n= --no-separator', draws: ['>             n=3/3', '▌ one']},
  {args: '--info inline-right -q abcdefghijk', draws: ['> abcdefghijk   0/3', '───────────────────']},
  {args: '--info inline-right -q abcdefghijkl', draws: ['> abcdefghijkl   ..', '───────────────────']},
  {args: '--separator 한', draws: ['>', '  3/3 한한한한한한']},
  {args: '--prompt "a prompt that is far too long"', draws: ['a prompt that is··', '  3/3 ─────────────']},
  {args: '--prompt "a\tb " -q x', draws: ['a       b x', '  0/3 ─────────────']},
]) {
  test(`"${args}"${complete ? '' : ', while reading,'} draws ${JSON.stringify(draws)}`, () =>
    expect(draw(`--reverse ${args}`, {complete}).rows.slice(0, 2)).toEqual(draws));
}

test("an underline ends before the prompt's trailing blank", () => {
  const {styleAt} = draw('--reverse --color prompt:underline -q o');
  expect([styleAt(0, 0), styleAt(1, 0)]).toEqual(['fg=110 bold underline', 'fg=110']);
});

test('what follows the ANSI part of a prompt is bold only if no blank ends it', () => {
  const styleIn = prompt => draw(`--reverse --prompt '\x1b[32ma\x1b[m${prompt}'`).styleAt(1, 0);
  expect(['> ', '>'].map(styleIn)).toEqual(['fg=110', 'fg=110 bold']);
});

for (const {args, rests} of [
  {args: '-q ab', rests: {x: 4, y: 11}},
  {args: '--reverse --prompt 검색 -q 한', rests: {x: 6, y: 0}},
  {args: '--list-border --header-first --header h', rests: {x: 4, y: 10}},
  {args: '--no-input', rests: undefined},
]) {
  test(`with "${args}" the cursor rests at ${JSON.stringify(rests)}`, () =>
    expect(cursorOf(new Driver(args).state)).toEqual(rests));
}

test('a long wait dims the query, hides the cursor and marks the info', () => {
  const {state} = new Driver('--reverse -q 1');
  const held = {...state, chain: {...state.chain, waiting: {tasks: [], overdue: true}}};
  const {rows, styleAt} = drawState(held);
  expect(styleAt(2, 0)).toContain('dim');
  expect(rows[1]).toMatch(/^ {2}1\/9 \(\.\.\) ─/);
  expect(cursorOf(held)).toBeUndefined();
});
