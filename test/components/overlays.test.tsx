import {Box} from 'ink';
import {render} from 'ink-testing-library';
import {expect, test} from 'vitest';
import {Confirmation} from '../../src/components/confirmation.js';
import {Palette} from '../../src/components/palette.js';
import {stripAnsi} from '../../src/text/ansi.js';

function rowsOf(Part, props) {
  const {lastFrame, unmount} = render(
    <Box width={props.width} height={props.height}>
      <Part {...props} />
    </Box>,
  );
  const frame = stripAnsi(lastFrame());
  unmount();
  return frame.split('\n').map(row => row.trimEnd());
}

test('the palette puts keys and descriptions in columns', () => {
  const entries = [
    {keys: ['ctrl-r'], description: 'Reload', note: ''},
    {keys: ['up', 'ctrl-k'], description: 'Move', note: 'up'},
  ];
  expect(rowsOf(Palette, {filter: 'o', entries, position: 1, width: 36, height: 5})).toEqual([
    '╭────────── Keys, 2 of 2 ──────────╮',
    '│ > o                              │',
    '│ ▌ ctrl-r              Reload     │',
    '│ ▌ up ctrl-k           Move  up   │',
    '╰──────────────────────────────────╯',
  ]);
});

test('a confirmation wraps its question, and says how much of it does not fit', () => {
  expect(rowsOf(Confirmation, {question: 'Delete these three branches?\na\nb\nc', width: 26, height: 7})).toEqual([
    '╭────────────────────────╮',
    '│ Delete these three     │',
    '│ branches?              │',
    '│ and 3 more lines       │',
    '│                        │',
    '│ y yes   n no (default) │',
    '╰────────────────────────╯',
  ]);
});
