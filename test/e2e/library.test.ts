import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {build} from 'esbuild';
import {expect, test} from 'vitest';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';
import {projectPath} from '../support/scratch.js';

const example = name => `node '${projectPath('scripts/run-example.js')}' ${name}`;
const program = body => ({'main.mjs': `import {find} from '${projectPath('dist/library/index.js')}';\n${body}`});

test('the match example ranks and marks', async () => {
  expect((await runWithoutTerminal(`${example('match')} 'sao p'`)).stdout).toMatch(
    /^\[S\]\[ã\]\[o\] \[P\]aulo, Brazil\n/,
  );
});

test('the prompts example ignores $FZF_DEFAULT_OPTS, refuses a choice, and leaves a line for each answer', async () => {
  const run = runInTerminal(example('prompts'), {
    env: {FZF_DEFAULT_OPTS: '--no-such-option', CI: 'true'},
    size: [90, 12],
  });
  await run.waitFor('Where to?');
  await run.press('down', 'enter');
  await run.waitFor('Answers the web');
  await run.press('tab', 'tab', 'enter');
  await run.waitFor('[Only one at a time');
  await run.press('up', 'tab', 'enter');
  await run.waitFor('Deploy now?');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({
    status: 0,
    stdout: 'Deploying api to production\n',
    screen: ['Where to? production', 'Which services? api', 'Deploy now? yes'],
    leftOn: [],
  });
});

test('keys that are typed ahead answer the next questions', async () => {
  const run = runInTerminal(example('prompts'));
  await run.waitFor('Where to?');
  run.type('dev\rmail\ry\r');
  expect(await run.ending()).toMatchObject({status: 0, stdout: 'Deploying mailer to development\n'});
});

test('the palette example runs the command that was typed in one burst', async () => {
  const run = runInTerminal(`${example('palette')} >/dev/tty 2>&1`);
  await run.waitFor(/ Commands [^]*9 of 9[^]*File: Open +ctrl-o/);
  run.type('gitsw\r');
  expect(await run.ending()).toMatchObject({status: 0, screen: ['Ran Git: Switch branch'], leftOn: []});
});

test('an Enter that was typed before an Ink program started is still Enter', async () => {
  const run = runInTerminal(
    `echo ready >/dev/tty; until [ -e go ]; do sleep 0.02; done; ${example('palette')} >/dev/tty 2>&1`,
  );
  await run.waitFor('ready');
  run.type('split\r');
  await run.waitFor('split');
  writeFileSync(join(run.scratch.cwd, 'go'), '');
  expect((await run.ending()).screen.at(-1)).toBe('Ran View: Split editor');
});

test('the mentions example completes a file, and sends the message', async () => {
  const run = runInTerminal(`${example('mentions')} >/dev/tty 2>&1`, {files: {'notes.md': '', 'src/main.ts': ''}});
  await run.waitFor('Write a message');
  run.type('see @');
  await run.waitFor('notes.md');
  run.type('main\r');
  await run.waitFor('> see @src/main.ts');
  run.type('now\r');
  await run.waitFor('Sent: see @src/main.ts now');
  await run.press('esc');
  expect(await run.ending()).toMatchObject({status: 0, leftOn: []});
});

test('the search example outlives an error of its server, and keeps marks from query to query', async () => {
  const run = runInTerminal(`${example('search')} >/dev/tty 2>&1`, {size: [90, 20]});
  await run.waitFor('npm install color-parser');
  run.type('json\t!');
  await run.waitFor('[The server answered 500]');
  run.type('\x15log-pr\t\r');
  const {status, screen} = await run.ending();
  expect([status, screen.at(-1)]).toEqual([0, 'Chosen: json-parser, log-printer']);
});

test('find waits for the list of the query that was typed', async () => {
  const files = program(`
    const {existsSync} = await import('node:fs');
    async function list(query) {
      while (query !== '' && !existsSync('go')) await new Promise(resolve => setTimeout(resolve, 10));
      return ['for ' + query];
    }
    console.log((await find(list)).selected[0]);`);
  const run = runInTerminal('node main.mjs', {files});
  await run.waitFor('for');
  run.type('xyz\r');
  await run.waitFor('> xyz');
  await run.beside('touch go');
  expect(await run.ending()).toMatchObject({status: 0, stdout: 'for xyz\n'});
});

test('a one-file bundle works away from the package, with a delimiter that is an expression', async () => {
  const contents = `import {find, match} from '${projectPath('dist/library/index.js')}';
    const options = {delimiter: '\\\\d{2}|xy', nth: 2};
    const {selected} = await find(['cd12ab', 'ab12cd'], {...options, query: 'cd', select1: true});
    console.log(selected[0], match(['cd12ab', 'ab12cd'], 'cd', options).length);`;
  const {outputFiles} = await build({
    stdin: {contents, resolveDir: projectPath('')},
    ...{bundle: true, write: false, platform: 'node', format: 'esm'},
    // What any bundle of Ink needs.
    banner: {
      js: `import {createRequire as makeRequire} from 'node:module'; const require = makeRequire(import.meta.url);`,
    },
    alias: {'react-devtools-core': 'node:util'},
  });
  const outcome = runWithoutTerminal('node bundle.mjs', {files: {'bundle.mjs': outputFiles[0].text}});
  expect(outcome).toEqual({status: 0, stdout: 'ab12cd 1\n', stderr: ''});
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
  {call: `find(['a'], {bind: {'ctrl-r': 'reload(ls)'}})`, error: 'reload is an action of the command only'},
  {call: `find(Promise.reject(new Error('from a promise')))`, error: 'from a promise'},
  {call: `find({a: 1})`, error: 'the items must be an array'},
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
