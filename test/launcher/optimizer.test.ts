import {execFileSync} from 'node:child_process';
import {EventEmitter} from 'node:events';
import {afterEach, beforeEach, expect, test, vi} from 'vitest';
import {restrainOptimizer} from '../../src/launcher/optimizer.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const [PATIENT, USUAL] = ['--interrupt-budget=3000000', '--interrupt-budget=67584'];
const NODE_20 = '11.3.244.8-node.33';

function start(v8: string) {
  const steps: string[] = [];
  const host = Object.assign(new EventEmitter(), {versions: {v8}});
  return {steps, host, ...restrainOptimizer(host, flags => steps.push(flags))};
}

function flagsAround(v8: string) {
  const {steps, underUsualFlags} = start(v8);
  vi.runAllTimers();
  underUsualFlags(() => underUsualFlags(() => steps.push('work')));
  return steps;
}

test('cached code is read under the usual flags, also from within other cached code', () => {
  expect(flagsAround(NODE_20)).toEqual([PATIENT, USUAL, 'work', PATIENT]);
});

test('a worker starts under the usual flags', () => {
  const {steps, host} = start(NODE_20);
  const worker = new EventEmitter();
  host.emit('worker', worker);
  vi.runAllTimers();
  steps.push('online');
  worker.emit('online');
  expect(steps).toEqual(['online', PATIENT]);
});

test('a restraint that is lifted at the start never sets a flag', () => {
  const {steps, lift, underUsualFlags} = start(NODE_20);
  lift();
  vi.runAllTimers();
  underUsualFlags(() => steps.push('work'));
  expect(steps).toEqual(['work']);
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
