import {describe, expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';

const files = {
  'work/.git/HEAD': '',
  'work/.gitignore': 'out/\n',
  'work/.hidden': 'flag\n',
  'work/out/made.js': 'flag\n',
  'work/a:1:b.txt': 'first\n    the -v Flag: on\nlast\n',
  'work/src/other.go': 'one flag\nanother flags[0]\n$(touch ran)\n',
};
const size = [120, 20];
const WITHOUT_RG = 'mkdir bin; for name in inkling node; do ln -s "$(command -v $name)" bin; done; PATH=~/bin';
const ALL = [
  '.hidden:1:1:flag',
  'a:1:b.txt:2:12:    the -v Flag: on',
  'src/other.go:1:5:one flag',
  'src/other.go:2:9:another flags[0]',
];
const lines = (...indexes) => indexes.map(index => `${ALL[index]}\n`).join('');

describe.for([
  {searcher: 'rg', before: 'cd work'},
  {searcher: 'grep', before: `${WITHOUT_RG}; cd work`},
])('with the searcher $searcher', ({searcher, before}) => {
  const checked = (context, command) => {
    if (searcher === 'rg') requirePrograms(context, 'rg');
    return `${before}; ${command}`;
  };

  test.for([
    {args: 'flag', prints: lines(0, 1, 2, 3)},
    {args: '-s -i -e Flag --no-hidden', prints: lines(1, 2, 3)},
    {args: '-i -s -w flag src .hidden', prints: lines(0, 2)},
    {args: "-F 'flags[0]'", prints: lines(3)},
    {args: "'flag -- -T go -g !.*'", prints: lines(1)},
    {args: "-e 'one f' -e 'another f' -t go", prints: 'src/other.go:1:1:one flag\nsrc/other.go:2:1:another flags[0]\n'},
    {args: "--no-ignore -g '*.js' ''", prints: 'out/made.js:1:1:flag\n'},
  ])('grep $args prints sorted results under --filter', ({args, prints}, context) => {
    const command = checked(context, `inkling grep ${args} -- -f ''`);
    expect(runWithoutTerminal(command, {files})).toEqual({status: 0, stdout: prints, stderr: ''});
  });

  test.for([
    {args: 'flag nowhere', says: /^inkling: nowhere: no such file or directory\n$/},
    {args: '-t nosuch flag', says: /^inkling: .*file type: nosuch.*\n$/},
    {args: "-g '[' flag", says: /^inkling: .*glob '\[': .*\n$/},
    {args: "'(flag'", says: /^inkling: bad expression: .*\n$/},
  ])('grep $args is refused in one line', ({args, says}, context) => {
    const outcome = runWithoutTerminal(checked(context, `inkling grep ${args} -- -f ''`), {files});
    expect(outcome).toEqual({status: 2, stdout: '', stderr: expect.stringMatching(says)});
  });

  test.skipIf(process.platform !== 'linux')('a path that is not UTF-8 is searched, and keeps its bytes', context => {
    const make = String.raw`d=$(printf 'caf\351'); mkdir "work/$d"; echo flag >"work/$d/x"`;
    const search = checked(context, `inkling grep flag "$d" -- -f ''`);
    const {stdout} = runWithoutTerminal(`${make}; (${search}) | iconv -f latin1 -t utf-8`, {files});
    expect(stdout).toBe('café/x:1:1:flag\n');
  });

  test('the query is neither an option nor a command, and enter waits for its results', async context => {
    const run = runInTerminal(checked(context, `inkling grep '\\$\\(touch ran'; test ! -e ran`), {files, size});
    await run.waitFor(new RegExp(`${searcher}> .* 1/1`));
    run.type('\x15-v\r');
    expect(await run.ending()).toMatchObject({status: 0, stdout: 'a:1:b.txt:2:9:    the -v Flag: on\n', leftOn: []});
  });

  test('an empty query lists nothing, and a half-typed expression shows its error', async context => {
    const run = runInTerminal(checked(context, 'inkling grep'), {files, size});
    await run.waitFor(' 0/0');
    run.type('(Flag');
    await run.waitFor(/0\/0.*bad expression: (unclosed group|missing closing)/);
    run.type(')');
    await run.waitFor(/^(?![^]*bad expression)[^]* 1\/1[^]*a:1:b.txt:2 {2}the -v Flag[^]*3 last/);
  });

  test('a search stops at 100,000 results and says so, but not under --filter', async context => {
    const command = `inkling grep x; inkling grep x -- -f '' --accept-nth 2 >../all`;
    const run = runInTerminal(checked(context, command), {files: {'work/a': 'x\n'.repeat(100_001)}, size});
    await run.waitFor(/100000\/100000.*stopped at 100,000 results/);
    await run.press('esc');
    await run.ending();
    expect(await run.beside('tail -n 1 all')).toBe('100001\n');
  });

  test('what cannot be read is shown, and is no row', async context => {
    const run = runInTerminal(checked(context, `inkling --grep='gone src' -q flag`), {files, size});
    await run.waitFor(/2\/2.*gone: .*no such file/i);
  });
});

test('a search that is superseded or left behind is ended', async () => {
  const run = runInTerminal('PATH=~/bin:$PATH inkling grep q', {files: {'bin/rg': '#!/bin/sh\nexec sleep 60\n'}, size});
  const searches = () => run.processes().filter(({name}) => name.endsWith('sleep'));
  const first = await run.until('a search', () => searches()[0]);
  run.type('q');
  await run.until('only another search', () => {
    const running = searches();
    return running.length === 1 && running[0].pid !== first.pid;
  });
  await run.press('esc');
  await run.ending();
  await run.until('no search', () => searches().length === 0);
});

test("ripgrep's configuration chooses files, but shapes no result", context => {
  requirePrograms(context, 'rg');
  const config = '--context=1\n--count\n--null\n--max-count\n1\n--glob\n!*.txt\n';
  const {stdout} = runWithoutTerminal(`cd work; RIPGREP_CONFIG_PATH=~/config inkling grep flag -- -f ''`, {
    files: {...files, config},
  });
  expect(stdout).toBe(lines(0, 2, 3));
});

test('of the default options it takes looks and bindings, and keeps room for its list', async () => {
  const env = {FZF_DEFAULT_OPTS: '--height 40% --pointer @ --bind ctrl-x:last --print-query --select-1 --tac'};
  const run = runInTerminal('cd work; inkling grep flag', {files, size: [80, 30], env});
  await run.waitFor(/@ .hidden:1[^]*other.go:2/);
  await run.press('ctrl-x', 'enter');
  expect((await run.ending()).stdout).toBe(lines(3));
});

test('the printed options do the same as the command', () => {
  const command = `cd work; eval "inkling $(inkling grep -w -g "!it's" flag src --print-options) -f ''"`;
  expect(runWithoutTerminal(command, {files}).stdout).toBe(lines(2));
});

test('placeholders give the fields of a result, whatever its file is named', async () => {
  const bind = `--bind 'enter:become:printf "[%s]" {1} {2} {3} {4..} {}; cat {+f}'`;
  const run = runInTerminal(`cd work; inkling grep Flag -- ${bind}`, {files, size});
  await run.waitFor('1/1');
  await run.press('enter');
  expect((await run.ending()).stdout).toBe(`[a:1:b.txt][2][12][the -v Flag: on][${ALL[1]}]${lines(1)}`);
});

test('a match far into its line, in a deep folder, shows in its row and in the preview', async () => {
  const path = `${'deep-folder/'.repeat(9)}notes.md`;
  const run = runInTerminal(`inkling grep 'needle[0-9]+'`, {
    files: {[path]: `above\n${'é filler '.repeat(900)}the needle42 is here ${'and more '.repeat(20)}needle7\n`},
    size: [80, 24],
  });
  await run.waitFor(
    /…[a-z/-]+\/notes\.md:2 {2}….* the needle42 is here.*…\n[^]* 1 above\n +2 ….* the needle42 is here/,
  );
});

describe('--resume', () => {
  test('starts from the query, the options and the toggles of the last search in this folder', async () => {
    const run = runInTerminal(
      `cd work; inkling grep -T txt fla; for folder in . src; do cd $folder; inkling grep --resume --print-options; done`,
      {files, size},
    );
    await run.waitFor('3/3');
    await run.press('g', 'alt-w', 'alt-h', 'ctrl-t', 'x', 'esc');
    const [here, elsewhere] = (await run.ending()).stdout.split('\n');
    expect(here).toContain(`'--grep=--word-regexp --type-not=txt' --walker=file,ignore --query=flag `);
    expect(elsewhere).toContain('--grep --walker=file,hidden,ignore --query= ');
  });

  const VERSION_1 =
    '{"format":"inkling-grep","version":1,"folder":"/","query":"flag","arguments":["--word-regexp","--type=go","--","PATH"]}';
  // The name holds the hash of the folder `/`.
  const resumeFrom = contents =>
    runWithoutTerminal(
      `sed -i.old "s|PATH|$PWD/work|" .local/state/inkling/*; cd /; inkling grep --resume -- -f '' --accept-nth 4`,
      {
        files: {...files, '.local/state/inkling/grep-af63a24c860189fe.json': contents},
      },
    );

  test.for([VERSION_1, `\ufeff${VERSION_1}\r\n`])('opens a file of version 1', contents => {
    expect(resumeFrom(contents)).toEqual({status: 0, stdout: 'one flag\n', stderr: ''});
  });

  test.for([
    {contents: VERSION_1.slice(0, 50), says: 'it is damaged'},
    {contents: 'null', says: 'it is damaged'},
    {contents: VERSION_1.replace(':1,', ':2,'), says: 'its format 2 needs a newer inkling'},
  ])('says of a file that $says', ({contents, says}) => {
    expect(resumeFrom(contents)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(`^inkling: cannot resume from .*: ${says}\n$`),
    });
  });
});
