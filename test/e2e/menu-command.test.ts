import {expect, test} from 'vitest';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';

test('a menu takes only the rows that it needs, and prints the checked items in list order', async () => {
  const run = runInTerminal(
    "echo above >/dev/tty; inkling menu --title Toppings --selected basil cheese '{} & ham' basil",
  );
  await run.waitFor(/^above\n +Toppings\n.*\(1\)\n❯ ☐ cheese\n +☐ \{\} & ham\n +☑ basil\n.*enter done.*$/);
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
  {args: '--all --max 1 a b', cause: '--all checks 2 items, which is more than --max 1'},
  {args: '--one --max 1 a', cause: '--max does not go with --one'},
  {args: '--one --selected a --selected b a b', cause: '--one takes only one --selected'},
  {args: '--confirm Are you sure', cause: '--confirm takes no items'},
  {args: '--confirm Sure? --selected maybe', cause: '--selected is yes or no, not maybe'},
  {args: "--delimiter '' a", cause: '--delimiter cannot be empty'},
  {args: '--selected a a b', cause: 'no terminal'},
  {args: '--unattended --one a b', cause: '--one needs --selected'},
  {args: '--unattended --one --selected c a b', cause: 'no item is c'},
  {args: '--unattended --min 2 --selected a a b', cause: '--min is 2 with 1 selected'},
  {args: '--unattended --max 1 --selected a --selected b a b', cause: '--max is 1 with 2 selected'},
])('menu $args is refused', async ({args, cause}) => {
  expect(await runWithoutTerminal(`inkling menu ${args}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});

test('at the maximum the menu says why it checks no more', async () => {
  const run = runInTerminal('inkling menu --max 2 a b c');
  await run.waitFor('3/3');
  await run.press('space', 'down', 'space', 'down', 'space');
  await run.waitFor('Choose at most 2');
  await run.press('enter');
  expect(await run.ending()).toMatchObject({stdout: 'a\nb\n'});
});

test.for([
  {args: '--max 1 --selected b a b', keys: 'space enter', stdout: 'a\n'},
  {args: '--max 1 --selected a a b', keys: 'space enter', stdout: ''},
  {args: '--all a b c', keys: 'down space enter', stdout: 'a\nc\n'},
  {args: 'a b', keys: 'space esc', stdout: '', status: 130},
  {args: '--one a b', keys: 'enter', stdout: 'a\n'},
  {args: '--one a b c', keys: 'tab tab shift-tab enter', stdout: 'b\n'},
  {args: '--one --selected c a b c', keys: 'up enter', stdout: 'b\n'},
  {args: '--one --selected nothing a b', keys: 'enter', stdout: 'a\n'},
  {args: "--one 'a x' 'b x' 'b y'", keys: 'y space b enter', stdout: 'b y\n'},
  {args: '--one a b', keys: 'z enter backspace b enter', stdout: 'b\n'},
  {args: '--one a b', keys: 'esc', stdout: '', status: 130},
  {args: '--delimiter : --selected b a:b b:c', keys: 'enter', stdout: 'b\n'},
  {args: '--one --delimiter : a:x b:y:z', keys: 'z enter', stdout: 'b\n'},
  {args: '--unattended --selected a a b', keys: 'down space enter', stdout: 'a\nb\n'},
  {args: '--confirm Sure?', keys: 'y', stdout: ''},
  {args: '--confirm Sure?', keys: 'x Y', stdout: ''},
  {args: '--confirm Sure?', keys: 'enter', stdout: '', status: 1},
  {args: '--confirm Sure?', keys: 'left enter', stdout: ''},
  {args: '--confirm Sure?', keys: 'right tab j k up enter', stdout: ''},
  {args: '--confirm Sure?', keys: 'esc', stdout: '', status: 130},
  {args: '--confirm Sure? --selected yes', keys: 'enter', stdout: ''},
  {args: '--confirm Sure? --selected yes', keys: 'n', stdout: '', status: 1},
])('menu $args, then $keys', async ({args, keys, stdout, status = 0}) => {
  const run = runInTerminal(`inkling menu ${args}`);
  await run.waitFor('esc cancel');
  await run.press(...keys.split(' '));
  expect(await run.ending()).toMatchObject({status, stdout, stderr: '', screen: [], leftOn: []});
});

test('labels and descriptions stand in columns, from lines as Windows saves them', async () => {
  const list = '\ufeffus\t東京\tfar\taway\r\neu\tEurope\tnear\r\nplain\r\nxx\t\tno label\r\n';
  const run = runInTerminal(String.raw`inkling menu --all --delimiter '\t' <list`, {files: {list}});
  await run.waitFor(/☑ 東京 {4}far\s+away\n +☑ Europe {2}near\n +☑ plain\n +☑ xx {6}no label\n/);
  await run.press('enter');
  expect(await run.ending()).toMatchObject({stdout: 'us\neu\nplain\nxx\n'});
});

test('a long question is wrapped, and not cut', async () => {
  const run = runInTerminal(`inkling menu --confirm '${'Really '.repeat(12)}delete it?'`);
  await run.waitFor(/Really\n +Really.* delete it\?\n +Yes\n❯ No\n/);
});

test.for([
  {
    args: '--title Regions --delimiter : --all us:America:far eu:Europe',
    key: 'enter',
    screen: ['Regions: America, Europe'],
  },
  {args: '--title Regions a b', key: 'enter', screen: ['Regions: none']},
  {args: '--one a b', key: 'enter', screen: ['a']},
  {args: '--confirm Sure?', key: 'y', screen: ['Sure? Yes']},
  {args: `--confirm ${'q'.repeat(70)}`, key: 'y', screen: [`${'q'.repeat(55)}… Yes`]},
  {args: '--title Regions a b', key: 'esc', screen: []},
  {args: `--all ${'x'.repeat(40)} ${'y'.repeat(40)}`, key: 'enter', screen: [`${'x'.repeat(40)}, ${'y'.repeat(17)}…`]},
])('menu --summary $args leaves $screen', async ({args, key, screen}) => {
  const run = runInTerminal(`inkling menu --summary ${args}`);
  await run.waitFor('esc cancel');
  await run.press(key);
  expect(await run.ending()).toMatchObject({screen, stderr: ''});
});

test.for([
  {args: '--selected c --selected a a b c', stdout: 'a\nc\n'},
  {args: 'a b', stdout: ''},
  {args: '--all --summary', stdout: '1\n2\n'},
  {args: '--one --delimiter : --selected b a:b b:c -- --print0', stdout: 'b\0'},
  {args: '--confirm Sure? --selected yes', stdout: ''},
  {args: '--confirm Sure?', stdout: '', status: 1},
])('without a terminal, menu --unattended $args answers', ({args, stdout, status = 0}) => {
  expect(runWithoutTerminal(`seq 2 | inkling menu --unattended ${args}`)).toEqual({status, stdout, stderr: ''});
});

test.skipIf(process.platform !== 'linux')('arguments keep their bytes', () => {
  const command = String.raw`inkling menu --unattended --selected $'caf\351' tea $'caf\351' | tr '\351' X`;
  expect(runWithoutTerminal(command).stdout).toBe('cafX\n');
});

test('the printed options ask the same question', async () => {
  const run = runInTerminal(`printf 'Yes\\nNo\\n' | eval "inkling $(inkling menu --confirm Sure? --print-options)"`);
  await run.waitFor(/Sure\?\n +Yes\n❯ No/);
  await run.press('enter');
  expect(await run.ending()).toMatchObject({status: 1, stdout: ''});
});

test("f1 describes the menu's keys, without check boxes", async () => {
  const run = runInTerminal('inkling menu a b');
  await run.waitFor('2/2');
  await run.press('f1');
  await run.waitFor(/❯ +space tab +Check or uncheck/);
});
