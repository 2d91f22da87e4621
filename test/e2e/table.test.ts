import {expect, test} from 'vitest';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';

const files = {
  'people.csv': 'name,city,note\n"Smith, J",Paris,"two\nlines"\n李雷,Rome,\nParis,Oslo,it\'s\n',
  'people.json': '[\n  {"id": 12345678901234567890, "name": "Ada"},\n  {"name": "Bob", "tags": ["x"]}\n]\n',
  'excel.csv': Buffer.from('Prices;\r\n;\r\nitem;price\r\ncaf\xe9;1,50\r\n', 'latin1'),
};

for (const {command, prints} of [
  {command: 'inkling --table -f smith < people.csv', prints: '"Smith, J",Paris,"two\nlines"\n'},
  {command: 'inkling --nth city --accept-nth name --table -f ^paris$ < people.csv', prints: 'Smith, J\n'},
  {command: 'inkling --table --with-nth city,name --nth name --accept-nth 2 -f paris < people.csv', prints: 'Oslo\n'},
  {command: "inkling --table --accept-nth '{n}: {city,1}' -f smith < people.csv", prints: '1: Paris,"Smith, J"\n'},
  {command: 'cat people.json | inkling --table=json -f ada', prints: '{"id":12345678901234567890,"name":"Ada"}\n'},
  {command: 'inkling --table --accept-nth item -f café < excel.csv | od -An -tx1 | tr -d " "', prints: '636166e90a\n'},
  {command: ": | inkling --table --nth name -f ''; echo $?", prints: '1\n'},
]) {
  test(command, () => expect(runWithoutTerminal(command, {files})).toEqual({status: 0, stdout: prints, stderr: ''}));
}

test('a column that does not exist is named', () => {
  const {status, stderr} = runWithoutTerminal('inkling --table --nth ciyt -f a < people.csv', {files});
  expect([status, stderr]).toEqual([2, expect.stringMatching(/--nth.*ciyt.*city.*\n$/)]);
});

test('rows are aligned under a fixed header, and a placeholder takes a cell', async () => {
  const run = runInTerminal(`inkling --table --reverse --bind 'enter:become(printf "%s|" {1} {-1} {})' < people.csv`, {
    files,
  });
  const screen = await run.waitFor('Oslo');
  expect(screen.slice(2, 6).map(row => row.slice(2).trimEnd())).toEqual([
    'name      city   note',
    'Smith, J  Paris  two␊lines',
    '李雷      Rome',
    "Paris     Oslo   it's",
  ]);
  await run.press('enter');
  expect((await run.ending()).stdout).toBe('Smith, J|two\nlines|"Smith, J",Paris,"two\nlines"|');
});

test("a cell gives the preview's scroll offset", async () => {
  const run = runInTerminal(
    `printf 'file,line\\na,700\\n' | inkling --table --preview 'seq 999' --preview-window '+{2}'`,
  );
  expect((await run.waitFor('/999')).join()).toContain('700/999');
});

test('a reload is read as a table too, with its own columns', async () => {
  const run = runInTerminal(
    "inkling --table --with-nth name --accept-nth name --bind 'tab:reload(cat people.json)' < people.csv",
    {files},
  );
  expect((await run.waitFor('Smith')).join()).not.toContain('Rome');
  await run.press('tab');
  expect((await run.waitFor('Bob')).join()).not.toContain('123');
  await run.press('enter');
  expect((await run.ending()).stdout).toBe('Ada\n');
});

test('a malformed record is reported with its line, and nothing is drawn', async () => {
  const ending = await runInTerminal(`printf 'a,b\\n1,2\\n"3,4\\n' | inkling --table`).ending();
  expect(ending).toMatchObject({status: 2, stderr: 'inkling: --table: line 3: a quote is never closed\n', leftOn: []});
  expect(ending.screen.join('')).toBe('');
});
