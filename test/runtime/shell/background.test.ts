import {expect, test} from 'vitest';
import {backgroundRunner} from '../../../src/runtime/shell/background.js';

/** A shell whose commands end when the test says so. */
function start() {
  const started = [];
  const shell = {
    prepare: command => ({...command, discard() {}}),
    start(prepared) {
      const job = {query: prepared.query, isKilled: false, kill: () => (job.isKilled = true)};
      job.done = new Promise(resolve => (job.end = () => resolve({status: 0})));
      started.push(job);
      return job;
    },
  };
  const runner = backgroundRunner({shell, dispatch() {}});
  const run = (template, query) => runner.run({subject: '', epoch: 0, command: {template, query}});
  return {runner, run, started};
}

test('three copies of an action run at once, and of those held back only the newest follows', async () => {
  const {run, started} = start();
  for (const query of 'abcde') run('same', query);
  started[0].end();
  started[1].end();
  await new Promise(setImmediate);
  expect(started.map(job => job.query).join('')).toBe('abce');
});

test('thirty run in all, and stopping kills them and starts no more', async () => {
  const {runner, run, started} = start();
  for (let index = 0; index < 35; index++) run(`command ${index}`, '');
  runner.stop();
  started[0].end();
  await new Promise(setImmediate);
  expect(started.map(job => job.isKilled)).toEqual(Array(30).fill(true));
});
