import {once} from 'node:events';
import {chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, utimesSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {appendHistory, readHistory} from '../../src/system/history.js';
import {utf16} from '../support/encodings.js';
import {scratchForTest} from '../support/run.js';
import {childWith, runThreeAtOnce} from './child-with.js';

const historyWith = (contents, others = {}) => join(scratchForTest({files: {h: contents, ...others}}).cwd, 'h');

const startFinder = childWith('src/system/history.ts');

for (const [form, contents] of Object.entries({
  'UTF-8': 'café\n€ 5\n',
  'no final line break': 'café\n€ 5',
  'CR LF': 'café\r\n€ 5\r\n',
  CR: 'café\r€ 5\r',
  'a byte order mark': '\ufeffcafé\n€ 5\n',
  'blank lines': '\ncafé\n\n€ 5\n\n',
  'UTF-16LE': utf16('café\r\n€ 5\r\n'),
  'UTF-16BE': utf16('café\n€ 5\n').swap16(),
  'Windows-1252': Buffer.from('caf\xe9\r\n\x80 5\r\n', 'latin1'),
  'a different encoding on each line': Buffer.concat([Buffer.from('caf\xe9\n', 'latin1'), Buffer.from('€ 5\n')]),
})) {
  test(`a history saved with ${form} is read whole, and stays whole when it grows`, () => {
    const path = historyWith(contents);
    expect(readHistory(path)).toEqual(['café', '€ 5']);
    appendHistory(path, 'über', 10);
    expect(readFileSync(path, 'utf8')).toBe('café\n€ 5\nüber\n');
  });
}

for (const {query, size, gives} of [
  {query: 'b', size: 9, gives: 'a\nb\nb\n'},
  {query: 'c', size: 2, gives: 'b\nc\n'},
  {query: '', size: 1, gives: 'a\nb\n'},
]) {
  test(`adding "${query}" to a and b, keeping ${size}, gives ${JSON.stringify(gives)}`, () => {
    const path = historyWith('a\nb\n');
    appendHistory(path, query, size);
    expect(readFileSync(path, 'utf8')).toBe(gives);
  });
}

test('a missing file is created for its owner alone', () => {
  const path = join(scratchForTest().cwd, 'h');
  expect(readHistory(path)).toEqual([]);
  expect(statSync(path).mode & 0o777).toBe(0o600);
});

test('a file that cannot be used is named', () => {
  const path = join(scratchForTest().cwd, 'no/h');
  expect(() => readHistory(path)).toThrow(`cannot use the history file ${path}`);
  expect(() => appendHistory(path, 'a', 9)).toThrow(`cannot write the history file ${path}`);
});

test('a link stays a link, and its file keeps its mode', () => {
  const path = historyWith('a\n');
  chmodSync(path, 0o640);
  symlinkSync(path, `${path}-link`);
  appendHistory(`${path}-link`, 'b', 9);
  expect(lstatSync(`${path}-link`).isSymbolicLink()).toBe(true);
  expect([readHistory(path), statSync(path).mode & 0o777]).toEqual([['a', 'b'], 0o640]);
});

test('a file that cannot be replaced is added to in its own encoding', () => {
  const path = historyWith(utf16('a').swap16(), {'h.inkling-draft/': ''});
  appendHistory(path, 'é', 9);
  expect(readFileSync(path)).toEqual(utf16('a\né\n').swap16());
});

test('the lock of a finder that was killed is taken over', () => {
  const path = historyWith('a\n', {'h.lock': ''});
  utimesSync(`${path}.lock`, 1, 1);
  appendHistory(path, 'b', 9);
  expect([readHistory(path), readdirSync(join(path, '..'))]).toEqual([['a', 'b'], ['h']]);
});

test("a file of the user's with the name of the lock stays, and the query is still added", () => {
  const path = historyWith('a\n', {'h.lock': 'precious'});
  utimesSync(`${path}.lock`, 1, 1);
  appendHistory(path, 'b', 9);
  expect([readHistory(path), readFileSync(`${path}.lock`, 'utf8')]).toEqual([['a', 'b'], 'precious']);
});

test('a dead link with the name of the lock is not waited for', () => {
  const path = historyWith('a\n');
  symlinkSync('nowhere', `${path}.lock`);
  appendHistory(path, 'b', 9);
  expect(readHistory(path)).toEqual(['a', 'b']);
});

test('finders that write at the same time all get in', async () => {
  const path = historyWith('old\n'.repeat(150));
  const write = `for (let n = 0; n < 50; n++) source.appendHistory(${JSON.stringify(path)}, process.pid + ' ' + n, 150)`;
  await runThreeAtOnce(startFinder, write);
  expect(new Set(readHistory(path).filter(query => query !== 'old')).size).toBe(150);
});

test('a kill in the middle of writing leaves the history whole, and the next writer clears up', async () => {
  const path = historyWith('a\nb\n');
  const finder = startFinder(`
    const fs = require('fs'), write = fs.writeFileSync;
    fs.writeFileSync = (file, text, options) => {
      write(file, text.slice(0, 1), options);
      if (text !== '') process.kill(process.pid, 'SIGKILL');
    };
    source.appendHistory(${JSON.stringify(path)}, 'c', 2)`);
  expect(await once(finder, 'exit')).toEqual([null, 'SIGKILL']);
  expect(readHistory(path)).toEqual(['a', 'b']);
  utimesSync(`${path}.lock`, 1, 1);
  appendHistory(path, 'c', 2);
  expect([readHistory(path), readdirSync(join(path, '..'))]).toEqual([['b', 'c'], ['h']]);
});
