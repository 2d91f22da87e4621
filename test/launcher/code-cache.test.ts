import {chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {describe, expect, test} from 'vitest';
import {openCodeCache} from '../../src/launcher/code-cache.js';
import {runWithoutTerminal, scratchForTest} from '../support/run.js';

const CODE = Buffer.from('compiled code');

function filledCache() {
  const env = {HOME: scratchForTest().cwd};
  const cache = openCodeCache('build', env);
  cache.prepare();
  cache.write('main.js', CODE);
  const parent = join(env.HOME, '.cache/inkling/code');
  const folder = join(parent, readdirSync(parent)[0]);
  return {
    env,
    parent,
    folder,
    file: join(folder, 'main.js'),
    read: (build = 'build') => openCodeCache(build, env).read('main.js'),
  };
}

test('code comes back to the same build only', () => {
  const {read} = filledCache();
  expect([read(), read('other')]).toEqual([CODE, undefined]);
});

test('only the user can reach it', () => {
  const {parent, folder, file} = filledCache();
  expect([parent, folder, file].map(path => statSync(path).mode & 0o777)).toEqual([0o700, 0o700, 0o600]);
});

test.for(['parent', 'folder'] as const)('a %s that others can write to is neither read nor written', which => {
  const cache = filledCache();
  chmodSync(cache[which], 0o777);
  expect([cache.read(), openCodeCache('build', cache.env).prepare()]).toEqual([undefined, false]);
});

test.for([
  ['one changed byte', (bytes: Buffer) => Buffer.from(bytes).fill('!', 5, 6)],
  ['half of its bytes', (bytes: Buffer) => bytes.subarray(0, bytes.length / 2)],
  ['no bytes', () => ''],
] as const)('a file with %s is not used', ([, damage]) => {
  const {file, read} = filledCache();
  writeFileSync(file, damage(readFileSync(file)));
  expect(read()).toBeUndefined();
});

test('old builds do not pile up', () => {
  const {env, parent} = filledCache();
  for (let build = 0; build < 20; build++) openCodeCache(`build${build}`, env).prepare();
  expect(readdirSync(parent)).toHaveLength(8);
});

test('a home that does not exist is not made', () => {
  const home = join(scratchForTest().cwd, 'nobody');
  expect([openCodeCache('build', {HOME: home, XDG_CACHE_HOME: ''}).prepare(), existsSync(home)]).toEqual([
    false,
    false,
  ]);
});

describe('the command', () => {
  const RUN = 'echo found | inkling --filter f';
  const runWithCache = (command: string) => runWithoutTerminal(`export XDG_CACHE_HOME=$PWD/cache; ${command}`);

  test('fills the cache once, and then leaves it alone', () => {
    const list = 'ls -i cache/inkling/code/*';
    const [first, second] = runWithCache(`${RUN}; ${list}; ${RUN}; ${list}`).stdout.split('found\n').slice(1);
    expect(first).toContain('main.js');
    expect(second).toBe(first);
  });

  test.for([
    ['cannot be made', 'touch cache'],
    [
      'is damaged',
      `${RUN} >/dev/null; for file in cache/inkling/code/*/*; do seq 99 | dd of=$file bs=1 seek=99 conv=notrunc 2>/dev/null; done`,
    ],
    ['holds what V8 rejects', `${RUN} >/dev/null; for file in cache/inkling/code/*/*; do printf %0200d 0 >$file; done`],
  ])('runs when the cache %s', ([, prepare]) => {
    expect(runWithCache(`${prepare}; ${RUN}`)).toEqual({status: 0, stdout: 'found\n', stderr: ''});
  });
});
