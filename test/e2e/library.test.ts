import {expect, test} from 'vitest';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';
import {projectPath} from '../support/scratch.js';

const example = name => `node '${projectPath(`examples/${name}.js`)}'`;
const program = body => ({'main.mjs': `import {find} from '${projectPath('dist/library/index.js')}';\n${body}`});

test('the match example ranks and marks', async () => {
  expect((await runWithoutTerminal(`${example('match')} 'sao p'`)).stdout).toMatch(
    /^\[S\]\[ã\]\[o\] \[P\]aulo, Brazil\n/,
  );
});

test('the prompt example asks below the cursor, ignores $FZF_DEFAULT_OPTS, and goes on', async () => {
  const run = runInTerminal(example('prompt'), {
    env: {FZF_DEFAULT_OPTS: '--no-such-option', CI: 'true'},
    size: [90, 12],
  });
  await run.waitFor('Answers the web');
  await run.press('down', 'tab', 'tab', 'enter');
  expect(await run.ending()).toMatchObject({
    status: 0,
    stdout: 'Restarting ports 2525, 9200\n',
    screen: [],
    leftOn: [],
  });
});

test('the Ink example picks inside its own frame', async () => {
  const run = runInTerminal(`${example('ink-app')} >/dev/tty`);
  await run.waitFor(/│Pick a colour[^]*│ +6\/6/);
  run.type('mag');
  await run.waitFor('1/6');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, screen: ['You picked magenta.'], leftOn: []});
});

test('find can be called again, and a signal closes it', async () => {
  const files = program(`
    const first = await find(['a\\nb', 'c\\0d'], {bind: {load: 'last+accept'}});
    const closer = new AbortController();
    const second = await find(['x'], {signal: closer.signal, bind: {load: () => closer.abort()}});
    console.log(JSON.stringify([first.selected, second.aborted]));`);
  const ending = await runInTerminal('node main.mjs', {files}).ending();
  expect(ending).toMatchObject({status: 0, stdout: '[["c\\u0000d"],true]\n', leftOn: []});
});

test.for([
  {call: `find(['a'], {bind: {load() { throw new Error('from a binding'); }}})`, error: 'from a binding'},
  {call: `find((async function* () { yield 'a'; throw new Error('from the items'); })())`, error: 'from the items'},
  {call: `find([{}])`, error: 'the text of item 0 is not a string'},
  {call: `find(['a'], {bind: 'enter:become(true)'})`, error: 'become'},
  {call: `find(['a'], {mutli: true})`, error: 'multi'},
])('$call rejects, and gives the terminal back', async ({call, error}) => {
  const files = program(`await ${call}.catch(error => console.log(error.message));`);
  const ending = await runInTerminal('node main.mjs', {files}).ending();
  expect(ending).toMatchObject({status: 0, stdout: expect.stringContaining(error), leftOn: []});
});

test('SIGTERM still ends the program, after the terminal is restored', async () => {
  const files = program(
    `await find(['a'], {preview: () => (process.kill(process.pid, 'SIGTERM'), '')}); setTimeout(() => {}, 60_000);`,
  );
  expect(await runInTerminal('node main.mjs', {files}).ending()).toMatchObject({status: 143, leftOn: []});
});
