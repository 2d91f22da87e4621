import {beforeEach, expect, onTestFinished, test} from 'vitest';
import {createForker} from '../../../src/system/shell/forker.js';
import {requirePrograms} from '../../support/programs.js';
import {isAlive, soon} from './watch.js';

beforeEach(context => requirePrograms(context, 'perl', 'ps', '/proc/self/stat'));

function openForker() {
  const forker = createForker(process.env);
  onTestFinished(() => forker.close());
  function start(script: string, args: string[] = [], env = {}) {
    let output = '';
    const launch = {file: '/bin/sh', argv: ['sh', '-c', script, 'sh', ...args], env: {PATH: process.env.PATH, ...env}};
    const job = forker.start(launch, bytes => (output += Buffer.from(bytes).toString()));
    return job && {...job, done: job.done, output: () => output};
  }
  async function run(...command: Parameters<typeof start>) {
    const job = start(...command);
    return {...(await job.done), output: job.output()};
  }
  return {close: forker.close, start, run};
}

const PRINT_PARENT = `cut -d ' ' -f 4 /proc/$$/stat`;

test('arguments, variables, both outputs and the status arrive as they are', async () => {
  const long = 'x'.repeat(100_000);
  const script = 'printf "[%s]" "$@" "$A" "${B-unset}" "${C-unset}"; echo ! >/dev/stderr; cat; exit 3';
  expect(await openForker().run(script, ['a\nb', '', long, ''], {A: "it's", B: undefined, C: ''})).toEqual({
    status: 3,
    output: `[a\nb][][${long}][][it's][unset][]!\n`,
  });
});

test('commands run side by side, all from one helper', async () => {
  const {run} = openForker();
  const outcomes = await Promise.all(Array.from({length: 10}, () => run(PRINT_PARENT)));
  expect(new Set(outcomes.map(({output}) => output)).size).toBe(1);
  expect(outcomes[0].output).not.toBe(`${process.pid}\n`);
});

test('a command that asks for its parent is left to the caller', () => {
  expect(openForker().start('echo $PPID')).toBeUndefined();
});

test('a command can be killed the moment it starts', async () => {
  const job = openForker().start('sleep 60');
  job.kill();
  expect(await job.done).toEqual({status: 137});
});

test('closing ends the helper and the descendants of its commands', async () => {
  const {start, close} = openForker();
  const job = start(`${PRINT_PARENT}; sleep 60 & echo $! end; wait`);
  await soon(job.output).toContain('end');
  const pids = job.output().match(/\d+/g);
  expect(pids.map(isAlive)).toEqual([true, true]);
  close();
  await soon(() => pids.map(isAlive)).toEqual([false, false]);
});

test('if the helper dies its command ends, and later ones are left to the caller', async () => {
  const {run, start} = openForker();
  expect(await run(`kill -9 $(${PRINT_PARENT}); sleep 60`)).toMatchObject({error: expect.stringContaining('helper')});
  expect(start('true')).toBeUndefined();
});
