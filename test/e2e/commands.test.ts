import {readdirSync} from 'node:fs';
import {expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal} from '../support/run.js';
import {withSlowReader} from '../support/slow-reader.js';

/** The finder, with its process id in the file `pid`. */
const FINDER = `sh -c 'echo $$ >pid; exec inkling "$@"' sh`;
const hasChild = (run, wanted) => run.processes().some(({name}) => name === wanted);

test.skipIf(process.platform === 'darwin')('the walker finds odd names, and commands open them', async () => {
  const run = runInTerminal(`mkdir d; cd d; echo inside > $'caf\\xe9 \\'$(x)\\nb'
    inkling --preview 'cat {}' --bind 'enter:become(cat {} "$FZF_CURRENT_ITEM" "$(cat {f})")' </dev/tty`);
  await run.waitFor(/inside.*1\/1/s);
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: 'inside\n'.repeat(3), stderr: ''});
});

test('a preview can ask the terminal for its size, and write to /dev/stderr', async () => {
  const run = runInTerminal(`echo a | inkling --preview 'echo "size $(stty size </dev/tty)" >/dev/stderr'`);
  expect((await run.waitFor('size')).join()).toContain('size 12 60');
});

test.for([
  {action: 'execute(echo {*})', says: 'too long'},
  {action: 'become(echo {*})', says: 'too long'},
  {action: 'transform(echo {})', says: 'NUL'},
])('$action cannot start, says "$says", and the finder lives on', async ({action, says}) => {
  const run = runInTerminal(`(printf 'a\\0b\\n'; seq 150000) | inkling --sync --bind 'tab:${action}'`);
  await run.waitFor('150001/150001');
  await run.press('tab');
  await run.waitFor(says);
  await run.press('up', 'enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: '1\n', leftOn: []});
});

test.for(['execute', 'execute-silent', 'transform', 'bg-transform', 'reload'])(
  'SIGTERM during %s leaves no child, file or socket',
  async action => {
    const run = runInTerminal(
      `seq 3 | ${FINDER} --listen $TMPDIR/s.sock --bind 'tab:${action}(: {f}; sh -c "sleep 99; :"; :)'`,
    );
    await run.waitFor('3/3');
    await run.press('tab');
    await run.until('the command', () => hasChild(run, 'sleep'));
    await run.beside('kill $(cat pid)');
    expect(await run.ending()).toMatchObject({status: 130, leftOn: []});
    await run.until('no child', () => run.processes().length === 0);
    expect(readdirSync(run.scratch.tmp)).toEqual([]);
  },
);

test('a signal to --filter also ends the command that feeds it', async () => {
  const run = runInTerminal(`FZF_DEFAULT_COMMAND='sleep 99; :' ${FINDER} -f a </dev/tty`);
  await run.until('the command', () => hasChild(run, 'sleep'));
  await run.beside('kill $(cat pid)');
  expect((await run.ending()).status).toBe(143);
  await run.until('no child', () => run.processes().length === 0);
});

test("after become, the list's writer has ended, and a signal reaches the command", async () => {
  const command = 'trap "exit 9" TERM; echo waiting >/dev/tty; while :; do sleep 0.05; done';
  const run = runInTerminal(`yes | ${FINDER} --tail 5 --bind 'enter:become:${command}'`);
  await run.waitFor('5/5');
  await run.press('enter');
  await run.waitFor('waiting');
  await run.until('the writer to end', () => !hasChild(run, 'yes'));
  await run.beside('kill $(cat pid)');
  expect(await run.ending()).toMatchObject({status: 9, leftOn: []});
});

test('after become, a slow reader gets every byte, and a closed one is no error', async context => {
  requirePrograms(context, 'perl');
  const finder = `seq 900000 | inkling --sync -q 1 --bind 'start:become(yes)'`;
  const run = runInTerminal(`${withSlowReader(finder)} | head -c 300000 | wc -c`);
  expect(await run.ending()).toMatchObject({stdout: expect.stringMatching(/^ *300000\n/), stderr: ''});
});

test('two finders that are open together both get their query into the history', async () => {
  const files = {h: '\ufeffold\r\n'};
  const run = runInTerminal(
    `seq 3 | inkling --history h -q 1 --bind 'enter:execute(echo 2 | inkling --history h -q 2 --sync --bind start:accept)+accept'; cat h`,
    {files},
  );
  await run.waitFor('1/3');
  await run.press('enter');
  expect((await run.ending()).stdout).toBe('1\nold\n2\n1\n');
});

test('a web page cannot post actions, and a script can', async context => {
  requirePrograms(context, 'curl');
  const run = runInTerminal(`seq 3 | inkling --listen --bind 'start:execute-silent(echo $FZF_PORT >port)+put(2)'`);
  await run.waitFor('1/3');
  const post = words =>
    run.beside(`curl -s --noproxy '*' -o /dev/null -w '%{http_code}' 127.0.0.1:$(cat port) ${words}`);
  expect(await post(`-H 'Origin: null' -d abort`)).toBe('403');
  expect(await post('-d accept')).toBe('200');
  expect(await run.ending()).toMatchObject({status: 0, stdout: '2\n'});
});

test('the walker obeys ignore files only when asked to', async () => {
  const files = {'.gitignore': '*.log', 'a.log': '', 'b.txt': ''};
  const run = runInTerminal('inkling -f . </dev/tty | sort; inkling --walker file,ignore -f . </dev/tty | sort', {
    files,
  });
  expect((await run.ending()).stdout).toBe('.gitignore\na.log\nb.txt\n.gitignore\nb.txt\n');
});
