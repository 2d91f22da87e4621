import {expect, test} from 'vitest';
import {runWithoutTerminal} from '../support/run.js';

for (const {does, run, prints} of [
  {
    does: 'ranks a list that reaches the workers as one thread does',
    run: 'seq 900000 > list; diff <(inkling -f 135 --threads 1 < list) <(cat list | inkling -f 135 --threads 3) && inkling -f 135 < list | sed -n 1p',
    prints: '135\n',
  },
  {
    does: 'keeps the numbers of the items when it drops what cannot match',
    run: "seq 200000 | sed 's/$/\\r/' | inkling -f '^19999 9$' --accept-nth '{n}:{1}'",
    prints: '19998:19999\n199998:199999\n',
  },
  {
    does: 'prints the right row of a table from which it drops what cannot match',
    run: "seq 100000 | sed 's/$/,x/' | inkling --table=csv -f 77777",
    prints: '77777,x\n',
  },
  {does: 'streams an endless input under --no-sort', run: 'yes | inkling -f y +s | head -n 2', prints: 'y\ny\n'},
  {does: 'honours --no-sort with --tac', run: "printf 'a\\nxxa\\n' | inkling -f a +s --tac", prints: 'xxa\na\n'},
  {does: 'honours --tail with --no-sort', run: 'seq 100000 | inkling -f 9 +s --tail 3', prints: '99998\n99999\n'},
  {
    does: 'drops only true header lines with --tail',
    run: "seq 9 | inkling -f '' --header-lines 1 --tail 2",
    prints: '8\n9\n',
  },
  {
    does: 'prints a record larger than its buffer',
    run: "(head -c 600000 /dev/zero; echo a) | inkling -f a | wc -c | tr -d ' '",
    prints: '600002\n',
  },
  {
    does: 'prints the bytes that it read',
    run: "printf 'caf\\351\\n' | inkling -f cafe | cmp - <(printf 'caf\\351\\n') && echo same",
    prints: 'same\n',
  },
]) {
  test(`--filter ${does}`, () => {
    const {stdout, stderr} = runWithoutTerminal(run);
    expect({stdout, stderr}).toEqual({stdout: prints, stderr: ''});
  });
}

test.runIf(process.platform === 'linux')('under ulimit -v, --filter works until the input outgrows the memory', () => {
  const {status, stdout, stderr} = runWithoutTerminal(
    'ulimit -v 2000000; echo a | inkling -f a && yes | inkling -f y --threads 2',
  );
  expect({status, stdout, stderr}).toEqual({
    status: 2,
    stdout: 'a\n',
    stderr: expect.stringMatching(/^[^\n]*--tail[^\n]*\n$/),
  });
});

test('--bench prints one line of timings in place of the matches', () => {
  const {stdout} = runWithoutTerminal('seq 100 | inkling -f 9 --bench 10ms');
  expect(stdout).toMatch(/^\d+ searches: mean [\d.]+ ms, .*; 19 of 100 items match\n$/);
});

test('--filter names an input that cannot be read', () => {
  const {status, stderr} = runWithoutTerminal('inkling -f a < .');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^inkling: cannot read the input: .*\n$/)]);
});

test.for(['reload', 'reload-sync', 'reload-wait'])('a %s that is bound to start is the input', action => {
  expect(runWithoutTerminal(`echo piped | inkling --bind 'start:${action}(echo own)' -f ''`).stdout).toBe('own\n');
});
