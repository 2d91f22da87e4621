import {expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runWithoutTerminal} from '../support/run.js';

/** What a command prints in an interactive bash that has loaded the script. */
const inBash = (command, {program = 'inkling', ...settings} = {}) =>
  runWithoutTerminal(`${program} --bash >script; bash --norc -ic '. ./script; eval "$COMMAND"' 2>/dev/null`, {
    ...settings,
    env: {...settings.env, COMMAND: command},
  }).stdout;

test.each([
  {program: 'inkling', env: {}, runs: 'inkling'},
  {program: 'fzf', env: {FZF_TMUX: '1'}, runs: 'fzf'},
  {program: 'inkling', env: {TMUX_PANE: '%1', FZF_TMUX: '1'}, runs: 'inkling tmux -d40% --'},
  {program: 'inkling', env: {TMUX_PANE: '%1', FZF_TMUX_OPTS: '-p 80%'}, runs: 'inkling tmux -p 80% --'},
  {program: `ln -s "$(command -v fzf)" 'a;b'; './a;b'`, env: {}, runs: 'inkling'},
])('printed by $program, with $env, the script runs $runs', ({runs, ...settings}) => {
  expect(inBash('__fzfcmd', settings)).toBe(`${runs}\n`);
});

test('a word is split into the longest folder that leads it and a query', () => {
  const words = ['sub', 'sub/', 'sub//x', 'sub/deep', 'sub/no/x', 'no/x', '/no-such-folder', '/', './x'];
  const command = `for word in ${words.join(' ')}; do __fzf_split_path $word; echo "$root|$query"; done`;
  expect(
    inBash(command, {files: {'sub/deep/': ''}})
      .trimEnd()
      .split('\n'),
  ).toEqual([...['.|sub', 'sub|', 'sub|x', 'sub/deep|', 'sub|no/x', '.|no/x', '/|no-such-folder', '/|', '.|x']]);
});

test.for([
  {shell: 'bash', command: `bash -c 'eval "$(inkling --bash)" && declare -F'`},
  {shell: 'zsh', command: `zsh -fc 'eval "$(inkling --zsh)" && functions'`},
])('in a $shell that is not interactive, the script defines nothing', ({shell, command}, context) => {
  requirePrograms(context, shell);
  expect(runWithoutTerminal(command)).toEqual({status: 0, stdout: '', stderr: ''});
});
