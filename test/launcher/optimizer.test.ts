import {execFileSync} from 'node:child_process';
import {afterEach, beforeEach, expect, test, vi} from 'vitest';
import {restrainOptimizer} from '../../src/launcher/optimizer.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function flagsAround(v8Version: string) {
  const steps: string[] = [];
  const underUsualFlags = restrainOptimizer(v8Version, flags => steps.push(flags));
  vi.runAllTimers();
  underUsualFlags(() => underUsualFlags(() => steps.push('work')));
  return steps;
}

test('cached code is read under the usual flags, also from within other cached code', () => {
  const [patient, usual] = ['--interrupt-budget=3000000', '--interrupt-budget=67584'];
  expect(flagsAround('11.3.244.8-node.33')).toEqual([patient, usual, 'work', patient]);
});

test('a V8 that would complain of the flag is left alone', () => {
  expect(flagsAround('12.4.254.21-node.22')).toEqual(['work']);
});

test.runIf(process.versions.v8.startsWith('11.3.'))('the usual flags are those that V8 starts with', () => {
  const script = `const v8 = require('v8'), before = v8.cachedDataVersionTag();
    for (const flags of ${JSON.stringify(flagsAround(process.versions.v8).slice(0, 2))}) {
      v8.setFlagsFromString(flags);
      console.log(v8.cachedDataVersionTag() === before);
    }`;
  expect(execFileSync(process.execPath, ['-e', script], {encoding: 'utf8'})).toMatch(/false.*\n.*true/);
});
