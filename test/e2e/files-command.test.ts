import {expect, test} from 'vitest';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';

const files = {
  'work/.git/HEAD': '',
  'work/.gitignore': 'built/\n',
  'work/built/out.js': '',
  'work/-notes.txt': 'remember the milk\n',
  'work/src dir/app.ts': 'export const answer = 42;\n',
  'beside.txt': '',
  editor: '#!/bin/sh\nprintf "[%s]" "$@" > ~/edited\necho changed > "$2"\n',
};
const size = [120, 14];

test('files lists what git does not ignore, whatever is piped in, and previews it', async () => {
  const run = runInTerminal('cd work; echo piped | inkling files', {
    files,
    size,
    env: {FZF_DEFAULT_COMMAND: 'echo no'},
  });
  await run.waitFor('4/4');
  run.type('app');
  await run.waitFor('export const answer = 42;');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: 'src dir/app.ts\n', leftOn: []});
});

test('alt-right enters a folder, alt-left goes up, and the paths work from the starting folder', async () => {
  const run = runInTerminal('cd work; inkling files', {files, size});
  await run.waitFor('4/4');
  run.type('dir/$');
  await run.waitFor('1/4');
  await run.press('alt-right');
  await run.waitFor('2/2');
  await run.press('alt-left');
  await run.waitFor('4/4');
  await run.press('alt-left');
  await run.waitFor('../beside.txt');
  run.type('beside.txt');
  await run.waitFor(/ 1\/\d/);
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: '../beside.txt\n'});
});

test('ctrl-o opens the editor and comes back to a fresh preview', async () => {
  const run = runInTerminal('cd work; VISUAL="$HOME/editor --wait" inkling files -- -q notes; cat ~/edited', {
    files,
    size,
  });
  await run.waitFor('remember the milk');
  await run.press('ctrl-o');
  await run.waitFor('changed');
  await run.press('esc');
  expect(await run.ending()).toMatchObject({stdout: '[--wait][./-notes.txt]'});
});

test('the printed options do the same as the command', async () => {
  const {stdout} = await runWithoutTerminal(
    `cd work; eval "inkling $(inkling files 'src dir' --print-options) -f app"`,
    {files},
  );
  expect(stdout).toBe('src dir/app.ts\n');
});

test('a folder that does not exist is named', async () => {
  expect(await runWithoutTerminal('inkling files nowhere')).toMatchObject({
    status: 2,
    stderr: 'inkling: nowhere is not a folder\n',
  });
});
