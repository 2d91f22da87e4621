// What plugins and other programs see of the finder's process.
import {expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal} from '../support/run.js';

async function outputOf(command, settings) {
  const ending = await runInTerminal(command, settings).ending();
  expect(ending).toMatchObject({status: 0, stderr: ''});
  return ending.stdout;
}

/** A finder that runs the command by that kind of action, and then ends. */
const running = {
  preview: command => `--preview '${command}; touch done' --bind 'every(0.02):transform:[ -e done ] && echo accept'`,
  reload: command => `--bind 'start:reload:${command}; echo x' --bind load:accept`,
  execute: command => `--bind 'load:execute:${command}' --bind load:+accept`,
  transform: command => `--bind 'load:transform:${command}; echo accept'`,
  become: command => `--bind 'load:become:${command}'`,
};
const kinds = Object.keys(running);

test('a script that a preview sources has the finder as its parent, under the name that it was called by', async context => {
  requirePrograms(context, 'ps', '/proc/self/comm');
  const files = {script: 'ps -o comm= -p $PPID >seen'};
  expect(await outputOf(`echo x | fzf ${running.preview('. ./script')}; cat seen`, {files})).toBe('x\nfzf\n');
});

test.for(kinds)("%s gets the caller's descriptors, and none of the finder's", async (kind, context) => {
  requirePrograms(context, '/proc/self/fd');
  const files = {three: 'three\n', list: 'ls /proc/self/fd >open'};
  const command = '{ cat <&3; cat <&7; cat <&40; } >seen; bash list';
  const script = `exec 3<three 7< <(echo seven) 40<<<forty; bash list; mv open given
    echo x | fzf ${running[kind](command)} >/dev/null; cat seen; diff given open`;
  expect(await outputOf(script, {files})).toBe('three\nseven\nforty\n');
});

test.for(kinds)('%s gets variables that are not UTF-8 byte for byte', async (kind, context) => {
  requirePrograms(context, '/proc/self/environ');
  const variables = String.raw`X=$'caf\351\n' $'N\377=1'`;
  const finder = `env ${variables} fzf ${running[kind]('env >seen')} >/dev/null`;
  const expected = String.raw`printf 'N\377=1\nX=caf\351\n'`;
  await outputOf(`echo x | ${finder}; LC_ALL=C grep -a '^[XN].\\?=' seen | LC_ALL=C sort | cmp - <(${expected})`);
});

test("execute keeps the finder's own outputs where they are terminals, and so their real name", async () => {
  const finder = `fzf ${running.execute('exec 5<&1; tty <&5 >seen; tty <&2 >>seen')}`;
  const [name, ...seen] = (await outputOf(`t=$(tty); echo $t; echo x | ${finder} 1<>$t 2<>$t; cat seen`)).split('\n');
  expect(seen).toEqual([name, name, '']);
});

test.for([32, 48, 64])('commands run under ulimit -n %i', async limit => {
  const finder = `fzf --preview 'echo preview >/dev/stdout' --bind 'tab:reload(seq 5)'`;
  const run = runInTerminal(`ulimit -n ${limit}; seq 3 | ${finder}`);
  await run.waitFor(/preview.*3\/3/s);
  await run.press('tab');
  await run.waitFor('5/5');
});

test("the finder lives on when its own copy of a ctrl-c is heard after the command's end", async () => {
  const late = '(while kill -0 $$; do :; done; kill -INT $PPID; touch sent) 2>/dev/null &';
  const run = runInTerminal(
    `seq 3 | fzf --bind 'load:execute:${late} kill -INT $$' --bind 'load:+change-header(back)'`,
  );
  await run.waitFor('back');
  await run.beside('until [ -e sent ]; do sleep 0.01; done');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: '1\n'});
});

test.for(['SIGTERM', 'SIGINT', 'SIGHUP'])('%s at the moment that the socket is made leaves no file', async signal => {
  const hook = `const {prototype} = require('node:net').Server, {listen} = prototype;
    prototype.listen = function (...args) { listen.apply(this, args); process.kill(process.pid, '${signal}'); };`;
  const run = runInTerminal('seq 3 | NODE_OPTIONS=--require=./hook.cjs fzf --listen s.sock; echo $? *', {
    files: {'hook.cjs': hook},
  });
  expect(await run.ending()).toMatchObject({stdout: '130 hook.cjs\n', leftOn: []});
});

test('SIGWINCH fires resize at an unchanged size', async () => {
  const finder = `fzf --bind 'load:execute-silent:kill -WINCH $PPID' --bind resize:accept`;
  expect(await outputOf(`seq 3 | ${finder}`)).toBe('1\n');
});

test("a picture's painter is not in the foreground, where it would ask the terminal for its colours", async context => {
  requirePrograms(context, 'ps');
  const chafa = `#!/bin/sh\ncase $(ps -o stat= -p $$) in *+*) echo foreground ;; *) echo background ;; esac`;
  const files = {
    'bin/chafa': chafa,
    'a.png': Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01', 'latin1'),
  };
  const run = runInTerminal('echo a.png | PATH=~/bin:$PATH fzf --preview-file', {files});
  expect((await run.waitFor('ground')).join()).toContain('background');
});
