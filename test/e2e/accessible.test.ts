// No screen reader runs in the tests. They check what one would be given: the rows, and the row that has the cursor.
import {expect, test} from 'vitest';
import {runInTerminal} from '../support/run.js';
import {projectPath} from '../support/scratch.js';

const size = [90, 24];
const FRUIT = "printf '%s\\n' apple pear plum";

function cursorRow(run) {
  const {cursor, screen} = run.view();
  const [column, row] = cursor?.split(',').map(Number) ?? [];
  return {whole: screen[row]?.trim().replace(/ +/g, ' '), rest: screen[row]?.slice(column)};
}

const restsOn = (run, text) => run.until(`the cursor on ${text}`, () => cursorRow(run).rest?.startsWith(text) === true);
const expectUndecorated = run => expect(run.screen().join('\n')).not.toMatch(/[^ -~\n]|[-|+]{3}|\| *$/m);

for (const {options, key} of [
  {options: '', key: 'up'},
  {options: '--reverse --height 20', key: 'down'},
  {options: '--layout reverse-list --gap --margin 1', key: 'down'},
  {options: "--style full --border --header Fruit --preview 'seq 99' --pointer ▶", key: 'up'},
]) {
  test(`the cursor rests on the current item, alone on its row, under "${options}"`, async () => {
    const run = runInTerminal(`${FRUIT} | inkling --accessible ${options}`, {size});
    await restsOn(run, 'apple');
    await run.press(key);
    await restsOn(run, 'pear');
    expect(cursorRow(run).whole).toBe('> pear');
    expectUndecorated(run);
    await run.press('enter');
    expect(await run.ending()).toMatchObject({stdout: 'pear\n', leftOn: []});
  });
}

test('the cursor follows the list as it scrolls, and is in the query while nothing matches', async () => {
  const run = runInTerminal('seq 500 | inkling --accessible --bind end:last');
  await run.waitFor('500/500');
  await run.press('end');
  await restsOn(run, '500');
  await run.press('x');
  await run.waitFor(' 0/500');
  expect(cursorRow(run)).toEqual({whole: '> x', rest: ''});
});

test('the cursor rests on the first row of an item that has several', async () => {
  const run = runInTerminal("printf 'one\\ntwo\\0three\\nfour\\0' | inkling --accessible --read0");
  await restsOn(run, 'one');
  await run.press('up');
  await restsOn(run, 'three');
});

test('the selection is said in words', async () => {
  const run = runInTerminal(`${FRUIT} | inkling --accessible --multi=2 --bind space:toggle`);
  await run.waitFor('3/3, 0 of 2 selected');
  await run.press('space');
  await run.waitFor('3/3, 1 of 2 selected');
  expect(cursorRow(run).whole).toBe('> selected apple');
});

test('while the input and the preview load, a word says so and no spinner is drawn', async () => {
  const run = runInTerminal("inkling --accessible --preview 'echo begun; sleep 99' < <(echo a; sleep 99)");
  await run.waitFor('begun');
  expect(run.screen().map(row => row.trim())).toEqual(expect.arrayContaining(['1/1, loading', 'begun']));
});

test("a border's label stays", async () => {
  const run = runInTerminal(`${FRUIT} | inkling --accessible --border --border-label Fruit`);
  expect((await run.waitFor('apple'))[0]).toBe('Fruit');
});

test("the cursor goes to the palette's entry and to a question", async () => {
  const bindings = "--bind 'ctrl-x:confirm(Really?)+accept' --describe 'ctrl-x:Ask first'";
  const run = runInTerminal(`${FRUIT} | inkling --accessible --multi ${bindings}`, {size});
  await restsOn(run, 'apple');
  await run.press('f1', ...'ask');
  await restsOn(run, 'ctrl-x');
  expectUndecorated(run);
  await run.press('enter');
  await restsOn(run, 'Really?');
  expect(cursorRow(run).whole).toBe('Really?');
  expectUndecorated(run);
});

const files = {'a.txt': 'first needle\n', 'b.txt': 'second needle\nsecond thread\n'};

for (const {command, env, first, second, shows} of [
  {command: 'files --accessible', first: 'a.txt', second: 'b.txt', shows: 'hidden on'},
  {command: 'files', env: {FZF_DEFAULT_OPTS: '--accessible'}, first: 'a.txt', second: 'b.txt', shows: 'second needle'},
  {command: 'grep --accessible second', first: 'b.txt:1', second: 'b.txt:2', shows: 'word off'},
  {command: 'menu --accessible tea coffee', first: 'tea', second: 'coffee', shows: 'space toggle'},
]) {
  test(`${command} is accessible${env ? ' by the default options' : ''}`, async () => {
    const run = runInTerminal(`inkling ${command}`, {files, env, size});
    await run.waitFor('2/2');
    await restsOn(run, first);
    const before = cursorRow(run).rest;
    await run.press('tab');
    await run.waitFor('1 selected');
    if (command.startsWith('menu')) await run.press('down');
    await run.until('the cursor to move', () => cursorRow(run).rest !== before);
    await restsOn(run, second);
    expect(cursorRow(run).whole).toMatch(/^> \w/);
    expect((await run.waitFor(shows)).map(row => row.trim().replace(/ +/, ' '))).toContain(`selected ${before}`);
    expectUndecorated(run);
  });
}

test('INK_SCREEN_READER turns it on for find', async () => {
  const main = `import {find} from '${projectPath('dist/library/index.js')}'; await find(['tea', 'coffee']);`;
  const run = runInTerminal('node main.mjs', {files: {'main.mjs': main}, env: {INK_SCREEN_READER: 'true'}});
  await restsOn(run, 'tea');
  expectUndecorated(run);
});
