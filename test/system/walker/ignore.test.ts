import {execFileSync, execSync} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {requirePrograms} from '../../support/programs.js';
import {runs} from '../../support/properties.js';
import {scratchForTest} from '../../support/run.js';
import {listFrom, settingsFor} from './walk.js';

const empty = paths => Object.fromEntries(paths.split(',').map(path => [path, '']));
const listed = (folder, env) => listFrom(folder, settingsFor('file,hidden,ignore', ['.'], [], env));

function untracked(cwd, env, ...more) {
  const output = execFileSync('git', ['ls-files', '-z', '--others', '--exclude-standard', ...more], {cwd, env});
  return output.toString('latin1').split('\0').slice(0, -1).sort();
}

function repository(files, setUp = ':') {
  const scratch = scratchForTest({files});
  execSync(`git init -q --template= && ${setUp}`, {...scratch, stdio: 'ignore'});
  return scratch;
}

const TREE = empty('a.log,A.LOG,b.txt,é.txt,#c,!d,e f ,build/x,build/keep,src/a.log,src/build/y,src/deep/b.txt,.../z');
const commit = 'git -c user.name=test -c user.email=test@localhost commit -q --allow-empty -m start';

for (const [what, {files, setUp, from = ''}] of Object.entries({
  'names, anchors and folders': {files: {'.gitignore': '*.log\n/b.txt\nbuild/\n.../\n'}},
  'comments, escapes and spaces': {files: {'.gitignore': '#c\n\\!d\ne f\\ \nb.txt  \n??.txt\n'}},
  'exceptions and double stars': {files: {'.gitignore': 'build/*\n!build/keep\nsrc/**/*.txt\n**/a.*\n!/a.log'}},
  'a file in an ignored folder': {files: {'.gitignore': 'build\n!build/keep\n', 'build/.gitignore': '!x'}},
  'a folder that a nearer file takes back': {files: {'.gitignore': 'build/\n', 'src/.gitignore': '!build/\n'}},
  'a file saved on Windows': {files: {'.gitignore': '\ufeff*.log\r\nbuild/\r\n'}},
  'files above the root': {files: {'.gitignore': '/src/deep\n*.log\n'}, from: 'src'},
  'a root that is ignored': {files: {'.gitignore': 'src\n'}, from: 'src/deep'},
  'info/exclude': {files: {'.git/info/exclude': '*.log\n', 'src/.gitignore': '!a.log'}},
  'the default global file': {files: {'.config/git/ignore': '*.log\n*.txt', '.git/info/exclude': '!b.txt'}},
  'a global file named in an included configuration': {
    files: {'.gitconfig': '[include]\npath = more', more: '[Core]\n\texcludesFile = "~/my list" ; why', 'my list': 'x'},
  },
  'a carriage return that ends no line': {
    files: {'.gitignore': 'Icon\r\r\nb.txt\rx\n*.log\r', 'Icon/a': '', 'src/Icon\r': ''},
  },
  'core.ignoreCase': {files: {'.gitignore': '*.log'}, setUp: 'git config core.ignoreCase true'},
  'a linked work tree': {
    files: {'.git/info/exclude': '*.log'},
    setUp: `${commit} && git worktree add -q linked && touch linked/a.log linked/b`,
    from: 'linked',
  },
})) {
  test(`the walker agrees with git on ${what}`, async context => {
    requirePrograms(context, 'git');
    const {cwd, env} = repository({...TREE, ...files}, setUp);
    const expected = untracked(join(cwd, from), env);
    expect(await listed(join(cwd, from), env)).toEqual(expected);
    expect(expected.length).toBeLessThan(Object.keys({...TREE, ...files}).length);
  });
}

for (const [condition, holds] of Object.entries({
  'gitdir:~/Job/': true,
  'gitdir:~/job/': false,
  'gitdir/i:~/job/': true,
  'gitdir:~/Job': false,
  'gitdir:~/Job/app/.git': true,
  'gitdir:./Job/*/': true,
  'gitdir:app/': true,
  'gitdir:pp/': false,
  'onbranch:fix/': true,
  'onbranch:fix': false,
  'onbranch:*/one': true,
  'hasconfig:remote.*.url:https://example.com/**': true,
  'hasconfig:remote.*.url:https://example.com/*': false,
  'unknown:**': false,
})) {
  test(`for the walker as for git, includeIf "${condition}" is ${holds}`, async context => {
    requirePrograms(context, 'git');
    const files = {
      ...empty('Job/app/a.log,Job/app/b'),
      '.gitconfig': `[includeIf "${condition}"]\npath = more`,
      more: '[core]\nexcludesFile = ~/list',
      list: '*.log',
    };
    const setUp = 'git init -q && git checkout -b fix/one && git remote add origin https://example.com/team/app';
    const {cwd, env} = repository(files, `cd Job/app && ${setUp}`);
    const expected = holds ? ['b'] : ['a.log', 'b'];
    expect(await listed(join(cwd, 'Job/app'), env)).toEqual(expected);
    expect(untracked(join(cwd, 'Job/app'), env)).toEqual(expected);
  });
}

const withTracked = (folder, env) => listFrom(folder, settingsFor('file,hidden,ignore,tracked', ['.'], [], env));
const MANY = Array.from({length: 300}, (_, index) => `many/${index}.log`).join();
const addSome = 'git add -f a.log build/keep src/build/y many';

for (const [what, {setUp, from = ''}] of Object.entries({
  'an index of version 2': {setUp: addSome},
  'an index of version 3': {setUp: `${addSome} && git add -fN src/a.log`},
  'an index of version 4': {setUp: `${addSome} && git update-index --index-version 4`},
  'a split index': {
    setUp: `git config splitIndex.maxPercentChange 100 && ${addSome} && git update-index --split-index &&
      git add -f src/a.log && git rm -q --cached a.log 'many/1*' 'many/2*'`,
  },
  'SHA-256': {setUp: `rm -r .git && git init -q --object-format=sha256 && ${addSome}`},
  'a root that is ignored': {setUp: addSome, from: 'build'},
  'a linked work tree': {setUp: `${addSome} .gitignore && ${commit} && git worktree add -q linked`, from: 'linked'},
})) {
  test(`with tracked, the walker agrees with git on ${what}`, async context => {
    requirePrograms(context, 'git');
    const {cwd, env} = repository({...TREE, ...empty(MANY), '.gitignore': '*.log\nbuild/\n'}, setUp);
    const expected = untracked(join(cwd, from), env, '--cached');
    expect(await withTracked(join(cwd, from), env)).toEqual(expected);
    expect(await listed(join(cwd, from), env)).not.toEqual(expected);
  });
}

test('.ignore hides a tracked file, and one that has been deleted is not listed', async context => {
  requirePrograms(context, 'git');
  const files = {...empty('a,b,c'), '.gitignore': '*', '.ignore': 'b'};
  const {cwd, env} = repository(files, 'git add -f a b c && rm c');
  expect(await withTracked(cwd, env)).toEqual(['a']);
});

test.for(['', 'no index at all', 'DIRC\0\0\0\x02\x7f\0\0\0 cut short'])('the index %j tracks nothing', async index => {
  const {cwd, env} = scratchForTest({files: {...empty('a,b'), '.gitignore': '.*\na', '.git/index': index}});
  expect(await withTracked(cwd, env)).toEqual(['b']);
});

test('the walker agrees with git on any patterns', async context => {
  requirePrograms(context, 'git');
  const {cwd, env} = repository(empty('ab,b.c,a/ab,a/b.c,a/a/b,a/a/a/ab,a/b/a,b/a/b.c,b/b,b/[a],b/a b'));
  const piece = fc.constantFrom(...'a b a b / / * * ** ? .c [ab] [!a] [a-c] \\[ [[:alpha:]]'.split(' '), ' ');
  const pattern = fc.tuple(fc.constantFrom('', '', '!'), fc.array(piece, {minLength: 1, maxLength: 4}));
  const file = fc.array(pattern, {maxLength: 3}).map(lines => lines.map(line => line.flat().join('')).join('\n'));
  const property = fc.asyncProperty(file, file, async (outer, inner) => {
    writeFileSync(join(cwd, '.gitignore'), outer);
    writeFileSync(join(cwd, 'a/.gitignore'), inner);
    expect(await listed(cwd, env)).toEqual(untracked(cwd, env));
  });
  await fc.assert(property, runs(60));
});

test('.ignore overrides .gitignore, and neither needs a repository', async () => {
  const {cwd, env} = scratchForTest({files: {...empty('a,b,c'), '.gitignore': '.*\na\nb', '.ignore': '!b\nc'}});
  expect(await listed(cwd, env)).toEqual(['b']);
});

test('a repository inside another has only its own rules', async () => {
  const {cwd, env} = scratchForTest({files: {...empty('.git/,a,inner/.git/HEAD,inner/a'), '.gitignore': '.*\na'}});
  expect(await listed(cwd, env)).toEqual(['inner/a']);
});
