import {readFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {parseRules} from '../../src/rules/parse-rules.js';
import {completeCommand, fakePrograms, markedLine, RULES} from '../support/complete.js';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';
import {projectPath} from '../support/scratch.js';

const files = {
  ...fakePrograms,
  'usr/local/bin/': '',
  'my docs/été 😀.txt': '',
  '!old': '',
  '-dashed': '',
  '.ssh/config': 'Host quartz\n',
  '.bash_history': 'git status\n#1700000000\necho "a  b" | wc\n',
  '.config/inkling/snippets.txt': '\ufeff| sort -u\r\n\r\n',
  [RULES]: String.raw`
[[rule]]
command = ["box start"]
source = "no-such-program | cat"
[[rule]]
command = ["box start"]
source = "printf 'web up\\ndb down\\n'"
extract = '^(\S+)'
[[rule]]
name = "echo"
manual = true
source = 'echo "$INKLING_WORD/$INKLING_QUERY/$INKLING_LINE"'
quote = false
[[rule]]
regex = '^many '
condition = 'test "$INKLING_GROUP" = files'
source = 'echo "my docs"'`,
};

describe('a single match is taken without a terminal', () => {
  for (const {turns, into, shell, more} of [
    {turns: 'cd u/lo/b', into: 'cd usr/local/bin/▏'},
    {turns: 'A=1 sudo rmdir usr/local/bin', into: 'A=1 sudo rmdir usr/local/bin/▏'},
    {turns: 'echo 😀; cat ~/my\\ docs/ét▏ | wc', into: 'echo 😀; cat ~/my\\ docs/été\\ 😀.txt ▏ | wc'},
    {turns: 'cat "$HOME/my docs/', shell: 'zsh', into: 'cat "$HOME/my docs/été 😀.txt" ▏'},
    {turns: '"tool" --in=./\\!o▏\nls "b"', into: '"tool" --in=./\\!old ▏\nls "b"'},
    {turns: 'echo $(box start we', into: 'echo $(box start web ▏'},
    {turns: 'rm dashed', into: 'rm ./-dashed ▏'},
    {turns: 'tool --in=dashed', into: 'tool --in=-dashed ▏'},
    {turns: 'many ', into: 'many my\\ docs/▏'},
    {turns: 'x a\\;b▏ z', more: '--rule echo', into: 'x a;b/a;b/x a\\;b z▏ z'},
    {turns: 'ls | frobnica', into: 'ls | frobnicate ▏'},
    {turns: 'frob --verb', into: 'frob --verbose ▏'},
    {turns: 'echo "${XDG_CACHE_H', into: 'echo "${XDG_CACHE_HOME}" ▏'},
    {turns: 'ssh me@quar', into: 'ssh me@quartz ▏'},
    {turns: 'flatpak run gimp', into: 'flatpak run org.gimp.GIMP ▏'},
    {turns: 'echo wc', more: '--rule history', into: 'echo "a  b" | wc▏'},
    {turns: 'ls x▏ >y', more: '--rule snippets', into: 'ls x| sort -u▏ >y'},
  ]) {
    test(`${JSON.stringify(turns)} becomes ${JSON.stringify(into)}`, () => {
      const {status, stdout, stderr} = runWithoutTerminal(
        `PATH=$PWD/fakes:$PATH ${completeCommand(turns, shell, more)}`,
        {files},
      );
      expect({status, line: markedLine(stdout), stderr}).toEqual({status: 0, line: into, stderr: ''});
    });
  }
});

test('with nothing to offer the status is 1, and nothing typed has been run', () => {
  const command = completeCommand('box start $(touch ran) `touch ran` "$(touch ran)', 'bash');
  const again = completeCommand('cat $(touch ran)/`touch ran`', 'bash');
  expect(
    runWithoutTerminal(`${command}; echo $?; ${again}; echo $?; test -e ran`, {
      files: {[RULES]: 'rule = [{command = "box", source = "true"}]'},
    }),
  ).toMatchObject({
    status: 1,
    stdout: '1\n1\n',
  });
});

test('a mistyped absolute path has nothing to offer', () =>
  expect(runWithoutTerminal(completeCommand('cd /no-such-folder/b'))).toMatchObject({status: 1, stdout: ''}));

describe('a mistake gets one line and status 2', () => {
  for (const {args, rules = '', says} of [
    {args: '--shell csh --line x', says: '--shell needs bash, zsh or fish, not csh'},
    {args: '--shell bash --line x --point -1', says: '--point needs a number from 0, not -1'},
    {args: '--shell bash --lin x', says: 'unknown option: --lin'},
    {args: '--init zsh --key ctrl-é', says: 'cannot bind "ctrl-é"'},
    {args: '--shell bash --line x', rules: '[[rule]]\noptions = ["--bogus"]', says: 'rules.toml: rule 1: '},
  ]) {
    test(says, () => {
      const {status, stdout, stderr} = runWithoutTerminal(`inkling complete ${args}`, {files: {[RULES]: rules}});
      expect({status, stdout, lines: stderr.split('\n')}).toEqual({
        status: 2,
        stdout: '',
        lines: [expect.stringContaining(says), ''],
      });
    });
  }
});

test('the printed rules, and those in the manual, are valid rule files', () => {
  const printed = parseRules(runWithoutTerminal('inkling complete --print-rules').stdout, 'printed');
  expect(printed.map(({name}) => name)).toEqual(expect.arrayContaining(['paths', 'history', 'snippets']));
  const examples = [...readFileSync(projectPath('docs/completion.md'), 'utf8').matchAll(/```toml\n(.*?)```/gs)];
  expect(examples.map(([, toml]) => parseRules(toml, 'manual').length)).toEqual([1, 1, 1, 5]);
});

describe('in the finder', () => {
  test('several choices are each quoted, and each candidate gets its own preview and ctrl-o', async () => {
    const rules = `rule = [{condition = 'test "$INKLING_CANDIDATE" = "d/b 2"', preview = 'echo "own $INKLING_GROUP"'}]`;
    const run = runInTerminal(`EDITOR=fakes/edit ${completeCommand("cat 'd/")}`, {
      files: {...fakePrograms, 'd/a 1': 'text of a', 'd/b 2': '', [RULES]: rules},
    });
    await run.waitFor('2/2');
    run.type('a');
    await run.waitFor('text of a');
    await run.press('ctrl-o');
    await run.waitFor('editing [d/a 1]');
    await run.press('enter');
    await run.waitFor('1/2');
    await run.press('tab', 'backspace', 'b');
    await run.waitFor('own files');
    await run.press('tab', 'enter');
    const {stdout, leftOn} = await run.ending();
    expect({line: markedLine(stdout), leftOn}).toEqual({line: "cat 'd/a 1' 'd/b 2' ▏", leftOn: []});
  });

  for (const {when, source, ready} of [
    {when: 'is open', source: 'seq 3; sleep 600', ready: '3/3'},
    {when: 'still waits for its source', source: 'echo waiting >/dev/tty; sleep 600', ready: 'waiting'},
  ]) {
    test(`ctrl-c while it ${when} gives 130, and ends the source`, async () => {
      const run = runInTerminal(completeCommand('x '), {files: {[RULES]: `rule = [{source = "${source}"}]`}});
      await run.waitFor(ready);
      await run.press('ctrl-c');
      expect(await run.ending()).toMatchObject({status: 130, stdout: '', leftOn: []});
      await run.until('the source to end', () => run.processes().length === 0);
    });
  }
});
