import {expect, test} from 'vitest';
import {runInTerminal} from '../support/run.js';

const files = {record: '#!/bin/sh\nprintf "[%s]" "$@" >~/args\n', fail: '#!/bin/sh\nexit 3\n'};
const size = [80, 10];
const finder = `printf '%s\\n' -a "b c'" | inkling -m --bind 'ctrl-o:edit+change-prompt(back> ),enter:edit-or-accept'`;

test.for([
  {env: {EDITOR: "~/record -c 'set nu'"}, gets: "[-c][set nu][./-a][b c']"},
  {env: {VISUAL: '~/record visual', EDITOR: 'false'}, gets: "[visual][./-a][b c']"},
  {env: {VISUAL: '', EDITOR: 'echo "${2}" >~/args #', SHELL: '/bin/false'}, gets: "b c'\n"},
])('edit runs $env as git would, and comes back', async ({env, gets}) => {
  const run = runInTerminal(finder, {files, size, env});
  await run.waitFor('2/2');
  await run.press('shift-tab', 'shift-tab', 'ctrl-o');
  await run.waitFor('back>');
  expect(await run.beside('cat args')).toBe(gets);
});

test.for([
  {key: 'ctrl-o', editor: './fail', says: 'the editor fail ended with status 3'},
  {key: 'ctrl-o', editor: 'nosuch -w', says: 'cannot run the editor nosuch: no such program'},
  {key: 'enter', editor: 'nosuch', says: 'cannot run the editor nosuch: no such program'},
])('after $key with the editor $editor, the finder says "$says"', async ({key, editor, says}) => {
  const run = runInTerminal(`${finder} >/dev/tty`, {files, size, env: {EDITOR: editor}});
  await run.waitFor('2/2');
  await run.press(key);
  await run.waitFor(says);
  await run.press('esc');
  expect(await run.ending()).toMatchObject({status: 130, leftOn: []});
});

test.for([
  {editor: './record', output: '', ending: {status: 0, stdout: '-a\n'}},
  {editor: './record', output: '>/dev/tty; cat args', ending: {status: 0, stdout: '[./-a]'}},
  {
    editor: './fail',
    output: '>/dev/tty',
    ending: {status: 3, stderr: 'inkling: the editor fail ended with status 3\n'},
  },
])('edit-or-accept with $editor and "$output" ends in $ending', async ({editor, output, ending}) => {
  const run = runInTerminal(`${finder} ${output}`, {files, size, env: {EDITOR: editor}});
  await run.waitFor('2/2');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({...ending, leftOn: []});
});
