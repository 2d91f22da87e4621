import {execFileSync, execSync} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {requirePrograms} from '../../support/programs.js';
import {scratchForTest} from '../../support/run.js';
import {listFrom, settingsFor} from './walk.js';

const empty = paths => Object.fromEntries(paths.split(',').map(path => [path, '']));
const listed = (folder, env) => listFrom(folder, settingsFor('file,hidden,ignore', ['.'], [], env));

function untracked(cwd, env) {
  const output = execFileSync('git', ['ls-files', '-z', '--others', '--exclude-standard'], {cwd, env});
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
  await fc.assert(property, {seed: 1, numRuns: 60});
});

test('.ignore overrides .gitignore, and neither needs a repository', async () => {
  const {cwd, env} = scratchForTest({files: {...empty('a,b,c'), '.gitignore': '.*\na\nb', '.ignore': '!b\nc'}});
  expect(await listed(cwd, env)).toEqual(['b']);
});

test('a repository inside another has only its own rules', async () => {
  const {cwd, env} = scratchForTest({files: {...empty('.git/,a,inner/.git/HEAD,inner/a'), '.gitignore': '.*\na'}});
  expect(await listed(cwd, env)).toEqual(['inner/a']);
});
