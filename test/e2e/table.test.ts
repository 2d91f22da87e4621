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
  {
    command: "printf 'a,1\\nb,2\\n' | inkling --table --table-header=0 --accept-nth '{n} {2}' -f ''",
    prints: '0 1\n1 2\n',
  },
  {command: "printf '# id,name\\n1,Ada\\n' | inkling --table --accept-nth id -f ada", prints: '1\n'},
  {
    command: "printf 'A B   C\\nx-y   1 2\\n' | inkling --table=columns --accept-nth 'c,a b' -f ''",
    prints: '1 2\tx-y\n',
  },
  {command: 'inkling --table-header=2 -f a 2>&1 < people.csv | cat', prints: 'inkling: --table-header needs --table\n'},
  {command: ": | inkling --table --nth name -f ''; echo $?", prints: '1\n'},
]) {
  test(command, () => expect(runWithoutTerminal(command, {files})).toEqual({status: 0, stdout: prints, stderr: ''}));
}

test('a column that does not exist is named', () => {
  const {status, stderr} = runWithoutTerminal('inkling --table --nth ciyt -f a < people.csv', {files});
  expect([status, stderr]).toEqual([2, expect.stringMatching(/--nth.*ciyt.*city.*\n$/)]);
});

test('a column that is like none of the names is reported with them', () => {
  const {stderr} = runWithoutTerminal('inkling --table --nth price -f a < people.csv', {files});
  expect(stderr).toBe('inkling: --nth: unknown column: price (the header has name, city, note)\n');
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

test('a table of many cells is read in a small heap', () => {
  const table = '{ seq -s, -f c%g 20; yes $(seq -s, 10 29) | head -170000; }';
  const command = `${table} | NODE_OPTIONS=--max-old-space-size=100 inkling --table -f 29 | uniq -c`;
  expect(runWithoutTerminal(command).stdout).toMatch(/^ *170000 10,11,.*,29\n$/);
});

/** One wide cell makes the padded lines too large to be searched as they are. */
const SPARSE = `{ echo id,note,name; echo 0,$(printf %060d 0),Ada; seq -f %g,,x 600000; echo '7,"a, b",Zoë Q'; }`;

test('a large table gives the same cells as a small one', () => {
  const {stdout} = runWithoutTerminal(`${SPARSE} | inkling --table --nth name --accept-nth note,id -f zoe`);
  expect(stdout).toBe('"a, b",7\n');
});

for (const {options, shows, marked} of [
  {options: '', shows: [`id      ${'note'.padEnd(62)}name`, `7       ${'a, b'.padEnd(62)}Zoë Q`], marked: 76},
  {options: '--with-nth name,id', shows: ['name   id', 'Zoë Q  7'], marked: 6},
]) {
  test(`a large table is aligned on the screen, with its matches marked, under "${options}"`, async () => {
    const run = runInTerminal(`${SPARSE} | inkling --table --reverse --query Q --color hl+:underline ${options}`, {
      size: [100, 8],
    });
    const screen = await run.waitFor('Zoë');
    expect(screen.slice(2, 4).map(row => row.slice(2).trimEnd())).toEqual(shows);
    expect(run.view().styles[3]).toMatch(new RegExp(`; ${marked} [^;]*underline`));
  });
}

test('the info line tells of a title that is left out', async () => {
  const screen = await runInTerminal('inkling --table --reverse < excel.csv', {files}).waitFor('café');
  expect(screen[1]).toContain('1/1 [title of 2 lines left out]');
});

/** Its last row comes once the file `go` exists. */
const SLOW = "{ printf 'name\\nAda\\n'; until [ -e go ]; do sleep 0.02; done; echo Bob; }";

test('while a table is on its way, typing shows and Enter waits for all its rows', async () => {
  const run = runInTerminal(`${SLOW} | inkling --table`);
  await run.waitFor('0/0');
  await run.press('b', 'o');
  await run.waitFor('> bo');
  await run.press('enter');
  await run.beside('touch go');
  expect(await run.ending()).toMatchObject({status: 0, stdout: 'Bob\n'});
});

test('while a table is on its way, ctrl-c ends the finder', async () => {
  const run = runInTerminal(`inkling --table < <(${SLOW})`);
  await run.waitFor('0/0');
  await run.press('down', 'ctrl-c');
  expect(await run.ending()).toMatchObject({status: 130, leftOn: []});
});

test('an action at the start gets the whole table, however slow', async () => {
  // The rows overfill the pipe, so the pause begins once the finder reads. It outlasts the half second that keys wait.
  const rows = '{ echo name; yes Ada | head -n 50000; sleep 0.6; echo Bob; }';
  const run = runInTerminal(`${rows} | inkling --table --bind start:last+accept`);
  expect((await run.ending()).stdout).toBe('Bob\n');
});

test('a table without end is refused, and the terminal is restored', async () => {
  const ending = await runInTerminal('yes a,b | inkling --table').ending();
  expect(ending).toMatchObject({status: 2, stderr: expect.stringContaining('larger than 256 MiB'), leftOn: []});
});
