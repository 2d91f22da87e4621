import {describe, expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal} from '../support/run.js';

const files = {
  'work/a:1:b.txt': 'first\nthe -v Flag: on\nlast\n',
  'work/other.txt': 'one flag\nanother flag\n$(touch ran)\n',
  editor: '#!/bin/sh\nprintf "[%s]" "$@" > ~/edited\n',
};
const size = [120, 14];
const WITHOUT_RG =
  'mkdir bin; for name in inkling node env sh bash grep tr awk basename; do ln -s "$(command -v $name)" bin; done; ';

describe.for([
  {searcher: 'rg', start: 'cd work; inkling grep'},
  {searcher: 'grep', start: `${WITHOUT_RG} cd work; PATH=~/bin inkling grep`},
])('with $searcher', ({searcher, start}) => {
  test('the query is neither an option nor a command, and enter prints the place', async context => {
    requirePrograms(context, searcher);
    const run = runInTerminal(`${start} '\\$\\(touch ran'; test ! -e ran`, {files, size});
    await run.waitFor(new RegExp(`${searcher}> .* 1/1`));
    await run.press('ctrl-u');
    run.type('-v');
    await run.waitFor(/a:1:b.txt:2:5:the -v[^]*last/);
    await run.press('enter');
    expect(await run.ending()).toMatchObject({status: 0, stdout: 'a:1:b.txt:2:5:the -v Flag: on\n', leftOn: []});
  });

  test('a half-typed expression shows its error, and a capital makes case matter', async context => {
    requirePrograms(context, searcher);
    const run = runInTerminal(`${start} flag`, {files, size});
    await run.waitFor('3/3');
    await run.press('ctrl-u');
    run.type('(Flag');
    await run.waitFor(/unclosed group|Unmatched \(|not balanced/);
    run.type(')');
    await run.waitFor(/^(?![^]*(unclosed|Unmatched|balanced))[^]* 1\/1/);
    expect(run.screen().join('\n')).toContain('the -v Flag');
  });
});

test('ctrl-t filters the results, each mode keeps its query, and on a terminal enter opens the editor', async () => {
  const run = runInTerminal('cd work; EDITOR=~/editor inkling grep flag >/dev/tty; cat ~/edited', {files, size});
  await run.waitFor('3/3');
  await run.press('ctrl-t');
  await run.waitFor(/fuzzy> +3\/3/);
  run.type('anot');
  await run.waitFor(/fuzzy> anot +1\/3/);
  await run.press('ctrl-t');
  await run.waitFor(/> flag +3\/3/);
  await run.press('ctrl-t');
  await run.waitFor(/fuzzy> anot +1\/3/);
  await run.press('enter');
  expect(await run.ending()).toMatchObject({stdout: '[+2][other.txt]'});
});
