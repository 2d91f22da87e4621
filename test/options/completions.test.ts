import {expect, test} from 'vitest';
import {formatCompletions} from '../../src/options/completions.js';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';

const filesFor = (shell: 'bash' | 'zsh' | 'fish') => ({files: {script: formatCompletions(shell, 'finder')}});

test('bash is told the options, and the fixed values of each', context => {
  requirePrograms(context, 'bash');
  const ask = (option: string) => runWithoutTerminal(`. ./script; __fzf_option_words ${option}`, filesFor('bash'));
  expect(ask('').stdout.split(/\s/)).toEqual(expect.arrayContaining(['--typos', '--no-raw', '+s', '--tmux']));
  expect(ask('--layout').stdout).toBe('default reverse reverse-list\n');
  expect(ask('--query').status).toBe(1);
});

test.for([
  {line: 'finder --typ', offers: ['--typos']},
  {line: 'fzf --layout rev', offers: ['reverse', 'reverse-list']},
  {line: 'inkling --border=th', offers: ['--border=thinblock']},
])('fish completes $line to $offers', ({line, offers}, context) => {
  requirePrograms(context, 'fish');
  const {stdout, stderr} = runWithoutTerminal(`fish -N -c "source script; complete -C '${line}'"`, filesFor('fish'));
  expect(stderr).toBe('');
  expect(stdout.match(/^[^\t\n]+/gm)).toEqual(expect.arrayContaining(offers));
});

test('zsh completes an option, and its value after = or a blank', async context => {
  requirePrograms(context, 'zsh');
  const {files} = filesFor('zsh');
  const run = runInTerminal('ZDOTDIR=. zsh -d', {
    size: [100, 12],
    files: {...files, '.zshrc': "autoload compinit; compinit -uD; . ./script; PS1='ready> '"},
  });
  await run.waitFor(/ready>/);
  run.type('finder --alg\tv1 --style mi\t--border=th\t+s --walker-s\t');
  await run.waitFor(/finder --algo=v1 --style minimal --border=thinblock \+s --walker-skip=/);
});
