import {expect, test} from 'vitest';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';

for (const {command, prints} of [
  {command: String.raw`printf '%s\n' 'xx v10' v2 va V3 | inkling --regex -f 'v\d+$'`, prints: 'xx v10\nv2\nV3\n'},
  {command: `{ printf 'a%.0s' {1..60}; echo '!'; echo aa; } | inkling --regex -f '^(a+)+$'`, prints: 'aa\n'},
  {
    command: `seq 300000 | inkling --regex -f '^(1|29999.)$' --accept-nth '{n}' | sed -n '1p;$p'`,
    prints: '0\n299998\n',
  },
  {command: `printf 'a,b\\nxy,1\\nx,2\\n' | inkling --table --regex --nth a -f '^x$'`, prints: 'x,2\n'},
  {command: `printf 'a\\nb\\0c\\0' | inkling --regex --read0 -f '(?m)^b$'`, prints: 'a\nb\n'},
]) {
  test(command, () => expect(runWithoutTerminal(command)).toEqual({status: 0, stdout: prints, stderr: ''}));
}

for (const input of ['echo a', ':']) {
  test(`under --filter a malformed expression is an error, after ${input}`, () => {
    const stderr = 'inkling: --regex: missing closing ): a(\n';
    expect(runWithoutTerminal(`${input} | inkling --regex -f 'a('`)).toEqual({status: 2, stdout: '', stderr});
  });
}

test('a half-typed expression shows its error and leaves the list, on which Enter then acts', async () => {
  const run = runInTerminal("printf '%s\\n' ab b1 b2 | inkling --regex --reverse --color hl+:underline");
  await run.waitFor('3/3');
  run.type('b\\d(');
  const screen = await run.waitFor('2/3 [missing closing )]');
  expect(screen.slice(2).map(row => row.slice(2))).toEqual(['b1', 'b2']);
  expect(run.view().styles[2]).toMatch(/2-3 [^;]*underline/);
  await run.press('enter');
  expect((await run.ending()).stdout).toBe('b1\n');
});

test('toggle-regex searches the same query the other way, and shows which', async () => {
  const run = runInTerminal("printf '%s\\n' abc a.c xa.c | inkling --query a.c --bind ctrl-r:toggle-regex");
  await run.waitFor('2/3 -R');
  await run.press('ctrl-r');
  await run.waitFor('3/3 +R');
  await run.press('ctrl-r');
  await run.waitFor('2/3 -R');
});

test('--select-1 does not answer for a malformed expression', async () => {
  const screen = await runInTerminal("echo a | inkling --regex --select-1 --query 'b('").waitFor('1/1');
  expect(screen.join()).toContain('[missing closing )]');
});
