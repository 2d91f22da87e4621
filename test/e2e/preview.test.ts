import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal} from '../support/run.js';

test('a held key starts few slow previews, ends on the newest and leaves none behind', async () => {
  const preview = 'echo {} >> started; [ {} = 41 ] || sleep 600; echo item {}';
  const run = runInTerminal(`seq 100 | inkling --sync --preview '${preview}'`);
  await run.waitFor('Loading ..');
  run.type('\x1b[A'.repeat(40));
  await run.waitFor('item 41');
  expect(readFileSync(join(run.scratch.cwd, 'started'), 'utf8')).toBe('1\n41\n');
  await run.until('sleep to be killed', () => run.processes().every(({name}) => name !== 'sleep'));
});

test('keys work beside an endless preview, which ends with the finder', async () => {
  const run = runInTerminal(`seq 20 | inkling --preview 'yes {}'`);
  await run.waitFor(/1\/\d{6}/);
  run.type('17');
  await run.waitFor(/│ 17 /);
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: '17\n', leftOn: []});
  await run.until('yes to be killed', () => run.processes().every(({name}) => name !== 'yes'));
});

test('a preview cannot move the cursor or change the modes of the terminal', async () => {
  const run = runInTerminal(`echo item | inkling --preview 'cat text'`, {
    files: {text: 'a\x1b[1;1Hb\x1b[?1049lc\x1bcd\x1b[5Ae\n'},
  });
  await run.waitFor(/│ abcde +│[^]*▌ item/);
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, leftOn: []});
});

test('a shell that cannot start is named in the window', async () => {
  const run = runInTerminal(`seq 3 | inkling --with-shell 'nosuch -c' --preview 'echo {}'`, {size: [100, 8]});
  expect((await run.waitFor('cannot run'))[1]).toContain('nosuch');
});

test('--preview-file centres the line that the fields name, and scrolls', async () => {
  const text = Array.from({length: 50}, (_, index) => `line ${index + 1}\n`).join('');
  const run = runInTerminal(`echo "30;it's.txt" | inkling -d ';' --preview-file='{2}:{1}'`, {
    files: {"it's.txt": text},
  });
  expect((await run.waitFor('25/50'))[6]).toContain(' 30 line 30');
  await run.press('shift-down');
  expect((await run.waitFor('26/50'))[5]).toContain(' 30 line 30');
});

test.skipIf(process.platform === 'darwin')('--preview-file goes from a pipe to a name that is not UTF-8', async () => {
  const name = `$'caf\\xe9.js'`;
  const run = runInTerminal(
    `mkfifo pipe; echo 'let a' > ${name}; printf '%s\\n' pipe ${name} | inkling --preview-file`,
  );
  await run.waitFor('Named pipe');
  await run.press('up');
  await run.waitFor('1 let a');
  expect(run.view().styles[1]).toContain('fg=133');
});

test('--preview-file draws an image with chafa', async context => {
  requirePrograms(context, 'chafa');
  const redPixel = Buffer.from('47494638376101000100800000ff00000000002c00000000010001000002024401003b', 'hex');
  const run = runInTerminal('echo red.gif | inkling --preview-file', {
    files: {'red.gif': redPixel},
    env: {COLORTERM: 'truecolor'},
  });
  await run.until('red cells', () => /[fb]g=#f[ef]0000/.test(Object.values(run.view().styles).join()));
});

test('the file preview has its title on the border, unless there is a label', async () => {
  const run = runInTerminal(`echo a.txt | inkling --preview-file --bind 'x:change-preview-label(mine)'`, {
    files: {'a.txt': 'text\n'},
    size: [100, 8],
  });
  await run.waitFor(/─ a\.txt · 5 bytes · \d{4}-\d\d-\d\d \d\d:\d\d ─/);
  await run.press('x');
  await run.waitFor('─mine─');
});
