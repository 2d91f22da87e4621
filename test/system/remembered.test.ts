import {once} from 'node:events';
import {mkdirSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync} from 'node:fs';
import {basename, dirname} from 'node:path';
import {expect, test} from 'vitest';
import {addUses, fileFor, readWeights} from '../../src/system/remembered.js';
import {utf16} from '../support/encodings.js';
import {scratchForTest} from '../support/run.js';
import {childWith, runThreeAtOnce} from './child-with.js';

const WEEK = 7 * 24 * 60 * 60 * 1000;
const NOW = Date.parse('2026-01-15T00:00:00Z');

// This sample stays as it is: files of version 1 must open in every later release.
const VERSION_1 = `{"format":"inkling-remember","version":1,"name":"fruit"}
{"item":"pear","uses":3,"at":"2026-01-15T00:00:00.000Z"}
{"item":"crème\\nbrûlée","uses":8,"at":"2026-01-01T00:00:00.000Z"}
{"bytes":"Y2Fm6Q==","uses":1.5,"at":"2026-01-08T00:00:00.000Z"}
`;
const ITS_WEIGHTS = {pear: 3, 'cr\xc3\xa8me\nbr\xc3\xbbl\xc3\xa9e': 2, 'caf\xe9': 0.75};

function recordWith(contents) {
  const {env} = scratchForTest();
  const path = fileFor('fruit', env);
  if (contents !== undefined) {
    mkdirSync(dirname(path), {recursive: true});
    writeFileSync(path, contents);
  }
  return {
    env,
    path,
    add: (items, now = NOW) => addUses('fruit', items, env, now),
    weights: (now = NOW) => Object.fromEntries(readWeights('fruit', env, now)),
  };
}

const startChild = childWith('src/system/remembered.ts');

/** In the script, `add(item)` records a use. */
const startFinder = (env, script) =>
  startChild(`const add = item => source.addUses('fruit', [item], process.env, ${NOW}); ${script}`, env);

test('a file of version 1 opens, under the name that it has always had', () => {
  const {path, weights} = recordWith(VERSION_1);
  expect(path).toMatch(/\/\.local\/state\/inkling\/remember-6fc46855ecdfe5b1\.jsonl$/);
  expect(weights()).toEqual(ITS_WEIGHTS);
});

test.for(
  Object.entries({
    'a byte order mark and CR LF': `\ufeff${VERSION_1.replaceAll('\n', '\r\n')}`,
    'UTF-16': utf16(VERSION_1),
    'blank lines and no final line end': `\n${VERSION_1.replaceAll('\n', ' \n\n').trimEnd()}`,
  }),
)('a file saved with %s gives the same', ([, contents]) => {
  expect(recordWith(contents).weights()).toEqual(ITS_WEIGHTS);
});

test('writing keeps every byte of the other items', () => {
  const {path, add} = recordWith(VERSION_1);
  add(['pear']);
  expect(readFileSync(path, 'utf8')).toBe(VERSION_1.replace('"uses":3', '"uses":4'));
});

test('a use counts half after a week, and no more than whole when the clock is set back', () => {
  const {add, weights} = recordWith();
  add(['pear']);
  add(['pear', 'plum', 'plum'], NOW + WEEK);
  expect(weights(NOW + 2 * WEEK)).toEqual({pear: 0.75, plum: 0.5});
  expect(weights(NOW)).toEqual({pear: 1.5, plum: 1});
});

test('the file and its folder are private, and another name has its own', () => {
  const {env, path, add} = recordWith();
  add(['pear']);
  expect([path, dirname(path)].map(each => statSync(each).mode & 0o777)).toEqual([0o600, 0o700]);
  expect(readWeights('Fruit', env).size).toBe(0);
});

test('of 1,000 items the least used makes room, even for one that is used less', () => {
  const {add, weights} = recordWith();
  const items = Array.from({length: 1000}, (_, index) => `item ${index}`);
  [items, items, items.toSpliced(500, 1), ['new']].forEach(chosen => add(chosen));
  expect(Object.keys(weights()).sort()).toEqual([...items.toSpliced(500, 1), 'new'].sort());
});

test('damage costs only its lines, and the damaged file is kept', () => {
  const damaged = VERSION_1.replace('"uses":3', '"uses":\0\0').concat('null\n{"item":1}\n{"item":"cut');
  const {path, add, weights} = recordWith(damaged);
  add(['plum']);
  expect(weights()).toEqual({...ITS_WEIGHTS, pear: undefined, plum: 1});
  expect(readFileSync(`${path}.damaged`, 'utf8')).toBe(damaged);
});

test('a file of a later version is neither read nor replaced', () => {
  const later = VERSION_1.replace('"version":1', '"version":2');
  const {path, add, weights} = recordWith(later);
  expect(() => add(['plum'])).toThrow(/^cannot remember the choice in .*: its format 2 needs a newer inkling$/);
  expect([weights(), readFileSync(path, 'utf8')]).toEqual([{}, later]);
});

test('finders that write at the same time all get in', async () => {
  const {env, weights} = recordWith();
  await runThreeAtOnce(script => startFinder(env, script), "for (let n = 0; n < 50; n++) add('pear')");
  expect(weights()).toEqual({pear: 150});
});

test('a kill in the middle of writing leaves the record whole, and the next writer clears up', async () => {
  const {env, path, add, weights} = recordWith(VERSION_1);
  const finder = startFinder(
    env,
    `const fs = require('fs'), write = fs.writeFileSync;
    fs.writeFileSync = (file, text, options) => {
      write(file, text.slice(0, 70), options);
      if (text !== '') process.kill(process.pid, 'SIGKILL');
    };
    add('plum')`,
  );
  expect(await once(finder, 'exit')).toEqual([null, 'SIGKILL']);
  expect(weights()).toEqual(ITS_WEIGHTS);
  utimesSync(`${path}.lock`, 1, 1);
  add(['plum']);
  expect([weights().plum, readdirSync(dirname(path))]).toEqual([1, [basename(path)]]);
});
