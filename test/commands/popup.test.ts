// Floating panes need a later tmux than Debian's, or Zellij. These stand-ins note what they are asked, and run the
// pane's command on the caller's terminal.
import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {runInTerminal} from '../support/run.js';

const multiplexer = `#!/bin/bash
echo "$*" >>~/asked
for flag in $LACKS; do
  [[ " $* " != *" $flag "* ]] || { echo "error: Found argument '$flag' which wasn't expected" >&2; exit 2; }
done
case $1 in
  display-message) echo "$VERSION %1 100 40 layout \${ZOOMED-0}" ;;
  display-popup) "\${@: -2}" </dev/tty ;;
  new-pane | run) TMUX_PANE=%2 "\${@: -2}" </dev/tty &>/dev/null & echo %2 ;;
esac`;

const tmux = version => ({TMUX: 'socket', TMUX_PANE: '%1', VERSION: version});

/** From the background, so that the finder has shown its list by then. */
const accepting = "--bind 'load:bg-transform:echo accept'";

async function commandsFor(options, env) {
  const run = runInTerminal(`echo item | PATH=~/bin:$PATH inkling ${accepting} ${options}`, {
    files: {'bin/tmux': multiplexer, 'bin/zellij': multiplexer, asked: ''},
    env,
  });
  expect(await run.ending()).toMatchObject({status: 0, stdout: 'item\n', stderr: ''});
  return readFileSync(`${run.scratch.cwd}/asked`, 'utf8');
}

test.each([
  {env: tmux('3.6a'), options: '--popup', sends: 'display-popup -E -B -w 50% -h 50% -x C -y C'},
  {env: tmux('3.7'), options: '--popup', sends: 'new-pane -t %1 -x 48 -y 18 -X 26 -Y 11'},
  {env: tmux('next-3.8'), options: '--popup bottom,10', sends: 'new-pane -t %1 -x 98 -y 8 -X 1 -Y 31'},
  {env: tmux('3.7'), options: '--popup --border=sharp', sends: 'display-popup -E -B'},
  {
    env: {ZELLIJ: '0'},
    options: '--popup left,30',
    sends: '--floating --close-on-exit --width 30 --height 100% -x 0 --',
  },
  {env: {ZELLIJ: '0'}, options: '--popup --border', sends: '--borderless true'},
])('$options sends $sends', async ({env, options, sends}) => {
  expect(await commandsFor(options, env)).toContain(sends);
});

test('a zoomed window is unzoomed for a floating pane, and zoomed again after it', async () => {
  const commands = await commandsFor('--popup', {...tmux('3.7b'), ZOOMED: '1'});
  expect(commands.match(/^(resize-pane .*|new-pane|kill-pane)/gm)).toEqual([
    'resize-pane -Z -t %1',
    'new-pane',
    'kill-pane',
    'resize-pane -Z -t %1',
  ]);
  expect(await commandsFor('--popup', tmux('3.7b'))).not.toContain('resize-pane');
});

test.each([
  {lacks: '--borderless', sends: '--close-on-exit --width 30 --height 100% -x 0 -- '},
  {lacks: '--borderless --width --height -x', sends: '--close-on-exit -- '},
])('a Zellij without $lacks gets $sends', async ({lacks, sends}) => {
  const commands = await commandsFor('--popup left,30 --border', {ZELLIJ: '0', LACKS: lacks});
  expect(commands.trimEnd().split('\n').at(-1)).toContain(sends);
});

test('the frame of a floating pane shows the label as plain text, and follows it', async () => {
  const options = String.raw`--popup --border-label=$'\e[1m#(one)' --bind 'start:change-border-label(two;)'`;
  const titles = (await commandsFor(options, tmux('3.7'))).match(/^select-pane .*/gm);
  expect(titles).toEqual(['select-pane -t %2 -T ##(one)', String.raw`select-pane -t %2 -T two\;`]);
});

test('outside a multiplexer, --popup and the layout of the tmux command are ignored', async () => {
  expect(await commandsFor('--popup', {TMUX: ''})).toBe('');
  const run = runInTerminal('echo item | inkling tmux -p 80% --select-1');
  expect(await run.ending()).toMatchObject({status: 0, stdout: 'item\n'});
});
