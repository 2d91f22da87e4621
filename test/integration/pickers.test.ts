import {describe, expect, test} from 'vitest';
import {completeCommand, markedLine} from '../support/complete.js';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';

const env = Object.fromEntries(
  ['AUTHOR_NAME', 'AUTHOR_EMAIL', 'COMMITTER_NAME', 'COMMITTER_EMAIL'].map(name => [`GIT_${name}`, 'test']),
);
const EMPTY = 'git init -q -b main r && cd r';
const REPOSITORY = `${EMPTY}; mkdir sub; seq 9 >'old name'; echo one >sub/kept; git add .; git commit -qm 'first words'`;
const CONFLICT = `${REPOSITORY}; git switch -qc other; echo theirs >sub/kept; git commit -qam theirs
  git switch -q main; echo ours >sub/kept; git commit -qam ours; git merge other >/dev/null`;
const CLONE = `${REPOSITORY}; git branch topic; cd ..; git clone -q r down; cd down`;
const STASHES = `${REPOSITORY}; for n in a b c; do echo "text $n" >"new $n"; git stash -qu -m "stash $n"; done`;

describe('the list of a picker', () => {
  for (const {picker, where, setUp, lists} of [
    {picker: 'git-log', where: 'before the first commit', setUp: EMPTY, lists: []},
    {picker: 'git-branches', where: 'before the first commit', setUp: EMPTY, lists: []},
    {picker: 'git-stashes', where: 'before the first commit', setUp: EMPTY, lists: []},
    {
      picker: 'git-changes',
      where: 'before the first commit',
      setUp: `${EMPTY}; touch a b; git add b`,
      lists: ['a', 'b'],
    },
    {picker: 'git-branches', where: 'on a detached HEAD', setUp: `${REPOSITORY}; git switch -qd`, lists: ['main']},
    {
      picker: 'git-branches',
      where: 'in a worktree',
      setUp: `${REPOSITORY}; git worktree add -q ../tree; cd ../tree`,
      lists: ['tree', 'main'],
    },
    {picker: 'git-branches', where: 'in a clone', setUp: CLONE, lists: ['main', 'origin/main', 'origin/topic']},
    {
      picker: 'git-changes',
      where: 'in a folder, after a rename',
      setUp: `${REPOSITORY}; git mv 'old name' 'new -> name'; cd sub; rm kept; touch $'t\\tab' '"é"'`,
      lists: ['"é"', '../new -> name', 'kept', 't\tab'],
    },
    {picker: 'git-changes', where: 'in a conflict', setUp: CONFLICT, lists: ['sub/kept']},
    {
      picker: 'git-stashes',
      where: 'with a format for dates',
      setUp: `${STASHES}; git config log.date iso`,
      lists: ['stash@{0}', 'stash@{1}', 'stash@{2}'],
    },
  ]) {
    test(`${picker} ${where}`, context => {
      requirePrograms(context, 'git');
      expect(runWithoutTerminal(`${setUp}; inkling pick ${picker} -- --filter ''`, {env})).toEqual({
        status: lists.length > 0 ? 0 : 1,
        stdout: lists.map(line => `${line}\n`).join(''),
        stderr: '',
      });
    });
  }

  test.for(['git-log', 'git-branches', 'git-changes'])(
    '%s says why it has none outside a repository',
    (picker, context) => {
      requirePrograms(context, 'git');
      expect(runWithoutTerminal(`inkling pick ${picker} -- --filter ''`)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/^inkling: .*not a git repository.*\n$/),
      });
    },
  );

  test("processes works with BusyBox's ps", context => {
    requirePrograms(context, 'busybox');
    const command = `ln -s "$(command -v busybox)" ../bin/ps; sleep 54322 & inkling pick processes -- --filter '' | grep -cx $!; kill $!`;
    expect(runWithoutTerminal(command).stdout).toBe('1\n');
  });
});

describe('what completion inserts for git works', () => {
  const second = 'git remote add fork ../r; git fetch -q fork';
  for (const {turns, into, setUp = CLONE} of [
    {turns: 'git switch topi', into: 'git switch topic ▏'},
    {turns: 'git checkout topi', into: 'git checkout topic ▏'},
    {turns: 'git switch origin/ma', into: 'git switch main ▏'},
    {turns: 'git checkout origin/ma', into: 'git checkout origin/main ▏'},
    {turns: 'git checkout topi▏ -- sub', into: 'git checkout origin/topic ▏ -- sub'},
    {turns: 'git switch -c mine topi', into: 'git switch -c mine origin/topic ▏'},
    {turns: 'git merge topi', into: 'git merge origin/topic ▏'},
    {turns: 'git switch fork/to', setUp: `${CLONE}; ${second}`, into: 'git switch --track fork/topic ▏'},
    {turns: 'git add ', setUp: `${REPOSITORY}; touch ./-n staged; git add staged`, into: 'git add ./-n ▏'},
  ]) {
    test(`${turns} becomes ${into}`, context => {
      requirePrograms(context, 'git');
      const works = `eval '${into.replace('▏', '')}' >/dev/null 2>&1`;
      const {status, stdout} = runWithoutTerminal(`${setUp}; ${completeCommand(turns)} && ${works}`, {env});
      expect({status, line: markedLine(stdout)}).toEqual({status: 0, line: into});
    });
  }
});

const files = {
  'fakes/ssh': '#!/bin/sh\nprintf "ssh[%s]" "$@" >~/called',
  'fakes/edit': '#!/bin/sh\nprintf "edit[%s]" "$@" >~/called; echo edited >"$2"',
  'fakes/docker': `#!/bin/sh
case $1 in
  ps) printf 'web\\tnginx\\t%s\\n' "$(cat ~/state 2>/dev/null || echo Up)" ;;
  inspect) echo "details of $2" ;;
  logs) echo "log of $2" >&2 ;;
  stop) echo Exited >~/state; printf 'docker[%s]' "$@" >~/called ;;
esac`,
  '.ssh/config': 'Host quartz\n  User ada\n',
  'package.json': '{"scripts": {"build all": "echo built by npm >called"}}',
  Makefile: 'X := $(shell touch read)\nbuild:\n\techo built by make >called\n',
};
const STATUS = 'cd r; git status --short';

/** Each step is a key to press, or a pattern to wait for. `leaves` is what `check` prints afterwards. */
const uses = [
  {
    does: 'switch to a branch',
    setUp: `${REPOSITORY}; git branch topic`,
    picker: 'git-branches topic',
    steps: [/\(HEAD -> main, topic\)/, 'ctrl-s', /\* +topic/],
    check: 'git -C r branch --show-current',
    leaves: 'topic\n',
  },
  {
    does: "switch to a remote's branch",
    setUp: CLONE,
    picker: 'git-branches topic',
    steps: [/1\/3/, 'ctrl-s', /\* +topic/],
    check: 'git -C down rev-parse --abbrev-ref @{upstream}',
    leaves: 'origin/topic\n',
  },
  {
    does: 'make a branch',
    picker: 'git-branches',
    steps: [/1\/1/, 'alt-n', /new branch from main:/, 'x', 'enter', /\* +x/],
    check: 'git -C r branch --show-current',
    leaves: 'x\n',
  },
  {
    does: 'delete a branch',
    setUp: `${REPOSITORY}; git branch topic`,
    picker: 'git-branches topic',
    steps: [/1\/2/, 'ctrl-x', /Delete topic\?/, 'y', /0\/1/],
    check: 'git -C r branch',
    leaves: '* main\n',
  },
  {
    does: 'keep a branch that is not merged',
    setUp: `${CONFLICT}; git merge --abort`,
    picker: 'git-branches other',
    steps: [/1\/2/, 'ctrl-x', /Delete other\?/, 'y', /not fully merged[^]*Delete failed/],
    check: 'git -C r branch',
    leaves: '* main\n  other\n',
  },
  {
    does: 'show a commit, however short',
    picker: 'git-log',
    steps: [/Author: test/, 'ctrl-o', /^commit \w{40}[^]*\(END\)/, 'q', /git-log>/],
  },
  {
    does: 'stage a new, a changed and a removed file, and one that is staged already',
    setUp: `${REPOSITORY}; git rm -q 'old name'; echo two >sub/kept; touch '[*]' ./-n`,
    picker: 'git-changes -- --bind ctrl-a:select-all',
    steps: [/4\/4/, 'ctrl-a', 'ctrl-s', /A +-n/],
    check: STATUS,
    leaves: 'A  -n\nA  [*]\nD  "old name"\nM  sub/kept\n',
  },
  {
    does: 'unstage before the first commit',
    setUp: `${EMPTY}; echo text >'a*'; touch ab; git add .`,
    picker: 'git-changes',
    steps: [/Staged[^]*\+text/, 'ctrl-x', /\?\? +a\*/],
    check: STATUS,
    leaves: 'A  ab\n?? a*\n',
  },
  {
    does: 'unstage both halves of a rename',
    setUp: `${REPOSITORY}; git mv 'old name' 'new name'; cd sub`,
    picker: 'git-changes',
    steps: [/rename from old name/, 'ctrl-x', /2\/2/],
    check: STATUS,
    leaves: ' D "old name"\n?? "new name"\n',
  },
  {
    does: 'refuse to unstage a conflict',
    setUp: CONFLICT,
    picker: 'git-changes',
    steps: [/<<<<<<< HEAD/, 'ctrl-x', /sub\/kept has a conflict/],
    check: STATUS,
    leaves: 'UU sub/kept\n',
  },
  {
    does: 'edit a conflict, and stage it',
    setUp: CONFLICT,
    picker: 'git-changes',
    steps: [/UU +sub\/kept/, 'ctrl-o', /\+edited/, 'ctrl-s', /M +sub\/kept/],
    check: `cat called; ${STATUS}`,
    leaves: 'edit[a flag]edit[sub/kept]M  sub/kept\n',
  },
  {
    does: 'commit',
    setUp: `${REPOSITORY}; echo two >sub/kept; git add .`,
    picker: 'git-changes',
    steps: [/1\/1/, 'alt-c', /0\/0/],
    check: 'git -C r log --format=%s',
    leaves: 'edited\nfirst words\n',
  },
  {
    does: 'stash one of two files',
    setUp: `${REPOSITORY}; echo two >sub/kept; touch 'a b'`,
    picker: 'git-changes',
    steps: [/2\/2/, 'alt-s', /1\/1/],
    check: `${STATUS}; git ls-tree --name-only stash^3`,
    leaves: ' M sub/kept\na b\n',
  },
  {
    does: 'apply a stash',
    setUp: STASHES,
    picker: 'git-stashes',
    steps: [/\+text c/, 'down', /\+text b/, 'ctrl-s', /Untracked files/],
    check: STATUS,
    leaves: '?? "new b"\n',
  },
  {
    does: 'drop two stashes, though that renumbers them',
    setUp: STASHES,
    picker: 'git-stashes',
    steps: [/3\/3/, 'tab', 'tab', 'ctrl-x', /Drop stash@\{0\}, stash@\{1\}\?/, 'y', /1\/1/],
    check: 'git -C r stash list --format=%gs',
    leaves: 'On main: stash a\n',
  },
  {
    does: 'terminate a process',
    // The mark is this test's own folder, so that no other process can match.
    setUp: `ln -s "$(command -v sleep)" nap; { "$PWD/nap" 600; echo $? >called; } 2>/dev/null & until pgrep -f "^$PWD/nap" >/dev/null; do :; done`,
    picker: `processes "'$PWD/nap"`,
    steps: [/ 1\/\d+/, 'ctrl-x', /Terminate \d+ .*\?/, 'y', / 0\/\d+/],
    check: 'cat called',
    leaves: '143\n',
  },
  {does: 'connect', setUp: ':', picker: 'hosts quartz', steps: [/User ada/, 'ctrl-s', 'end'], leaves: 'ssh[quartz]'},
  {
    does: 'read the log of a container, and stop it',
    setUp: ':',
    picker: 'containers',
    steps: [/details of web/, 'ctrl-o', /log of web/, 'q', /1\/1/, 'ctrl-x', /Stop web.*\?/, 'y', /Exited/],
    leaves: 'docker[stop]docker[web]',
  },
  {
    does: 'run a script, without running the Makefile',
    setUp: ':',
    picker: 'scripts',
    steps: [/make +build/, 'ctrl-s', 'end'],
    check: 'cat called read; ls read',
    leaves: 'built by npm\n',
  },
  {
    does: 'run a target',
    setUp: ':',
    picker: 'scripts',
    steps: [/2\/2/, 'down', 'ctrl-s', 'end'],
    leaves: 'built by make\n',
  },
];

test.for(uses)(
  '$picker can $does',
  async ({setUp = REPOSITORY, picker, steps, check = 'cat called', leaves = ''}, context) => {
    requirePrograms(context, 'git', 'less', 'make', 'ps', 'pgrep');
    const run = runInTerminal(`PATH=~/fakes:$PATH\n${setUp}\ninkling pick ${picker}`, {
      files,
      env: {...env, EDITOR: "edit 'a flag'"},
      size: [140, 40],
    });
    for (const step of steps) {
      if (step === 'end') expect(await run.ending()).toMatchObject({status: 0, leftOn: []});
      else await (typeof step === 'string' ? run.press(step) : run.waitFor(step));
    }
    expect(await run.beside(check)).toBe(leaves);
  },
);
