import {execFileSync} from 'node:child_process';
import {symlinkSync, writeFileSync} from 'node:fs';
import {createScratch} from '../support/scratch.js';

const latin1 = text => Buffer.from(text, 'latin1');
const utf16 = text => Buffer.from(`\ufeff${text}`, 'utf16le');
const each = (names, text = 'needle\n') => Object.fromEntries(names.map(name => [name, text]));

const contents = {
  'plain.txt': 'Needle\nneedle\n  a needle, needles and NEEDLE\n\n\tneedle[0] => x\npin_needle needle-2\n',
  'dos.txt': 'a needle\r\nneedle too\r\n\r\nlast needle',
  'mac.txt': 'one\rneedle here\rthree\r',
  'bom.txt': '\ufeffneedle after a mark\n',
  'wide.txt': utf16('é\r\nü needle\r\n'),
  'wide-be.txt': utf16('日本 needle\n').swap16(),
  'latin1.txt': latin1('caf\xe9 needle\n\xff\xc3\xa9 needle \xe2\x82\n'),
  'unicode.txt': 'éneedle\nÉCOLE école\n日本語 needle 😀 needle\n٣ three\n',
  'escapes.txt': '\x1b[31mneedle\x1b[0m ,{"match": "\\\n',
  'empty.txt': '',
  'binary.dat': 'needle\n\0needle\n',
  // How much ripgrep reads at once depends on the longest line that its thread has met. This NUL is beyond all that.
  'late-nul.log': `needle\n${'- some filler text -\n'.repeat(50_000)}\0needle\n`,
  'long.min.js': `${'f(a,b);'.repeat(30_000)}needle();${'needle;'.repeat(500)}\n`,
  'many.txt': 'needle\n'.repeat(2500),
};

const names = each([
  ...['two\nlines.txt', 'a:1:b.txt', '-dash.txt', 'sp ace/日本.md', 'back\\slash', '.hidden', '.github/ci.yml'],
  ...['src/a.ts', 'src/b.go', 'src/deep/c.go', 'src/.d.go', 'Makefile', 'x.h.in', '.zshrc', '.git/config-like'],
]);

const ignoring = {
  '.git/info/exclude': 'excluded\n',
  '../.ignore': 'from-above\n',
  '.config/git/ignore': '*.global\n',
  '.gitignore': 'out/\r\n/top\n*.{tmp,bak}\n!kept.tmp\n!.shown\ndoc/**/gen\ncache/**\n\\#hash\ntrailing  \n[\n',
  '.ignore': 'by-ignore\n!back.tmp\n',
  '.rgignore': 'by-rgignore\n',
  'sub/.gitignore': '!by-ignore\n!sub.tmp\n/local\n',
  'nested/.git/HEAD': '',
  ...each(['excluded', 'from-above', 'a.global', 'out/gen.ts', 'src/out', 'top', 'src/top', 'a.tmp', 'a.bak']),
  ...each(['kept.tmp', '.shown', 'doc/gen', 'doc/a/b/gen', 'cache/a/b', '#hash', 'trailing', 'by-ignore', 'back.tmp']),
  ...each(['by-rgignore', 'sub/by-ignore', 'sub/sub.tmp', 'sub/local', 'sub/x/local', 'nested/a.tmp', 'A.TMP']),
  '../no-repository/.gitignore': '*\n',
  '../no-repository/a': 'needle\n',
};

/** A repository with every kind of name, content and ignore rule that a searcher could trip over. */
export function createAwkwardTree() {
  const scratch = createScratch({files: {...contents, ...names, ...ignoring}});
  const {cwd} = scratch;
  // macOS takes only UTF-8 names.
  if (process.platform === 'linux') writeFileSync(Buffer.concat([Buffer.from(cwd), latin1('/caf\xe9')]), 'needle\n');
  symlinkSync('plain.txt', `${cwd}/link`);
  symlinkSync('.', `${cwd}/loop`);
  symlinkSync('nowhere', `${cwd}/dangling`);
  execFileSync('mkfifo', [`${cwd}/pipe`]);
  return scratch;
}
