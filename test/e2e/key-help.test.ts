import {expect, test} from 'vitest';
import {runInTerminal} from '../support/run.js';

test("F1 lists the keys in force, the user's own first, and closes without a trace", async () => {
  const run = runInTerminal(`seq 9 | inkling --bind 'ctrl-r:reload(seq 5),ctrl-t:toggle-sort+unbind(ctrl-r)'`, {
    size: [80, 8],
  });
  await run.waitFor('9/9');
  const finder = run.screen();
  await run.press('f1');
  await run.waitFor(/Keys 1-6.*\n. ctrl-r +reload\(seq 5\).*\n. ctrl-t +Turn sorting off or on \+ unbind\(ctrl-r\)/);
  await run.press('end');
  await run.waitFor(/f1 +Show or hide this list of keys/);
  await run.press('x', 'esc');
  await run.waitFor('9/9');
  expect(run.screen()).toEqual(finder);
  await run.press('ctrl-t', 'f1');
  await run.waitFor(/Keys 1-6.*\n. ctrl-t/);
});

test('a binding of F1 takes the place of the help', async () => {
  const run = runInTerminal('seq 9 | inkling --bind f1:accept');
  await run.waitFor('9/9');
  await run.press('f1');
  expect(await run.ending()).toMatchObject({status: 0, stdout: '1\n'});
});
