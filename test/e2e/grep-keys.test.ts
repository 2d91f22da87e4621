import {expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal} from '../support/run.js';

const files = {
  'work/.git/HEAD': '',
  'work/.gitignore': 'out/\n',
  'work/.hidden': 'a.c\n',
  'work/out/made.js': 'a.c\n',
  'work/src/b:1:"é.txt': 'one abc\n\té A.C\nanother a.cs\n',
  record: '#!/bin/sh\nprintf "[%s]" "$@" >~/args\n',
};
const NAME = 'src/b:1:"é.txt';
const size = [100, 24];

async function grep(rest = '', settings = {}) {
  const run = runInTerminal(`cd work; inkling grep a.c ${rest}`, {files, size, ...settings});
  await run.waitFor(/ [1-9]\/[1-9] .*\n[^]* · /);
  return run;
}

test.for([
  {key: 'alt-r', on: '● literal', off: '○ literal', count: 3},
  {key: 'alt-w', on: '● word', off: '○ word', count: 3},
  {key: 'alt-c', on: '● case', off: '○ case', count: 3},
  {key: 'alt-h', on: '○ hidden', off: '● hidden', count: 3},
  {key: 'alt-i', on: '● ignored', off: '○ ignored', count: 5},
])('$key searches again, shows "$on", and goes back', async ({key, on, off, count}) => {
  const run = await grep();
  await run.press(key);
  await run.waitFor(new RegExp(`${count}/${count}[^]*${key} ${on}`));
  await run.press(key);
  await run.waitFor(new RegExp(`4/4[^]*${key} ${off}`));
});

test('a capital turns case on, and alt-c then turns it off', async () => {
  const run = await grep();
  run.type('\x15A.C');
  await run.waitFor(/1\/1[^]*● case/);
  await run.press('alt-c');
  await run.waitFor(/4\/4[^]*○ case/);
});

test.for([
  {keys: ['tab', 'tab'], prints: `${NAME}:1:5:one abc\n${NAME}:2:5:\té A.C\n`},
  {keys: ['alt-w', 'alt-r', 'alt-a'], prints: `${NAME}:2:5:\té A.C\n`},
  {keys: ['alt-c', 'alt-a'], prints: `${NAME}:1:5:one abc\n${NAME}:3:9:another a.cs\n`},
])('after $keys, enter prints each marked result', async ({keys, prints}) => {
  const run = await grep('src');
  await run.press(...keys, 'enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: prints, leftOn: []});
});

test('ctrl-t filters the results, and each mode keeps its query', async () => {
  const run = await grep('>/dev/tty; cat ~/args', {env: {EDITOR: '~/record'}});
  await run.press('ctrl-t');
  await run.waitFor(/fuzzy> +4\/4/);
  run.type('anot');
  await run.waitFor(/fuzzy> anot +1\/4/);
  await run.press('alt-i');
  await run.waitFor(/fuzzy> anot +1\/5/);
  await run.press('ctrl-t');
  await run.waitFor(/> a\.c +5\/5/);
  await run.press('ctrl-t', 'enter');
  expect(await run.ending()).toMatchObject({stdout: `[+3][${NAME}]`, leftOn: []});
});

test('ctrl-o opens the editor, and comes back to fresh results with the pointer in its place', async () => {
  const run = await grep('src', {env: {EDITOR: `sed -i.old -e '2s/A.C/gone/' "$2"; rm "$2".old #`}});
  await run.press('down', 'ctrl-o');
  await run.waitFor(/2\/2[^]*é gone/);
  await run.press('enter');
  expect((await run.ending()).stdout).toBe(`${NAME}:3:9:another a.cs\n`);
});

test.for([
  {keys: ['down'], tells: '[expand("%"), line("."), col(".")]', is: [NAME, '2', '5']},
  {
    keys: ['alt-a'],
    tells: 'map(getqflist(), "bufname(v:val.bufnr) . v:val.lnum . v:val.col . v:val.text") + [col(".")]',
    is: [`${NAME}15one abc`, `${NAME}25é A.C`, `${NAME}39another a.cs`, '5'],
  },
])('after $keys, enter takes Vim to the results, and leaves no file', async ({keys, tells, is}, context) => {
  requirePrograms(context, 'vim');
  const run = await grep('src >/dev/tty; cat ../told; ls "$TMPDIR"', {env: {EDITOR: 'vim -N -u NONE -i NONE -n'}});
  await run.press(...keys, 'enter');
  await run.waitFor(/^~ *\n~ *$/m);
  run.type(`:call writefile(${tells}, "../told") | qall\r`);
  expect(await run.ending()).toMatchObject({status: 0, stdout: `${is.join('\n')}\n`});
});

test('ctrl-f and ctrl-b page the preview, and ctrl-/ hides it', async () => {
  const text = Array.from({length: 60}, (_, index) => `row ${index + 2}`).join('\n');
  const run = await grep('', {files: {'work/a': `abc\n${text}`}});
  await run.press('ctrl-f');
  await run.waitFor(/^(?![^]*row 2\b)[^]*row 15/);
  await run.press('ctrl-b');
  await run.waitFor(/ 2 row 2\b/);
  await run.press('ctrl-/');
  await run.waitFor(/^(?![^]*row )/);
});

test('alt-g in files searches its folder, and both enter and esc come back without printing', async () => {
  const run = runInTerminal('cd work; inkling files src', {files, size, env: {EDITOR: '~/record'}});
  for (const key of ['enter', 'esc']) {
    await run.waitFor('one level');
    await run.press('alt-g');
    await run.waitFor(/(rg|grep)> search src/);
    run.type('a.c');
    await run.waitFor('3/3');
    await run.press(key);
  }
  await run.waitFor('one level');
  await run.press('esc');
  expect(await run.ending()).toMatchObject({status: 130, stdout: '', stderr: '', leftOn: []});
  expect(await run.beside('cat args')).toBe(`[+1][${NAME}]`);
});
