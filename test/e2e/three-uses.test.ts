import {expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal} from '../support/run.js';

const files = {
  'notes/plan.md': 'ship the finder\n',
  "it's $HOME.txt": 'quoted safely\n',
  'app.js': 'const finder = 1;\n',
};

test('browsing files shows a preview, and enter becomes the editor', async () => {
  const editor = '#!/bin/sh\necho "editing $# file: $1"\n';
  const command = `PATH=$PWD/.bin:$PATH inkling --walker file --preview 'cat {}' --bind 'enter:become(vim {})'`;
  const run = runInTerminal(command, {files: {...files, '.bin/vim': editor}});
  await run.waitFor('3/3');
  run.type('plan');
  await run.waitFor('ship the finder');
  await run.press('ctrl-u');
  run.type('HOME');
  await run.waitFor('quoted safely');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: "editing 1 file: it's $HOME.txt\n", leftOn: []});
});

test('a ripgrep launcher searches anew at each key', async context => {
  requirePrograms(context, 'rg');
  const run = runInTerminal(`inkling --disabled --ansi --bind 'start,change:reload:rg --color=always -n {q} || true'`, {
    files,
  });
  await run.waitFor('3/3');
  run.type('finder');
  await run.waitFor('2/2');
  run.type(' =');
  await run.waitFor('1/1');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: 'app.js:1:const finder = 1;\n', leftOn: []});
});

test('a menu prints the choices in the order of selecting, inside a command substitution', async () => {
  const menu = `printf '%s\\n' cheese olives basil | inkling --multi --reverse --height 8 --header Toppings`;
  const run = runInTerminal(`echo "[$(${menu})]"`);
  await run.waitFor(/3\/3[^]*Toppings/);
  await run.press('down', 'down', 'tab', 'up', 'up', 'tab');
  await run.waitFor('3/3 (2)');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: '[basil\ncheese]\n', screen: [], leftOn: []});
});
