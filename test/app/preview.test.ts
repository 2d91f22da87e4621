import {expect, test} from 'vitest';
import {fitText} from '../../src/text/width.js';
import {numbers} from '../state/driver.js';
import {PreviewDriver} from '../state/preview/driver.js';
import {drawState} from './draw.js';

/** Three rows of twelve columns and the scrollbar, in the top left corner. */
const finderWith = (args = '') =>
  new PreviewDriver(`--preview usual --preview-window left,12,noborder --height 3 --color dark ${args}`);

/** The columns of the preview window. */
const frameOf = ({state}) => drawState(state).rows.map(row => row.slice(0, fitText(row, 13).end).trimEnd());

test.each([
  {shows: 'a short text bare', lines: ['one'], rows: ['one', '', '']},
  {shows: 'position and scrollbar', lines: numbers(9), rows: ['1        1/9│', '2', '3']},
  {shows: 'no position', args: '--preview-window noinfo', lines: numbers(9), rows: ['1           │', '2', '3']},
  {
    shows: 'its own scrollbar',
    args: "--scrollbar '|#'",
    lines: numbers(4),
    rows: ['1        1/4#', '2           #', '3'],
  },
  {shows: 'no half of a wide character', lines: ['한글한글한글', 'b', 'c'], rows: ['한글한글 1/3', 'b', 'c']},
  {shows: 'a spinner', lines: ['one'], isComplete: false, rows: ['one        ⠋', '', '']},
  {shows: 'a spinner before the position', lines: numbers(3), isComplete: false, rows: ['1      ⠋ 1/3', '2', '3']},
])('the preview shows $shows', ({args, lines, isComplete = true, rows}) => {
  expect(frameOf(finderWith(args).output(lines, {isComplete}))).toEqual(rows);
});

test('the preview says over the old text that the new is loading', () => {
  const finder = finderWith().output(['old text', 'more']).send({type: 'preview-delayed'});
  expect(frameOf(finder)).toEqual(['olLoading ..', 'more', '']);
});

test.each([
  {args: '--color preview-bg:17', style: 'fg=1 bg=17 bold'},
  {args: '--no-color', style: 'bold'},
])('under $args, bold red text in the preview has $style', ({args, style}) => {
  expect(drawState(finderWith(args).output(['\x1b[1;31mred']).state).styleAt(0, 0)).toBe(style);
});
