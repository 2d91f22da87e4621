import {afterEach, beforeEach, expect, test, vi} from 'vitest';
import {previewRunner} from '../../../src/runtime/preview/runner.js';
import {allLines} from '../../support/lines.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (milliseconds: number) => vi.advanceTimersByTimeAsync(milliseconds);

/** A runner over a shell whose commands do what the test tells them to. */
function setUp(render?) {
  const [jobs, discarded, shown] = [[], [], []];
  const shell = {
    prepare: ({template}) => ({template, discard: () => discarded.push(template)}),
    start({template}, {onData}) {
      const job = {template, state: 'running', write: text => onData(Buffer.from(text))};
      const done = new Promise(resolve => Object.assign(job, {end: (outcome = {}) => resolve(outcome)}));
      const become = state => () => Object.assign(job, {state});
      jobs.push(job);
      return {done, kill: become('killed'), pause: become('paused'), resume: become('running')};
    },
  };
  const describe = ({lines, isComplete, offset}) =>
    [allLines(lines).slice(0, 5), offset === undefined ? '' : ` at ${offset}`, isComplete ? '' : ' …'].join('');
  const dispatch = event => shown.push(event.type === 'preview-delayed' ? 'loading' : describe(event));
  const runner = previewRunner({shell, dispatch, env: {}, render});
  async function ask(template, more = {}) {
    runner.run({type: 'preview-run', kind: 'command', command: {template, current: 7}, offset: 0, ...more});
    await pass(1);
  }
  return {runner, ask, jobs, discarded, shown};
}

test('a quick command is shown once, at its end, and leaves no timer behind', async () => {
  const {ask, jobs, shown} = setUp();
  await ask('quick');
  jobs[0].write('a\n');
  await pass(150);
  jobs[0].write('b');
  jobs[0].end();
  await pass(0);
  expect([shown, vi.getTimerCount()]).toEqual([['a,b at 0'], 0]);
});

test('a slow command is shown from 200 ms on, whenever it has more lines', async () => {
  const {ask, jobs, shown} = setUp();
  await ask('slow');
  jobs[0].write('a\nb');
  await pass(1000);
  jobs[0].write('\n');
  await pass(100);
  expect(shown).toEqual(['a at 0 …', 'a,b …']);
});

test('a command is loading until it has as many lines as the view starts at', async () => {
  const {ask, jobs, shown} = setUp();
  await ask('slow', {offset: 2});
  jobs[0].write('a\n');
  await pass(900);
  jobs[0].write('b\n');
  await pass(100);
  expect(shown).toEqual(['loading', 'a,b at 2 …']);
});

test('clearing the screen starts a new text at its top', async () => {
  const {ask, jobs, shown} = setUp();
  await ask('watch', {offset: 1});
  jobs[0].write('a\n');
  await pass(200);
  jobs[0].write('\x1b[2Jb\n');
  await pass(100);
  expect(shown).toEqual(['a at 1 …', 'b at 0 …']);
});

test('a command that has shown output is killed at once for the next', async () => {
  const {ask, jobs} = setUp();
  await ask('first');
  jobs[0].write('a\n');
  await pass(200);
  await ask('second');
  await pass(5);
  expect(jobs.map(job => job.state)).toEqual(['killed', 'running']);
});

test('while a silent command has its 500 ms, only the newest request waits', async () => {
  const {ask, jobs, discarded} = setUp();
  for (const template of ['1', '2', '3', '4']) await ask(template);
  await pass(490);
  expect(jobs).toMatchObject([{template: '1', state: 'running'}]);
  await pass(20);
  expect(jobs).toMatchObject([{state: 'killed'}, {template: '4', state: 'running'}]);
  expect(discarded).toEqual(['2', '3']);
});

test('a run from before any input starts only if no input comes to replace it', async () => {
  const [replaced, kept] = [setUp(), setUp()];
  for (const {ask} of [replaced, kept]) await ask('early', {isEarly: true});
  await pass(100);
  await replaced.ask('first item');
  await pass(300);
  expect([replaced.jobs, kept.jobs]).toMatchObject([[{template: 'first item'}], [{template: 'early'}]]);
});

test('stopping kills the command, drops the next and reports nothing more', async () => {
  const {runner, ask, jobs, discarded, shown} = setUp();
  await ask('first');
  await ask('second');
  runner.stop();
  jobs[0].end();
  await pass(1000);
  expect({jobs, discarded, shown}).toMatchObject({jobs: [{state: 'killed'}], discarded: ['second'], shown: []});
});

test('a flood of output has to wait for the next tick', async () => {
  const {ask, jobs} = setUp();
  await ask('yes');
  jobs[0].write('y'.repeat(3_000_000));
  expect(jobs[0].state).toBe('paused');
  await pass(100);
  expect(jobs[0].state).toBe('running');
});

test('a shell that cannot start gives its reason as the text', async () => {
  const {ask, jobs, shown} = setUp();
  await ask('any');
  jobs[0].end({status: 127, error: 'no such program'});
  await pass(0);
  expect(shown).toEqual(['no such program at 0']);
});

test.each([
  {does: 'returns', render: item => `item\n${item}`, text: 'item,7 at 0'},
  {does: 'resolves', render: () => Promise.resolve('later'), text: 'later at 0'},
  {does: 'rejects', render: () => Promise.reject(new Error('offline')), text: 'offline at 0'},
])('a function that $does shows $text', async ({render, text}) => {
  const {ask, shown} = setUp(render);
  await ask('{}', {kind: 'renderer'});
  expect(shown).toEqual([text]);
});
