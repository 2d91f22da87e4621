import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {runWithoutTerminal} from '../support/run.js';
import {projectPath} from '../support/scratch.js';

const builtPage = () => readFileSync(projectPath('dist/inkling.1'), 'utf8');

test("--version starts with fzf's number, which scripts compare", () => {
  const {version} = JSON.parse(readFileSync(projectPath('package.json'), 'utf8'));
  expect(runWithoutTerminal('fzf --version')).toEqual({status: 0, stdout: `0.74.3 (inkling ${version})\n`, stderr: ''});
});

test.for(['files', 'grep', 'menu', 'pick', 'complete', 'link', 'tmux'])('--help lists the command %s', name =>
  expect(runWithoutTerminal('fzf --help').stdout).toMatch(new RegExp(`^Commands\\n(.+\\n)*  ${name} `, 'm')),
);

test('--help checks the other options first', () => {
  expect(runWithoutTerminal('fzf --help').stdout).toMatch(/^fzf: pick lines/);
  expect(runWithoutTerminal('fzf --help --cycel')).toEqual({
    status: 2,
    stdout: '',
    stderr: 'fzf: unknown option: --cycel (did you mean --cycle?)\n',
  });
});

test.for([
  {when: 'man works', man: 'echo shown; cat "$1"', starts: 'shown\n'},
  {when: 'man fails', man: 'exit 1', starts: ''},
])('--man gives the page that the build wrote when $when, and leaves no file', ({man, starts}) => {
  const files = {'bin/man': `#!/bin/sh\n${man}`};
  const {stdout} = runWithoutTerminal('PATH=$PWD/bin:$PATH inkling --man && ls "$TMPDIR"', {files});
  expect(stdout).toBe(starts + builtPage());
});
