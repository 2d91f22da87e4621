import {expect, test} from 'vitest';
import {splitWords} from '../../src/grammar/words.js';
import {parseOptions} from '../../src/options/parse.js';
import {actionTable} from '../../src/state/actions/index.js';

const parse = (line, defaults) =>
  parseOptions({
    args: splitWords(line),
    env: {FZF_DEFAULT_OPTS: defaults},
    stdinIsTerminal: false,
    actions: actionTable,
  });

test.for([
  '--select-1 --exit-0 --filter x --print-query --print0 --expect tab',
  '--query x --header text --header-lines 1 --no-input --multi --preview cat --preview-file',
  '--exact --tac --no-sort --nth 1 --accept-nth 2 --ansi --read0 --extended-exact --disabled --walker dir',
  '--bind "one:accept,load:select-all,start:reload(ls),change:first+reload(ls),every(1):abort"',
])('--inherit-looks takes nothing of %s', defaults => {
  expect(parse('--inherit-looks', defaults)).toEqual(parse('--inherit-looks', ''));
});

test.for([
  '--layout reverse --border --height 40% --color hl:red --pointer x --style full --preview-window up --cycle',
  '--bind ctrl-a:select-all+accept,change:first --with-shell "bash -c"',
])('--inherit-looks takes all of %s', defaults => {
  expect(parse('--inherit-looks', defaults)).toEqual(parse(`--inherit-looks ${defaults}`, ''));
});

test('the defaults override what stands before --inherit-looks, and yield to what follows it', () => {
  const options = parse('--pointer a --inherit-looks --marker a', '--pointer b --marker b');
  expect(options).toMatchObject({pointer: 'b', marker: 'a'});
});
