import {Box} from 'ink';
import {render} from 'ink-testing-library';
import {expect, test} from 'vitest';
import {Preview} from '../../src/components/preview.js';
import {createTheme} from '../../src/layout/theme/theme.js';
import {previewContent} from '../../src/state/view/preview.js';
import {parseAnsi, stripAnsi} from '../../src/text/ansi.js';
import {Attribute} from '../../src/text/style.js';
import {numbers} from '../state/driver.js';
import {PreviewDriver} from '../state/preview/driver.js';

/** Three rows of twelve columns and the scrollbar, in the top left corner. */
const finderWith = (args = '') =>
  new PreviewDriver(`--preview usual --preview-window left,12,noborder --height 3 --color dark ${args}`);

function frameOf({state}: PreviewDriver): string[] {
  const look = {options: state.options, layout: state.layout, theme: createTheme(state.options)};
  const {lastFrame, unmount} = render(
    <Box width={13} height={3}>
      <Preview {...previewContent(state)} look={look} />
    </Box>,
  );
  const frame = lastFrame() ?? '';
  unmount();
  return frame.split('\n');
}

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
  expect(frameOf(finderWith(args).output(lines, {isComplete})).map(row => stripAnsi(row).trimEnd())).toEqual(rows);
});

test('the preview says over the old text that the new is loading', () => {
  const finder = finderWith().output(['old text', 'more']).send({type: 'preview-delayed'});
  expect(frameOf(finder).map(stripAnsi)).toEqual(['olLoading ..', 'more', '']);
});

test.each([
  {args: '--color preview-bg:17', style: {fg: 1, bg: 17, attributes: Attribute.bold}},
  {args: '--no-color', style: {fg: -1, bg: -1, attributes: Attribute.bold}},
])('under $args, bold red text in the preview has $style', ({args, style}) => {
  const [row] = frameOf(finderWith(args).output(['\x1b[1;31mred']));
  expect(parseAnsi(row).spans[0]).toMatchObject({text: 'red', style});
});
