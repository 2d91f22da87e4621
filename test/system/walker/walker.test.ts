import {chmodSync, mkdirSync, rmSync, symlinkSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {walk} from '../../../src/system/walker/walker.js';
import {scratchForTest} from '../../support/run.js';
import {listFrom, settingsFor} from './walk.js';

/** Makes a tree from words such as `file`, `folder/` and `link>target`. */
function plant(tree) {
  const [links, names] = [true, false].map(isLink => tree.split(' ').filter(word => word.includes('>') === isLink));
  const {cwd} = scratchForTest({files: Object.fromEntries(names.map(name => [name, '']))});
  for (const [link, target] of links.map(word => word.split('>'))) symlinkSync(target, join(cwd, link));
  return cwd;
}

for (const {tree, walker = 'file', roots = '.', skip = '', lists} of [
  {tree: 'a b/c d/', lists: 'a b/c'},
  {tree: 'a b/c d/', walker: 'dir', lists: 'b/ d/'},
  {tree: '.a .b/c', lists: '.a'},
  {tree: '.a .b/c', walker: 'file,hidden', lists: '.a .b/c'},
  {tree: 'a/b/c', walker: 'file,dir', roots: './/./a//', lists: 'a/ a/b/ a/b/c'},
  {tree: 'a', roots: '../cwd', lists: '../cwd/a'},
  {tree: '.a/b c/d', roots: '.a c', lists: 'c/d'},
  {tree: 'a/b c/d', roots: 'a missing c', lists: 'a/b'},
  {tree: 'x/a b/x/c d/x ax/e', skip: 'x', lists: 'ax/e d/x'},
  {tree: 'a/b/c x/a/b/d xa/b/e', skip: 'a/b', lists: 'xa/b/e'},
  {tree: 'b/c a/b/d', skip: '/b', lists: 'b/c'},
  {tree: 'b/c', skip: 'b/', lists: 'b/c'},
  {tree: 'a/b c/d', roots: 'a c', skip: 'a', lists: 'c/d'},
  {tree: 'a d/e f>a g>d broken>nowhere self>self', walker: 'file,dir', lists: 'a broken d/ d/e f self'},
  {tree: 'd/e g>d', walker: 'file,dir,follow', lists: 'd/ d/e g/ g/e'},
  {tree: 'd/e d/root>.. d/above>../..', walker: 'file,dir,follow', lists: 'd/ d/e'},
  {tree: 'd/e d/loop>.', walker: 'file,dir,follow', lists: 'd/ d/e d/loop/'},
  {tree: 'a/ b/ a/b>../b b/a>../a', walker: 'dir,follow', lists: 'a/ a/b/ a/b/a/ b/ b/a/ b/a/b/'},
  {tree: 'd/e g>d', roots: 'g', lists: 'g/e'},
  {tree: 'a b/c', walker: 'file,dir,flat', lists: 'a b/'},
]) {
  test(`${walker} from "${roots}" in "${tree}", skipping "${skip}", lists "${lists}"`, async () => {
    expect(await listFrom(plant(tree), settingsFor(walker, roots.split(' '), [skip]))).toEqual(lists.split(' '));
  });
}

test.skipIf(process.platform === 'darwin')('names keep their bytes and their line breaks', async () => {
  const cwd = plant('é/ü');
  mkdirSync(Buffer.from(`${cwd}/caf\xe9`, 'latin1'));
  writeFileSync(Buffer.from(`${cwd}/caf\xe9/\xff\n\r`, 'latin1'), '');
  expect(await listFrom(cwd, settingsFor('file', ['.']))).toEqual(['caf\xe9/\xff\n\r', '\xc3\xa9/\xc3\xbc']);
});

test.skipIf(process.getuid() === 0)('an unreadable folder is passed over', async () => {
  const cwd = plant('a/ b/c');
  chmodSync(join(cwd, 'a'), 0);
  expect(await listFrom(cwd, settingsFor('file,dir', ['.']))).toEqual(['a/', 'b/', 'b/c']);
  chmodSync(join(cwd, 'a'), 0o700);
});

test('a browser lists a hidden root from within, without hidden files', async () => {
  const settings = {...settingsFor('file,dir', ['.a']), browse: true, isRelative: true};
  expect(await listFrom(plant('.a/.b .a/.c/d .a/e/f'), settings)).toEqual(['e/', 'e/f']);
});

test('a browser lists folders first, and then by name as a person would', async () => {
  const [cwd, seen] = [plant('a10 A9 b z/x link>z'), []];
  await walk({...settingsFor('file,dir,follow,flat', [cwd]), isRelative: true}, bytes => seen.push(bytes)).done;
  expect(seen.join('')).toBe('link/\0z/\0A9\0a10\0b\0');
});

test('the first files come before deeper folders are read, and a folder that vanishes is passed over', async () => {
  const [cwd, seen] = [plant('a gone/b kept/c'), []];
  await walk(settingsFor('file', [cwd]), bytes => {
    seen.push(bytes.toString());
    rmSync(join(cwd, 'gone'), {recursive: true, force: true});
  }).done;
  expect(seen).toEqual([`${cwd}/a\0`, `${cwd}/kept/c\0`]);
});

test('a large folder is listed whole, and its ignore file is obeyed', async () => {
  const names = Array.from({length: 1100}, (_, index) => String(index).padEnd(100, 'x'));
  const cwd = plant(`${names.join(' ')} unwanted`);
  writeFileSync(join(cwd, '.ignore'), '.*\nunwanted');
  expect(await listFrom(cwd, settingsFor('file,ignore', ['.']))).toEqual(names.sort());
});

test('nothing is reported after a kill', async () => {
  const [cwd, seen] = [plant('a b/c'), []];
  const job = walk(settingsFor('file', [cwd]), bytes => {
    seen.push(bytes.toString());
    job.kill();
  });
  await job.done;
  expect(seen).toEqual([`${cwd}/a\0`]);
});
