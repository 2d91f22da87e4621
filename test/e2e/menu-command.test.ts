import {expect, test} from 'vitest';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';

test('a menu takes only the rows that it needs, and prints the checked items in list order', async () => {
  const run = runInTerminal(
    "echo above >/dev/tty; inkling menu --title Toppings --selected basil cheese '{} & ham' basil",
  );
  await run.waitFor(/^above\n +Toppings\n.*\(1\)\n❯ ☐ cheese\n +☐ \{\} & ham\n +☑ basil\n.*enter done$/);
  await run.press('down', 'space', 'up', 'tab', 'enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: 'cheese\n{} & ham\nbasil\n', screen: ['above']});
});

test('with nothing checked, nothing is printed and the status is 0', async () => {
  const run = runInTerminal('seq 3 | inkling menu');
  await run.waitFor('3/3');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: ''});
});

test('below the minimum enter says why it waits, and ctrl-a stops at the maximum', async () => {
  const run = runInTerminal('seq 5 | inkling menu --min 2 --max 3');
  await run.waitFor('5/5');
  await run.press('enter');
  await run.waitFor('Choose at least 2');
  await run.press('ctrl-a', 'enter');
  expect(await run.ending()).toMatchObject({status: 0, stdout: '1\n2\n3\n'});
});

test.for([
  {args: '--min 3 --max 2 a b c', cause: '--min 3 is more than --max 2'},
  {args: '--min 3 a b', cause: '--min 3 is more than the number of items'},
  {args: '--max many a', cause: '--max: '},
])('menu $args is refused', async ({args, cause}) => {
  expect(await runWithoutTerminal(`inkling menu ${args}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});
