import {expect, test} from 'vitest';
import {runInTerminal} from '../support/run.js';

test('the palette filters the keys and runs one, and closes without a trace', async () => {
  const run = runInTerminal(`seq 3 | inkling --bind 'ctrl-r:reload(seq 9)' --describe 'ctrl-r:Count further'`, {
    size: [80, 8],
  });
  await run.waitFor('3/3');
  const finder = run.screen();
  await run.press('f1');
  await run.waitFor(/ctrl-r +Count further/);
  await run.press('x', 'esc');
  await run.waitFor('3/3');
  expect(run.screen()).toEqual(finder);
  await run.press('f1', ...'further', 'enter');
  await run.waitFor('9/9');
});

test('the palette has room above a short finder, and gives it back', async () => {
  const run = runInTerminal('seq 3 | inkling --height 5', {size: [80, 24]});
  await run.waitFor('3/3');
  await run.press('f1');
  await run.waitFor(/Keys(.*\n){15}╰/);
  await run.press('esc');
  await run.waitFor('3/3');
  expect(run.screen()).toHaveLength(5);
});

test('a binding of F1 takes the place of the palette', async () => {
  const run = runInTerminal('seq 9 | inkling --bind f1:accept');
  await run.waitFor('9/9');
  await run.press('f1');
  expect(await run.ending()).toMatchObject({status: 0, stdout: '1\n'});
});

test('confirm lets its chain go on only after y', async () => {
  const run = runInTerminal(`seq 9 | inkling --bind 'enter:confirm(Sure?)+accept'`);
  await run.waitFor('9/9');
  await run.press('enter');
  await run.waitFor('Sure?');
  await run.press('enter', 'up', 'enter', 'y');
  expect(await run.ending()).toMatchObject({status: 0, stdout: '2\n'});
});
