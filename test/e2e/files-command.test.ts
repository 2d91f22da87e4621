import {expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';

const files = {
  'work/.git/HEAD': '',
  'work/.gitignore': 'built/\n',
  'work/built/out.js': '',
  'work/-notes.txt': 'remember the milk\n',
  'work/src dir/app.ts': 'export const answer = 42;\n',
  'beside.txt': '',
  editor: '#!/bin/sh\nprintf "[%s]" "$@" > ~/edited\necho changed > "$2"\ntouch added\n',
};
const size = [120, 14];
const commit = 'git -c user.name=test -c user.email=test@localhost commit -qm start';

/** Starts in `work`, and waits for its four rows. */
async function browse(args = '', more = {}) {
  const run = runInTerminal(`cd work; inkling files ${args}`, {files: {...files, ...more}, size});
  await run.waitFor('/4 ');
  return run;
}

test('files lists what git does not ignore, whatever is piped in, and previews it', async () => {
  const run = runInTerminal('cd work; echo piped | inkling files', {
    files,
    size,
    env: {FZF_DEFAULT_COMMAND: 'echo no'},
  });
  await run.waitFor('4/4');
  run.type('app');
  await run.waitFor('export const answer = 42;');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: 'src dir/app.ts\n', leftOn: []});
});

test.for([
  ['right', 'left'],
  ['alt-right', 'alt-left'],
  ['alt-f', 'alt-b'],
])('%s enters a folder and %s goes up, to the folder just left', async ([into, up]) => {
  const run = await browse();
  run.type('dir/$');
  await run.press(into);
  await run.waitFor(/^ +~\/work\/src dir\/ [^]*^\S +app\.ts /m);
  await run.press(up);
  await run.waitFor(/^ +~\/work\/ [^]*^\S +src dir\/ /m);
  await run.press(up);
  await run.waitFor(/^ +~\/ [^]*^\S +work\/ /m);
  run.type('beside.txt\r');
  expect(await run.ending()).toMatchObject({status: 0, stdout: '../beside.txt\n'});
});

test('keys typed in one burst act on the folder that the keys before them led to', async () => {
  const run = await browse();
  run.type('dir/$\x1b[C\t\x1b[D\t\r');
  expect(await run.ending()).toMatchObject({stdout: 'src dir/app.ts\nsrc dir/\n'});
});

test('a query that is typed ahead of a new folder finds what lies deep in it', async () => {
  const run = runInTerminal('inkling files', {files: {[`top/${'d/'.repeat(60)}last`]: ''}, size});
  await run.waitFor('62/62');
  run.type('\x1b[Clast\r');
  expect((await run.ending()).stdout).toMatch(/d\/last\n$/);
});

test('within a query the arrows move the cursor, and right does not enter a file', async () => {
  const run = await browse();
  await run.press('d', 'r', 'left', 'left', 'left', 'right', 'i', 'right', '/', 'a', 'p', 'right', 'p');
  await run.waitFor(/~\/work\/ .*\n +> dir\/app /);
});

test('marks survive a change of folder, and a file has one mark wherever it is seen from', async () => {
  const run = await browse(`-- --bind 'ctrl-x:execute-silent:printf "[%s]" {+} >~/marked'`);
  run.type('notes\t');
  await run.press('ctrl-u', ...'ignore', 'tab', 'ctrl-u', ...'dir/$', 'right', 'tab');
  await run.waitFor('1/1 (3)');
  await run.press('ctrl-x', 'left', 'left', ...'work/.gitignore', 'tab');
  await run.waitFor('(2)');
  expect(await run.beside('cat marked')).toBe('[-notes.txt][.gitignore][src dir/app.ts]');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({stdout: '-notes.txt\nsrc dir/app.ts\n'});
});

test('one folder is shown from within, and its own name is not searched', async () => {
  const run = runInTerminal(`inkling files 'work/src dir' -- --preview 'echo at {}'`, {files, size});
  await run.waitFor(/at work\/src dir\/app\.ts[^]*^\S +app\.ts /m);
  run.type('dir');
  await run.waitFor('0/1');
  await run.press('ctrl-u', 'enter');
  expect(await run.ending()).toMatchObject({stdout: 'work/src dir/app.ts\n'});
});

test.for([
  {key: 'alt-h', hint: 'hidden', before: '●', after: '○', count: 3},
  {key: 'alt-i', hint: 'ignored', before: '○', after: '●', count: 6},
  {key: 'alt-l', hint: 'one level', before: '○', after: '●', count: 3},
])('$key toggles $hint, shows so, and keeps the pointer and the marks', async ({key, hint, before, after, count}) => {
  const run = runInTerminal('cd work; inkling files -- --no-preview', {files, size});
  await run.waitFor(new RegExp(` 4/4[^]*${before} ${hint}`));
  await run.press('tab', key);
  await run.waitFor(new RegExp(` ${count}/${count} \\(1\\)[^]*^\\S +-notes.txt$[^]*${after} ${hint}`, 'm'));
  await run.press(key);
  await run.waitFor(' 4/4 (1)');
  await run.press('tab', 'enter');
  expect(await run.ending()).toMatchObject({stdout: 'src dir/\n-notes.txt\n'});
});

test('ctrl-o opens the editor and comes back to a fresh list and preview', async () => {
  const run = runInTerminal('cd work; VISUAL="$HOME/editor --wait" inkling files -- -q notes; cat ~/edited', {
    files,
    size,
  });
  await run.waitFor('remember the milk');
  await run.press('ctrl-o');
  await run.waitFor(/1\/5[^]*changed/);
  await run.press('esc');
  expect(await run.ending()).toMatchObject({stdout: '[--wait][./-notes.txt]'});
});

test('ctrl-r lists the folder in hand again, with the pointer on the same file', async () => {
  const run = await browse();
  await run.press(...'dir/$', 'right');
  await run.waitFor(' 1/1');
  await run.beside('touch "work/src dir/aaa"');
  await run.press('ctrl-r');
  await run.waitFor(' 2/2');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({stdout: 'src dir/app.ts\n'});
});

test('ctrl-f and ctrl-b page the preview, and ctrl-/ hides and shows it', async () => {
  const run = await browse('-- -q notes', {
    'work/-notes.txt': Array.from({length: 60}, (_, at) => `line ${at + 1}.\n`).join(''),
  });
  const lacks = text => run.until(`no ${text}`, () => !run.screen().join().includes(text));
  await run.waitFor('line 2.');
  await run.press('ctrl-f');
  await run.waitFor('line 20.');
  await lacks('line 2.');
  await run.press('ctrl-b');
  await run.waitFor('line 2.');
  await run.press('ctrl-/');
  await lacks('line');
  await run.press('ctrl-/');
  await run.waitFor('line 2.');
});

test("git's status shows beside the rows, and is read again after ctrl-r", async context => {
  requirePrograms(context, 'git');
  const setUp = `rm -r .git; git init -q; git add .; ${commit}; echo >>src*/app.ts; touch new`;
  const run = runInTerminal(`cd work; ${setUp}; inkling files`, {files, size});
  await run.waitFor(/ • src dir\/ [^]* \? new [^]* M src dir\/app\.ts /);
  await run.beside('cd work; git add new');
  await run.press('ctrl-r');
  await run.waitFor(' A new ');
  await run.press(...'dir/$', 'right');
  await run.waitFor(' M app.ts ');
});

test('a git that never answers holds up nothing, and is not left behind', async () => {
  const git = '#!/bin/sh\nsleep 600; :\n';
  const run = runInTerminal('cd work; PATH=~/bin:$PATH inkling files', {files: {...files, 'bin/git': git}, size});
  const isAsked = () => run.processes().some(({name}) => name === 'sleep');
  await run.waitFor(' 4/4');
  await run.until('git to start', isAsked);
  await run.press('enter');
  expect(await run.ending()).toMatchObject({stdout: 'src dir/\n'});
  expect(await run.beside(`ps -A -o args= | grep -c "[s]h $HOME/bin/git"`)).toBe('0\n');
});

test('a name has its colour from LS_COLORS, and its folder part is dim', async () => {
  const run = runInTerminal('cd work; inkling files', {files, size, env: {LS_COLORS: '*.ts=36'}});
  await run.waitFor('src dir/app.ts');
  const {screen, styles} = run.view();
  const styleOf = row => styles[screen.findIndex(text => text.startsWith(`    ${row} `))];
  expect(styleOf('src dir/app.ts')).toMatch(/^4-6 dim; 8-11 dim; 12-17 fg=6;/);
});

test('choices are remembered under the folder that was opened, but not for scripts', async () => {
  const script = `cd work; inkling files -- --prompt 1; cd ..; inkling files work -- --prompt 2
    inkling files work --no-remember -- --prompt 3; inkling files work -- -f '' | sed -n 2p`;
  const run = runInTerminal(script, {files, size});
  await run.waitFor(/^1.* 4\/4/m);
  await run.press(...'dir/$', 'right', 'enter');
  for (const round of [2, 3]) {
    await run.waitFor(new RegExp(`^${round}.* 4/4`, 'm'));
    await run.press('enter');
  }
  const {stdout} = await run.ending();
  expect(stdout).toBe('src dir/app.ts\nwork/src dir/app.ts\nwork/src dir/\nwork/-notes.txt\n');
});

test('a typo is forgiven in the interface, but not under --filter', async () => {
  const run = await browse('; inkling files -- -f ntoes');
  run.type('ntoes\r');
  expect(await run.ending()).toMatchObject({status: 1, stdout: '-notes.txt\n'});
});

test('paths from standard input stay when there is nowhere to go up from', async () => {
  const run = runInTerminal("cd work; printf '%s\\n' built/out.js ../beside.txt | inkling files -", {files, size});
  await run.waitFor(' 2/2');
  await run.press('left', 'ctrl-r', 'alt-h', 'down', 'enter');
  expect(await run.ending()).toMatchObject({stdout: '../beside.txt\n'});
});

test('a folder that is ignored says so, and alt-i lists it', async () => {
  const run = runInTerminal('cd work; inkling files built', {files, size});
  await run.waitFor(/~\/work\/built\/ +this folder is ignored/);
  await run.press('alt-i');
  await run.waitFor('out.js');
});

test('a folder that cannot be read is named, and the finder lives on', async () => {
  const run = await browse();
  await run.beside('rm -r work/src*');
  await run.press(...'dir/$', 'right');
  await run.waitFor(/src dir\/ +cannot read: no such file or directory/);
  await run.press('left');
  await run.waitFor(' 2/2');
});

test('names keep their bytes, and cannot act on the terminal', async () => {
  const make = String.raw`d=$(printf 'caf\351\033[31m'); mkdir "$d"; touch "$d/two
lines"`;
  const run = runInTerminal(`${make}; inkling files "$d" | tr '\\351\\033' XY`, {size});
  await run.waitFor(/~\/café.*\[31m\/[^]*two/);
  await run.press('enter');
  expect(await run.ending()).toMatchObject({stdout: 'cafXY[31m/two\nlines\n'});
});

test.for([
  {args: '', lists: '-notes.txt,.gitignore,src dir/,src dir/app.ts'},
  {args: '--no-hidden', lists: '-notes.txt,src dir/,src dir/app.ts'},
  {args: '--no-ignore', lists: '-notes.txt,.gitignore,built/,src dir/,built/out.js,src dir/app.ts'},
  {args: "--no-ignore built 'src dir'", lists: 'built/,built/out.js,src dir/,src dir/app.ts'},
  {args: '-', lists: 'piped'},
])('files $args lists $lists', ({args, lists}) => {
  const {stdout} = runWithoutTerminal(`cd work; echo piped | inkling files ${args} -- -f ''`, {files});
  expect(stdout).toBe(`${lists.replaceAll(',', '\n')}\n`);
});

test('the printed options do the same as the command', async () => {
  const {stdout} = await runWithoutTerminal(
    `cd work; eval "inkling $(inkling files 'src dir' --print-options) -f app"`,
    {files},
  );
  expect(stdout).toBe('src dir/app.ts\n');
});

test.for([
  {args: 'nowhere', cause: 'nowhere is not a folder'},
  {args: 'beside.txt', cause: 'beside.txt is not a folder'},
  {args: '- work', cause: 'files takes either folders or -, not both'},
])('files $args is refused', ({args, cause}) => {
  expect(runWithoutTerminal(`inkling files ${args}`, {files})).toMatchObject({
    status: 2,
    stderr: `inkling: ${cause}\n`,
  });
});

test('f1 describes every key of the command', async () => {
  const run = runInTerminal('cd work; inkling files', {files, size: [120, 40]});
  await run.waitFor(' 4/4');
  await run.press('f1');
  await run.waitFor(/alt-l +List one level only[^]*alt-g +Search the text/);
});

test('at 80 columns each toggle still names its key', async () => {
  const run = runInTerminal('cd work; inkling files', {files, size: [80, 24]});
  await run.waitFor(/alt-h ● hidden {2}alt-i ○ ignored .*\n +alt-l ○ one level .*f1 keys/);
});
