import {describe, expect, test} from 'vitest';
import {completeCommand, markedLine, RULES} from '../support/complete.js';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';

const rules = String.raw`
[[rule]]
name = "notes"
description = "My notes"
source = "cd notes && printf '%s: a note\\0' *"
options = ["--read0"]
extract = '^([^]*): a note'

[[rule.action]]
key = "ctrl-x"
description = "Remove"
run = 'cd notes && rm -- "$@"'
confirm = true
then = "reload"

[[rule.action]]
key = "ctrl-s"
description = "Record"
run = 'test -t 0 && test -t 1 && test -t 2 && printf "[%s]" "$@" >record && echo recorded && read -r _'

[[rule.action]]
key = "ctrl-e"
description = "Fail"
run = 'echo "no luck with $1" >&2; exit 3'

[[rule.action]]
key = "alt-q"
description = "Leave"
run = 'echo "leaving $1"; exit "${'$'}{STATUS:-7}"'
then = "exit"

[[rule]]
name = "elsewhere"
description = "Not here"
condition = "false"
source = "echo far"

[[rule]]
name = "undescribed"
command = ["box"]
regex = "never"
source = "echo near"

[[rule]]
name = "broken"
manual = true
source = "echo 'no such thing' >&2; exit 1"

[[rule]]
name = "processes"
command = ["kill"]
source = "echo own"`;

const files = {[RULES]: rules, 'notes/a b; touch ran': '', 'notes/keep': '', 'notes/two\nlines': ''};
const size = [110, 20];

describe('without a terminal', () => {
  for (const {command, prints, status = 0} of [
    {command: 'pick notes -- --filter keep', prints: 'keep\n'},
    {command: 'pick notes keep -- --select-1', prints: 'keep\n'},
    {command: 'pick notes -- --filter lines --print0 --no-print0', prints: 'two\nlines\n'},
    {command: 'pick notes -- --filter lines --print0 --print-query', prints: 'lines\0two\nlines\0'},
    {command: 'pick notes -- --filter zzz', prints: '', status: 1},
    {command: 'pick elsewhere -- --select-1', prints: 'far\n'},
    {command: 'pick undescribed -- --select-1', prints: 'near\n'},
    {command: 'pick files -- --filter notes/keep', prints: 'notes/keep\n'},
    {command: 'pick variables -- --filter XDG_CACHE_HOME', prints: '$XDG_CACHE_HOME\n'},
    {command: 'pick --list | grep -v containers | xargs', prints: 'notes files grep hosts processes variables\n'},
  ]) {
    test(`${command} prints ${JSON.stringify(prints)}`, () =>
      expect(runWithoutTerminal(`inkling ${command}`, {files})).toEqual({status, stdout: prints, stderr: ''}));
  }

  for (const {command, says} of [
    {command: 'pick nots', says: 'unknown picker: nots (did you mean notes?)'},
    {command: 'pick notes a b', says: 'unexpected argument: b'},
    {command: 'pick broken -- --filter x', says: 'the source of broken failed: no such thing'},
    {command: 'pick editor', says: 'the rule editor has no source'},
  ]) {
    test(`${command} says ${says}`, () =>
      expect(runWithoutTerminal(`inkling ${command}`, {files})).toEqual({
        status: 2,
        stdout: '',
        stderr: `inkling: ${says}\n`,
      }));
  }

  test('a rule without a description takes the place of a built-in one in completion, but not of its picker', () => {
    const both = `${completeCommand('kill ')}; sleep 600 & inkling pick processes -- --filter '' | grep -cx $!; kill $!`;
    expect(runWithoutTerminal(both, {files}).stdout).toBe('9\nkill own \n1\n');
  });

  test('a picker that names no command takes no part in completion', () =>
    expect(markedLine(runWithoutTerminal(completeCommand('cat notes/kee'), {files}).stdout)).toBe('cat notes/keep ▏'));
});

async function open(command = 'inkling pick notes') {
  const run = runInTerminal(command, {files, size});
  await run.waitFor(/3\/3[^]*ctrl-x Remove/);
  return run;
}

test('an action has the terminal, and gets the marked items as arguments', async () => {
  const run = await open();
  await run.press('tab', 'down', 'tab', 'ctrl-s');
  await run.waitFor('recorded');
  expect(await run.beside('cat record; ls ran')).toBe('[a b; touch ran][two\nlines]');
  await run.press('enter');
  await run.waitFor('3/3 (2)');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: 'a b; touch ran\ntwo\nlines\n', leftOn: []});
});

test('an action that asks does nothing without a yes, and the list follows it', async () => {
  const run = await open();
  for (const answer of ['n', 'enter', 'esc']) {
    await run.press('ctrl-x');
    await run.waitFor('Remove a b; touch ran: a note?');
    await run.press(answer);
    await run.until('the question to go', () => !run.screen().join('').includes('note?'));
  }
  expect(await run.beside('ls notes/a*')).toBe('notes/a b; touch ran\n');
  await run.press('tab', 'down', 'tab', 'ctrl-x');
  await run.waitFor(String.raw`Remove a b; touch ran, two\nlines?`);
  await run.press('y');
  await run.waitFor('1/1');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: 'keep\n'});
  expect(await run.beside('ls notes; ls $TMPDIR')).toBe('keep\n');
});

test('an action that fails shows its error until a key is pressed', async () => {
  const run = await open();
  await run.press('down', 'ctrl-e');
  await run.waitFor(/no luck with keep\s+Fail failed with status 3/);
  await run.press('space');
  await run.waitFor('3/3');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: 'keep\n', leftOn: []});
});

test("an action that exits gives its command's status", async () => {
  const run = await open();
  await run.press('down', 'alt-q');
  const {screen, ...ending} = await run.ending();
  expect(ending).toMatchObject({status: 7, stdout: '', leftOn: []});
  expect(screen).toContain('leaving keep');
  expect(await run.beside('ls $TMPDIR')).toBe('');
});

test('the palette describes the actions', async () => {
  const run = await open();
  await run.press('f1');
  await run.waitFor(/ctrl-s +Record/);
});

test('actions work during completion', async () => {
  const run = await open(`STATUS=0 ${completeCommand('cat ▏ | wc', 'bash', '--rule notes')}`);
  await run.press('ctrl-x');
  await run.waitFor('note?');
  await run.press('y');
  await run.waitFor('2/2');
  await run.press('alt-q');
  const {status, stdout} = await run.ending();
  expect({status, line: markedLine(stdout)}).toEqual({status: 0, line: 'cat ▏ | wc'});
});

test('without a name, the pickers are listed and the chosen one opens', async () => {
  const run = runInTerminal('inkling pick', {files, size});
  await run.waitFor(/notes +My notes/);
  await run.press('enter');
  await run.waitFor(/notes> .* 3\/3/);
  run.type('keep\r');
  expect(await run.ending()).toMatchObject({status: 0, stdout: 'keep\n', leftOn: []});
});

test('the printed options make the same picker', async () => {
  const run = await open('eval "inkling $(inkling pick notes --print-options)"');
  run.type('keep\r');
  expect(await run.ending()).toMatchObject({status: 0, stdout: 'keep\n'});
});

test('a picker opens before its source has printed anything, and ends that with itself', async () => {
  const run = runInTerminal('inkling pick slow', {files: {[RULES]: 'rule = [{name = "slow", source = "sleep 600"}]'}});
  await run.waitFor('slow>');
  await run.press('esc');
  expect(await run.ending()).toMatchObject({status: 130, leftOn: []});
  await run.until('the source to end', () => run.processes().length === 0);
});
