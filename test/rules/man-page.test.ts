import {describe, expect, test} from 'vitest';
import {describedOptions} from '../../src/rules/man-page.js';

test('the options of a man page are its tags, and not dashes in running text', () => {
  const page = `OPTIONS
       Unless you give
       --quiet, it talks.

       -a, --all
              show all

              even more
       -w COLS, --width=COLS
              set the width
       -1     one a line
       --[no-]edit
       --amend
           change it
EXIT STATUS`;
  const options = describedOptions(page);
  expect(options.map(({names, summary}) => [names.join(' '), summary])).toEqual([
    ['-a --all', 'show all even more'],
    ['-w --width', 'set the width'],
    ['-1', 'one a line'],
    ['--edit --no-edit', 'change it'],
    ['--amend', 'change it'],
  ]);
  expect(options[0].paragraph).toBe('-a, --all\n       show all\n\n       even more');
});

describe("an option's paragraph", () => {
  const paragraphs = page => describedOptions(page).map(({paragraph}) => paragraph);
  test('is not joined by a sentence that starts with the option', () =>
    expect(paragraphs('  -a\n     all\n\n  -a is the same as\n  the flag that\n  says all.\n')).toEqual([
      '-a\n   all',
    ]));
  test('is the whole of running text, if there is no other', () =>
    expect(paragraphs('  -c sets the\n  width, for ex-\n  ample.\n\n  More.')).toEqual([
      '-c sets the\nwidth, for ex-\nample.',
    ]));
  test('does not take in the foot of the page', () =>
    expect(paragraphs('  -a\n     all\n\n        May 2020        FROB(1)\n')).toEqual(['-a\n   all']));
});
