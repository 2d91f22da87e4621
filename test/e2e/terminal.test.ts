import {readdirSync} from 'node:fs';
import {describe, expect, test, vi} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';
import type {TerminalRun} from '../support/terminal-run.js';

/** The finder, with its process id in the file `pid`. */
const FINDER = `sh -c 'echo $$ >pid; exec inkling "$@"' sh`;
const SHELL = `PS1='$ ' bash --norc -i </dev/tty >/dev/tty 2>&1`;
const RESTORED = {stderr: '', screen: ['before'], leftOn: []};

/** Changes what the emulator sends by itself: its replies are all that hold a `CSI … R` or `CSI … $y`. */
function interceptReplies(run: TerminalRun, onReply: (send: () => void) => void) {
  const type = run.type.bind(run);
  vi.spyOn(run, 'type').mockImplementation(text =>
    /^\x1b\[.*[Ry]$/.test(text) ? onReply(() => type(text)) : type(text),
  );
}

test.for([
  {after: 'accepting', key: 'enter', status: 0},
  {after: 'ctrl-c', key: 'ctrl-c', height: '--height=5', status: 130},
  {after: 'SIGINT', signal: 'INT', status: 130},
  {after: 'SIGTERM', signal: 'TERM', height: '--height=5', status: 130},
  {after: 'SIGHUP', signal: 'HUP', status: 130},
])('after $after the terminal is back, and no child or file is left', async ({key, signal, status, height = ''}) => {
  const run = runInTerminal(
    `echo before >/dev/tty; seq 3 | ${FINDER} ${height} --preview 'cat {f}; echo up; sleep 99'`,
  );
  await run.waitFor('up');
  await (key ? run.press(key) : run.beside(`kill -${signal} $(cat pid)`));
  expect(await run.ending()).toMatchObject({status, ...RESTORED});
  await run.until('no child', () => run.processes().length === 0);
  expect(readdirSync(run.scratch.tmp)).toEqual([]);
});

describe.for(['--no-height', '--height=5'])('with %s the terminal comes back', height => {
  test('after an exception', async () => {
    const files = {'fault.cjs': `process.on('SIGUSR2', () => {throw new Error('planted')})`};
    const run = runInTerminal(`echo before >/dev/tty; seq 3 | NODE_OPTIONS='-r ./fault.cjs' ${FINDER} ${height}`, {
      files,
    });
    await run.waitFor('3/3');
    await run.beside('kill -USR2 $(cat pid)');
    expect(await run.ending()).toMatchObject({...RESTORED, status: 2, stderr: expect.stringContaining('planted')});
  });

  test('for ctrl-z in a script, and the finder returns with fg', async () => {
    const run = runInTerminal(SHELL, {files: {pick: `#!/bin/sh\necho got $(seq 3 | inkling ${height})`}});
    await run.waitFor('$');
    run.type('./pick\r');
    await run.waitFor('3/3');
    await run.press('ctrl-z');
    expect((await run.waitFor(/Stopped[^]*\$$/)).join()).not.toContain('3/3');
    expect(run.modesOn().filter(mode => mode !== 'bracketed paste')).toEqual([]);
    run.type('fg\r');
    await run.waitFor('3/3');
    await run.press('up', 'enter');
    await run.waitFor('got 2');
  });
});

test('ctrl-z does no harm where no shell can resume the finder', async () => {
  const run = runInTerminal('seq 3 | inkling');
  await run.waitFor('3/3');
  await run.press('ctrl-z', '2');
  await run.waitFor('1/3');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: '2\n', leftOn: []});
});

test('a terminal that is closed ends the finder and its children, even without SIGHUP', async context => {
  requirePrograms(context, 'setsid', '/proc/self/stat');
  const finder = `inkling --tty-default "$(tty)" --preview 'echo $$ >child; echo up; sleep 99'`;
  const run = runInTerminal(
    `echo $PPID >leader; seq 3 >list; setsid -w sh -c '"$@" <list; echo $? >status' sh ${finder}`,
  );
  await run.waitFor('up');
  await run.beside('kill -KILL $(cat leader)');
  const remains = () => run.beside('cat status; grep -s "^State:.[^Z]" /proc/$(cat child)/status');
  await expect.poll(remains, {timeout: 20_000}).toBe('130\n');
});

test('a terminal that never answers gets the finder all the same, and loses no key', async () => {
  const run = runInTerminal('echo before >/dev/tty; seq 30 | inkling --height 5');
  interceptReplies(run, () => {});
  await run.until('the question', () => run.modesOn().includes('mouse tracking'));
  run.type('2');
  await run.waitFor(/^before\n[^]*12\/30.*\n> 2$/);
  await run.press('enter');
  expect(await run.ending()).toMatchObject({stdout: '2\n', ...RESTORED});
});

test('a reply that is on its way at exit does not reach the next program', async () => {
  const run = runInTerminal(`seq 3 | inkling; echo next >/dev/tty; read -r line; echo "$line"`);
  const held: (() => void)[] = [];
  interceptReplies(run, send => held.push(send));
  await run.waitFor('3/3');
  await run.press('enter');
  for (const send of held) send();
  await run.waitFor('next');
  run.type('typed\r');
  expect(await run.ending()).toMatchObject({stdout: '1\ntyped\n'});
});

test('keys typed before the first frame are kept', async () => {
  const run = runInTerminal('until [ -e go ]; do sleep 0.02; done; seq 30 | inkling');
  run.type('27');
  await run.waitFor('27');
  await run.beside('touch go');
  await run.waitFor(/1\/30.*\n> 27$/);
});

test('bracketed paste stays on if it was on', async () => {
  const run = runInTerminal(String.raw`printf '\033[?2004h' >/dev/tty; seq 3 | inkling`);
  await run.waitFor('3/3');
  await run.press('enter');
  expect((await run.ending()).leftOn).toEqual(['bracketed paste']);
});

test('an old-style click finds its row under --height, after the screen has scrolled', async () => {
  const run = runInTerminal('seq 101 120 >/dev/tty; seq 3 | inkling --height 5 --bind left-click:accept', {
    size: [30, 8],
  });
  const row = (await run.waitFor(/▌ 3[^]*3\/3/)).indexOf('▌ 3');
  run.type(`\x1b[M $${String.fromCharCode(33 + row)}`);
  expect(await run.ending()).toMatchObject({status: 0, stdout: '3\n'});
});

test('under --height a resize leaves one finder, and the text above it', async () => {
  const run = runInTerminal('echo before >/dev/tty; seq 2 | inkling --height 4 --reverse', {size: [20, 8]});
  await run.waitFor('2/2');
  run.resize(24, 6);
  await run.waitFor(/^before\n>\n {2}2\/2 ─{17}\n▌ 1\n▌ 2$/);
});

test("what the input's producer wrote over the finder is gone when the input ends", async () => {
  const run = runInTerminal(
    '(seq 3; until [ -e go ]; do sleep 0.02; done; printf "denied\\n" >/dev/tty; echo 4) | inkling',
  );
  await run.waitFor('3/3');
  await run.beside('touch go');
  await run.waitFor(/^\n*▌ 4\n▌ 3\n▌ 2\n▌ 1\n {2}4\/4 ─+\n>$/);
});

test('without a terminal there is one line that says so', () => {
  expect(runWithoutTerminal('seq 3 | inkling')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^.*no terminal.*\n$/),
  });
});
