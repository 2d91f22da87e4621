import {readdirSync, readFileSync} from 'node:fs';
import fc from 'fast-check';
import {expect, test} from 'vitest';

test('a property that fails names the seed of the run', () => {
  const seed = process.env.INKLING_TEST_SEED;
  expect(() => fc.assert(fc.property(fc.nat(), () => false))).toThrow(`seed: ${Number(seed) | 0},`);
});

test('no property has a seed of its own', () => {
  const sources = readdirSync('test', {recursive: true, encoding: 'utf8'}).filter(path => /\.tsx?$/.test(path));
  expect(sources.filter(path => /\bseed: \d/.test(readFileSync(`test/${path}`, 'utf8')))).toEqual([]);
});
