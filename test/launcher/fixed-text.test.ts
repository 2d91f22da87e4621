import {expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runWithoutTerminal} from '../support/run.js';

const commands = ['inkling', 'fzf'].flatMap(name =>
  ['version', 'bash', 'zsh', 'fish', 'nushell'].map(option => `${name} --${option}`),
);

test.for(commands)('%s loads no chunk, and prints what the parser would have it print', command => {
  // A run that loads a chunk leaves its code in the cache.
  const script = `export XDG_CACHE_HOME=$PWD/cache; ${command} >stored; ls; FZF_DEFAULT_OPTS=--cycle ${command} | cmp - stored; ls`;
  expect(runWithoutTerminal(script)).toEqual({status: 0, stdout: 'stored\ncache\nstored\n', stderr: ''});
});

test.for(['FZF_DEFAULT_OPTS=--bad fzf --version', 'FZF_DEFAULT_OPTS_FILE=gone fzf --bash', 'fzf --version --bad'])(
  '%s is still an error',
  command => expect(runWithoutTerminal(command)).toMatchObject({status: 2, stdout: ''}),
);

test('a failed write is reported as any other is', context => {
  requirePrograms(context, '/dev/full');
  expect(runWithoutTerminal('fzf --version >/dev/full')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^fzf: cannot write the output: .*\n$/),
  });
});
