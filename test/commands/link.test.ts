import {expect, test} from 'vitest';
import {launchersFor} from '../../src/platform/launchers.js';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';

const linked = (command, settings?) => runWithoutTerminal(`inkling link ~/l >/dev/null && ${command}`, settings);
/** Lists what a command of the finder prints. */
const printedBy = command => `~/l/fzf -f '' --bind 'start:reload:${command}'`;
const ok = stdout => ({status: 0, stdout, stderr: ''});

test('it writes three launchers into ~/.local/bin, and says that this is not on the PATH', () => {
  const {stdout} = runWithoutTerminal('inkling link | sed "s#$HOME#~#"');
  expect(stdout).toMatch(/^Wrote ~\/.local\/bin\/inkling\nWrote .*\/fzf\nWrote .*\/fzf-tmux\n.* is not on the PATH/);
});

test('it says nothing of the PATH if fzf is now the launcher, and otherwise names the fzf that comes first', () => {
  expect(runWithoutTerminal('PATH=~/l:$PATH inkling link l').stdout).not.toContain('PATH');
  expect(runWithoutTerminal('PATH=$PATH:~/l inkling link l').stdout).toContain('/bin/fzf comes first on the PATH');
});

test('a launcher needs nothing on the PATH, and takes any arguments', () => {
  expect(linked(`printf '%s\\n' 'a b' --env-file | PATH=/nowhere ~/l/fzf -f --env-file`)).toEqual(ok('--env-file\n'));
});

test('each launcher runs the program under its own name', () => {
  expect(linked('~/l/fzf --nosuch; ~/l/inkling --nosuch').stderr).toMatch(/^fzf: .*\ninkling: .*\n$/);
  expect(linked('seq 3 | ~/l/fzf-tmux -d 40% -- -f 2')).toEqual(ok('2\n'));
});

test("Node's variables reach the finder's commands but not Node, and the launcher's own reach neither", () => {
  const variables = "NODE_OPTIONS='--require ./nosuch' NODE_EXTRA_CA_CERTS=/nosuch";
  expect(linked(`${variables} ${printedBy('env | grep -e ^NODE_ -e ^INKLING | sort')}`)).toEqual(
    ok('NODE_EXTRA_CA_CERTS=/nosuch\nNODE_OPTIONS=--require ./nosuch\n'),
  );
});

test('the program runs itself again without them, for the preview of a picker and for grep within files', async () => {
  const launcher = "NODE_OPTIONS='--require ./nosuch' l/inkling";
  const files = {
    '.config/inkling/rules.toml': `[[rule]]\nname = "one"\nsource = "echo a"\npreview = 'echo "<$NODE_OPTIONS>"'`,
  };
  const run = runInTerminal(`inkling link l; ${launcher} pick one; ${launcher} files l`, {files, size: [120, 24]});
  await run.waitFor('<--require ./nosuch>');
  await run.press('enter');
  await run.waitFor('one level');
  await run.press('alt-g');
  await run.waitFor(/(rg|grep)>/);
});

test("bash's exported functions reach the finder's commands, whichever shell sh is", () => {
  expect(linked(`greet() { echo "hi 'you'"; }; export -f greet; ${printedBy('greet')}`)).toEqual(ok("hi 'you'\n"));
});

test('a launcher falls back on the PATH when its Node.js is gone, and says so in one line if that has none', () => {
  const forget = `sed "s#${process.execPath}#/gone/node#g" l/fzf >moved`;
  expect(linked(`${forget}; seq 3 | sh moved -f 2; PATH=/nowhere /bin/sh moved`)).toEqual({
    status: 2,
    stdout: '2\n',
    stderr: 'fzf: /gone/node is gone, and there is no node on the PATH\n',
  });
});

test('a program in a folder with an odd name works, and its removal is reported in one line', () => {
  const copy = `odd="it's \\$(here)"; cp -R "$(dirname "$(readlink "$(command -v inkling)")")" "$odd"`;
  const outcome = runWithoutTerminal(
    `${copy}; "./$odd/cli.js" link l >/dev/null; echo a | l/fzf -f a; rm -r "$odd"; l/fzf`,
  );
  expect(outcome).toEqual({status: 2, stdout: 'a\n', stderr: expect.stringMatching(/^fzf: .*here.* is gone: .*\n$/)});
});

test("someone else's file stops it before it writes anything, unless --force is given", () => {
  const files = {'l/fzf-tmux': '#!/bin/sh\necho theirs\n'};
  const {stdout, stderr} = runWithoutTerminal(
    'inkling link l; echo $?; ls l; inkling link --force l >/dev/null; ls l',
    {files},
  );
  expect(stdout).toBe('2\nfzf-tmux\nfzf\nfzf-tmux\ninkling\n');
  expect(stderr).toMatch(/^inkling: .*\/l\/fzf-tmux is not inkling's: --force replaces it\n$/);
});

test('it replaces its own launchers and links, and never writes through a link', () => {
  const command = `mkdir l; ln -s "$(command -v inkling)" l/fzf; ln -s ~/theirs l/fzf-tmux
    inkling link --force l >/dev/null && l/inkling link l >/dev/null && find l -type l && cat theirs`;
  expect(runWithoutTerminal(command, {files: {theirs: 'kept\n'}})).toEqual(ok('kept\n'));
});

test("it leaves npm's own link to npm", () => {
  const install = `mkdir -p bin lib/node_modules; ln -s "$(command -v inkling)" lib/node_modules/cli.js
    ln -s ../lib/node_modules/cli.js bin/inkling`;
  expect(runWithoutTerminal(`${install}; inkling link bin >/dev/null; find bin -type l`)).toEqual(ok('bin/inkling\n'));
});

test('--remove takes away the launchers, and only those', () => {
  expect(linked('echo theirs >l/fzf; inkling link --remove l | cut -c1-7; ls l')).toEqual(
    ok('Removed\nRemoved\nfzf\n'),
  );
});

test.for([
  {args: 'a b', says: 'link takes one folder, but also got b'},
  {args: "''", says: "the folder's name is empty"},
  {args: '/dev/null/x', says: 'cannot change /dev/null/x: not a directory'},
])('link $args says: $says', ({args, says}) => {
  expect(runWithoutTerminal(`inkling link ${args}`)).toEqual({status: 2, stdout: '', stderr: `inkling: ${says}\n`});
});

test('a launcher is POSIX sh', context => {
  requirePrograms(context, 'shellcheck');
  expect(linked('shellcheck l/fzf')).toEqual(ok(''));
});

test("a batch file names the user's folder by its variable, and refuses other paths that are not ASCII", () => {
  const env = {USERPROFILE: 'C:\\Users\\José'};
  const batchFor = script =>
    launchersFor('fzf', {runtime: ['C:\\node.exe', '--'], runtimeName: 'node', script}, env, 'windows')[0];
  expect(batchFor('C:\\Users\\José\\5%\\cli.js').text).toContain(
    '"C:\\node.exe" -- "%USERPROFILE%\\5%%\\cli.js" %*\r\n',
  );
  expect(() => batchFor('D:\\é\\cli.js')).toThrow('not ASCII');
});

test('the program finds its files when Node keeps the link that it was called by', () => {
  expect(runWithoutTerminal('seq 3 | NODE_OPTIONS=--preserve-symlinks-main fzf -f 2')).toEqual(ok('2\n'));
});

test('a Node.js without WebAssembly gets one line', () => {
  const {status, stderr} = runWithoutTerminal('echo a | node --jitless "$(command -v inkling)" -f a');
  expect(status).toBe(2);
  expect(stderr.split('\n').filter(line => !line.startsWith('Warning'))).toEqual([
    expect.stringContaining('needs WebAssembly'),
    '',
  ]);
});
