import {execSync} from 'node:child_process';
import {existsSync} from 'node:fs';
import {expect, test} from 'vitest';
import {badgeFor, readStatus} from '../../src/files/git-status.js';
import {stripAnsi} from '../../src/text/ansi.js';
import {toByteString} from '../../src/text/byte-string.js';
import {requirePrograms} from '../support/programs.js';
import {scratchForTest} from '../support/run.js';

function repository(changes) {
  const files = {
    '.gitignore': 'out/',
    'a/same': '',
    'b/c/edited': '',
    'b/old name': 'text',
    'd/gone': '',
    'd/kept': '',
  };
  const scratch = scratchForTest({files});
  execSync(
    `git init -q; git add .; git -c user.name=t -c user.email=t@localhost commit -qm start; ${changes}`,
    scratch,
  );
  return scratch;
}

test('each kind of change has its letter, and a folder shows that it holds one', async context => {
  requirePrograms(context, 'git');
  const {cwd, env} = repository(
    "echo >b/c/edited; git mv 'b/old name' 'b/né\nw'; rm d/gone; mkdir -p new/deep out; touch new/deep/x out/y",
  );
  const expected = {
    ...{'a/': '', 'a/same': '', 'b/': '•', 'b/c/': '•', 'b/c/edited': 'M', 'b/né\nw': 'A', 'd/': '•', 'd/kept': ''},
    ...{'new/': '?', 'new/deep/x': '?', 'out/': '!', 'out/y': '!'},
  };
  const statusOf = await readStatus(`${cwd}/`, env, new AbortController().signal);
  const letterOf = path => stripAnsi(badgeFor(statusOf(toByteString(`${cwd}/${path}`)) ?? '  ')).trim();
  expect(Object.fromEntries(Object.keys(expected).map(path => [path, letterOf(path)]))).toEqual(expected);
});

test("a look runs no program that the repository's settings name", async context => {
  requirePrograms(context, 'git');
  const {cwd, env} = repository("git config core.fsmonitor 'touch ran'");
  expect(await readStatus(`${cwd}/`, env, new AbortController().signal)).toBeTypeOf('function');
  expect(existsSync(`${cwd}/ran`)).toBe(false);
});

test('outside a repository, and without git, there is no status', async () => {
  const {cwd, env} = scratchForTest({files: {'repository/.git/': ''}});
  const {signal} = new AbortController();
  expect(await readStatus(`${cwd}/`, env, signal)).toBeUndefined();
  expect(await readStatus(`${cwd}/repository/`, {PATH: cwd}, signal)).toBeUndefined();
});
