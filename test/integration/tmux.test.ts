import {readdirSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';
import {orchard, shells, startShell} from './prompt.js';

const configuration = 'set -g status off\nset -s escape-time 0\n';

/** Runs a script in a 60 by 20 tmux of its own. The ending's output is that of the script, errors included. */
function inTmux(context, script, env = {}) {
  requirePrograms(context, 'tmux');
  return runInTerminal(`tmux -u -f tmux.conf new-session 'bash script >out 2>&1' >/dev/null; cat out`, {
    size: [60, 20],
    files: {'tmux.conf': configuration, script},
    env,
  });
}

async function acceptAt(run, counts) {
  await run.waitFor(counts);
  await run.press('enter');
  return (await run.ending()).stdout;
}

/** Left, top, width and height of the box that has these corners. */
function boxOn(screen, [topLeft, topRight, bottomLeft]) {
  const top = screen.findIndex(row => row.includes(topLeft));
  const left = screen[top].indexOf(topLeft);
  return [
    left,
    top,
    screen[top].indexOf(topRight) - left + 1,
    screen.findIndex(row => row.includes(bottomLeft)) - top + 1,
  ];
}

test.for([
  {command: 'inkling --popup top', corners: '╭╮╰', box: [0, 0, 60, 10]},
  {command: 'inkling --popup right,20', corners: '╭╮╰', box: [40, 0, 20, 20]},
  {command: 'inkling --popup left,30,100% --border=double', corners: '╔╗╚', box: [0, 0, 30, 20]},
  {command: 'inkling --height 5 --tmux bottom,40%,border-native', corners: '┌┐└', box: [0, 12, 60, 8]},
  {command: 'inkling tmux -p 40,8 -x 2 -y 20', corners: '╭╮╰', box: [2, 12, 40, 8]},
])('$command opens the box $box', async ({command, corners, box}, context) => {
  const run = inTmux(context, `seq 3 | ${command}`);
  expect(boxOn(await run.waitFor(new RegExp(`3/3[^]*${corners[2]}`)), corners)).toEqual(box);
});

describe.for(['inkling --popup', 'inkling tmux -d', 'inkling tmux -p'])('%s', command => {
  test('input is passed on as it arrives, and nothing is left behind', async context => {
    const run = inTmux(context, `{ echo a; until [ -e go ]; do sleep 0.1; done; echo b; yes c; } | ${command} -q b`);
    await run.waitFor('0/1');
    await run.beside('touch go');
    expect(await acceptAt(run, '▌ b')).toBe('b\n');
    expect(readdirSync(run.scratch.tmp)).toEqual([]);
  });

  test("the finder has the caller's folder, variables and functions, and none of the server's", async context => {
    const script = `unset FZF_DEFAULT_OPTS; greet() { echo "$NAME-$(basename "$PWD")"; }; export -f greet
      mkdir "it's #{x};"; cd it*; NAME=$'a\\'b' FZF_DEFAULT_COMMAND=greet ${command}`;
    const run = inTmux(context, script, {FZF_DEFAULT_OPTS: '--query=nothing'});
    expect(await acceptAt(run, '1/1')).toBe("a'b-it's #{x};\n");
  });

  test("`become` runs in the caller's pane, with its files", async context => {
    const action = `enter:become:cat {f}; [ $(ps -o tty= -p $$) = $HERE ] && [ $TMUX_PANE = %0 ] && exit 7`;
    const run = inTmux(
      context,
      `export HERE=$(ps -o tty= -p $$ | tr -d " "); seq 3 | ${command} --bind '${action}'; echo $?`,
    );
    expect(await acceptAt(run, '3/3')).toBe('1\n7\n');
  });

  test('a mistake is reported to the caller', async context => {
    const run = inTmux(context, `${command} --no-such-option; echo $?`);
    expect((await run.ending()).stdout).toMatch(/^inkling: .*--no-such-option.*\n2\n$/);
  });

  test('ending the caller ends the finder', async context => {
    const run = inTmux(context, `seq 3 | ${command} & echo $! >pid; wait $!; echo "status $?" >/dev/tty; read -r`);
    await run.waitFor('3/3');
    await run.beside('kill "$(cat pid)"');
    await run.until('only the status', () => run.screen().join() === 'status 130');
    expect(readdirSync(run.scratch.tmp)).toEqual([]);
  });

  test('closing it from outside gives status 130', async context => {
    const run = inTmux(context, `seq 3 | ${command}; echo $?`);
    await run.waitFor('3/3');
    await run.beside(command.endsWith('-d') ? 'tmux kill-pane -t %1' : 'tmux display-popup -C');
    expect((await run.ending()).stdout).toBe('130\n');
  });
});

test('a --height after --popup wins', async context => {
  const run = inTmux(context, 'seq 3 | inkling --popup --height 5');
  expect(await run.waitFor('3/3')).toHaveLength(5);
});

test('a tmux that cannot be reached is reported in one line', context => {
  requirePrograms(context, 'tmux');
  const {status, stderr} = runWithoutTerminal('echo a | TMUX=$PWD/gone,1,0 inkling --popup');
  expect({status, stderr}).toEqual({status: 2, stderr: expect.stringMatching(/^inkling: tmux: .*gone.*\n$/)});
});

test('a split gives back the panes and the zoom', async context => {
  const state = `tmux display -p '#{window_layout} #{window_zoomed_flag} #{pane_id}'`;
  const script = `tmux set -w remain-on-exit on \\; split-window -d -h -l 13 'sleep 60' \\; resize-pane -Z
    ${state} >before; seq 3 | inkling tmux -u 6; ${state} | diff before - && echo same; tmux kill-server`;
  expect(await acceptAt(inTmux(context, script), /3\/3.*\n.*\n─+/)).toBe('1\nsame\n');
});

test('a link named fzf-tmux is the tmux command, and - ignores the input', async context => {
  const script = 'ln -s "$(command -v inkling)" fzf-tmux; echo piped | FZF_DEFAULT_COMMAND="echo own" ./fzf-tmux -r -';
  expect(await acceptAt(inTmux(context, script), /│ +1\/1/)).toBe('own\n');
});

test("Debian's fzf-tmux runs on our finder", async context => {
  requirePrograms(context, '/usr/bin/fzf-tmux');
  const run = inTmux(context, 'seq 11 13 | /usr/bin/fzf-tmux -d 8 -- -q 3 --footer OURS; echo $?');
  expect(await acceptAt(run, /OURS[^]*1\/3|1\/3[^]*OURS/)).toBe('13\n0\n');
});

test.for(['bash', 'zsh', 'fish'])('under FZF_TMUX, the keys of %s open a pane', async (shell, context) => {
  requirePrograms(context, 'tmux');
  const prompt = await startShell(context, shell, {
    files: {...orchard, '../tmux.conf': configuration, '../inner': shells[shell].start},
    variables: {FZF_TMUX: '1'},
    start: `tmux -u -f ~/tmux.conf new-session 'bash ~/inner'`,
  });
  await prompt.type('show ');
  expect(await prompt.open('ctrl-t', '10/10')).toMatch(/^─{100}$/m);
  await prompt.choose('apple');
  await prompt.waitForLine('show apple.txt');
});
