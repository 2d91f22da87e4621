import {expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';
import {withSlowReader} from '../support/slow-reader.js';

const LINES = 100_000;
const EVERYTHING = `seq ${LINES} | inkling --filter ''`;
const waitFor = (file: string) => `until [ -e ${file} ]; do sleep 0.02; done`;
const WAIT_FOR_GO = `const wait = setInterval(() => fs.existsSync('go') && clearInterval(wait), 10)`;

test('a reader that closes early gives a silent 141', () => {
  expect(runWithoutTerminal(`${EVERYTHING} | head -n 1; echo \${PIPESTATUS[1]}`)).toMatchObject({
    stdout: '1\n141\n',
    stderr: '',
  });
});

test('so does one that has gone when an item is accepted', async () => {
  const run = runInTerminal('seq 3 | inkling | true; exit ${PIPESTATUS[1]}');
  await run.waitFor('3/3');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 141, stderr: '', leftOn: []});
});

test.for([
  ['a plain pipe', ''],
  ['a pipe that a killed Node program left non-blocking', `node -e 'process.stdout; process.kill(process.pid, 9)';`],
])('a slow reader gets every byte through %s', ([, before], context) => {
  requirePrograms(context, 'perl');
  const {stdout} = runWithoutTerminal(withSlowReader(`${before} ${EVERYTHING}`));
  expect(stdout === Array.from({length: LINES}, (_, at) => `${at + 1}\n`).join('')).toBe(true);
});

test('--filter reads on from a pipe that a killed Node program left non-blocking, once it has found it empty', context => {
  requirePrograms(context, '/proc/self/fd');
  // The finder then reads as a stream, and only so comes to watch its input.
  const isWatched = `until grep -qs 'tfd: *0 ' /proc/$(cat pid 2>/dev/null)/fdinfo/*; do sleep 0.02; done`;
  const finder = `node -e 'process.stdin; process.kill(process.pid, 9)'; sh -c 'echo $$ >pid; exec inkling --filter a'`;
  expect(runWithoutTerminal(`(echo a1; ${isWatched}; echo a2) | (${finder})`).stdout).toBe('a1\na2\n');
});

test('a failed write is status 2 with one line', context => {
  requirePrograms(context, '/dev/full');
  expect(runWithoutTerminal(`${EVERYTHING} >/dev/full`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^.*cannot write the output: .*no space left on device\n$/),
  });
});

test('a Node program that feeds the finder does not end its raw mode', async () => {
  const run = runInTerminal(
    `node -e "console.log('a'); ${WAIT_FOR_GO}" 2>/dev/tty | inkling --bind 'load:change-header:done'`,
  );
  await run.waitFor('1/1');
  await run.beside('touch go');
  await run.waitFor('done');
  await run.press('x');
  await run.waitFor('0/1');
  await run.press('ctrl-c');
  expect(await run.ending()).toMatchObject({status: 130, leftOn: []});
});

test('inkling does not end the raw mode of the next program in the pipeline', async () => {
  // More than a pipe holds, so `started` appears only once inkling is reading.
  const producer = `(seq ${LINES}; touch started; ${waitFor('go')}) | inkling --filter 9999 2>/dev/tty`;
  const consumer = `${waitFor('started')}; stty raw </dev/tty; stty -g </dev/tty; touch go; cat >/dev/null; stty -g </dev/tty`;
  const [before, after] = (await runInTerminal(`${producer} | (${consumer})`).ending()).stdout.split('\n');
  expect(after).toBe(before);
});

test('a Node program after the finder gets the choice, and leaves the terminal as it was', async () => {
  const run = runInTerminal(
    `seq 3 | (${waitFor('up')}; inkling) | node -e "fs.writeFileSync('up', ''); process.stdin.pipe(process.stdout)" 2>/dev/tty`,
  );
  await run.waitFor('3/3');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: '1\n', leftOn: []});
});

test('CI, DEV, NODE_ENV and FORCE_COLOR change nothing, and reach children as they are', async () => {
  const env = {CI: 'true', DEV: 'true', NODE_ENV: 'development', FORCE_COLOR: '0', INK_SCREEN_READER: 'true'};
  const [plain, unusual] = await Promise.all(
    [{}, env].map(async variables => {
      const run = runInTerminal(`seq 3 | inkling --border --bind 'enter:become:echo "$NODE_ENV"'`, {env: variables});
      await run.waitFor('  3/3');
      run.resize(40, 9);
      await run.waitFor(/^╭─{38}╮(\n.*){6}\n│ > +│\n╰─+╯$/);
      const {screen, styles} = run.view();
      await run.press('enter');
      return {...(await run.ending()), screen, styles};
    }),
  );
  expect(plain.stdout).toBe('\n');
  expect(unusual).toEqual({...plain, stdout: 'development\n'});
});
