import {expect, test} from 'vitest';
import {TableInput} from '../../src/table/input.js';
import {fromByteString} from '../../src/text/byte-string.js';
import {utf16} from '../support/encodings.js';
import {itemsOf, rowsOf, tableOf} from './read-table.js';

const recordsOf = input => itemsOf(tableOf(input)).map(({record}) => fromByteString(record));

const PLAIN = 'name,price\nCafé,"1,50"\nTea,2\n';

for (const [form, input] of Object.entries({
  commas: PLAIN,
  semicolons: 'name;price\nCafé;1,50\nTea;2\n',
  tabs: 'name\tprice\nCafé\t1,50\nTea\t2',
  'quotes everywhere': '"name";"price"\n"Café";"1,50"\n"Tea";"2"\n',
  'spaces around the separators': 'name , price \nCafé, "1,50" \nTea, 2\n',
  'a separator after each row': 'name,price,\nCafé,"1,50",\nTea,2,\n',
  'empty rows': '\n,\nname,price\n\nCafé,"1,50"\n , \nTea,2\n,\n\n',
  'a title': `Menu\nof today\n\n${PLAIN}`,
  'a title as a spreadsheet pads it': `Menu,,\n,,\n${PLAIN}`,
  comments: `# the 5" menu\n\n# tea, coffee\n${PLAIN}`,
  'a comment above a title': `# exported\nMenu\n${PLAIN}`,
  'a title that holds the other separator': 'Menu, today\nname;price\nCafé;1,50\nTea;2\n',
  'a line that names the separator': 'sep=|\nname|price\nCafé|1,50\nTea|2\n',
  'a byte order mark and CR LF': `\ufeff${PLAIN.replaceAll('\n', '\r\n')}`,
  CR: PLAIN.replaceAll('\n', '\r'),
  'UTF-16LE': utf16('name\tprice\r\nCafé\t"1,50"\r\nTea\t2\r\n'),
  'UTF-16BE': utf16(PLAIN).swap16(),
  'Windows-1252': Buffer.from(PLAIN, 'latin1'),
  'a JSON array': '[\n {"name": "Caf\\u00e9",\n  "price": "1,50"},\n {"price": 2, "name": "Tea"}\n]',
  'JSON lines': '\ufeff{"name":"Café","price":"1,50"}\r\n\r\n{"name":"Tea","price":2}\r\n',
  'an object around the rows':
    '{"n": 2, "tags": ["a"], "errors": [], "menu": [{"name":"Café","price":"1,50"}, {"name":"Tea","price":2}]}',
  'pages of JSON': '[{"name":"Café","price":"1,50"}][][{"name":"Tea","price":2}]',
})) {
  test(`a table saved with ${form} has the same cells`, () => {
    expect(rowsOf(input)).toEqual(['name|price', 'Café|1,50', 'Tea|2']);
  });
}

for (const {input, has, ...settings} of [
  {input: 'a,b\n"x\r\ny","say ""hi"""', has: ['a|b', 'x\ny|say "hi"']},
  {input: 'a,b\n5" disk,1', has: ['a|b', '5" disk|1']},
  {input: 'a\tb\n"Weird Al" Y\t"1', has: ['a|b', '"Weird Al" Y|"1']},
  {input: 'name,tags\nAda,x;y;z\nBob,x;y;z', has: ['name|tags', 'Ada|x;y;z', 'Bob|x;y;z']},
  {input: 'name;price, net\nA;1,5', has: ['name|price, net', 'A|1,5']},
  {input: 'name\nAda\n"Smith, J"', has: ['name', 'Ada', 'Smith, J']},
  {input: 'name\nx;y\nAda', has: ['name', 'x;y', 'Ada']},
  {input: 'a,b\n1,"x\ty\nx\ty\nx\ty"', has: ['a|b', '1|x\ty\nx\ty\nx\ty']},
  {input: 'name\nSmith, J', format: 'tsv', has: ['name', 'Smith, J']},
  {input: ',price\n0,5', has: ['|price', '0|5']},
  {input: 'a,b\n1,\n,2', has: ['a|b', '1|', '|2']},
  {input: 'a,b,\n1,2,3\n4,5', has: ['a|b|', '1|2|3', '4|5|']},
  {input: '[a],[b]\n1,2', format: 'csv', has: ['[a]|[b]', '1|2']},
  {input: '{"b":1.0,"7":null}{"c":{"d": [1, "a b"]},"b":true}', has: ['b|7|c', '1.0||', 'true||{"d":[1,"a b"]}']},
  {input: ',,0\na,x,1\nb,y,2', has: ['||0', 'a|x|1', 'b|y|2']},
  {input: ',b,\n1,2,3', has: ['|b|', '1|2|3']},
  {input: '#,name\n1,Ada', has: ['#|name', '1|Ada']},
  {input: '#a,b\nx;y,1\nx;y,2', has: ['#a|b', 'x;y|1', 'x;y|2']},
  {input: '##v=4\n#at\tid\n1\tx', has: ['#at|id', '1|x']},
  {input: '#,name\n#fff,white', has: ['#|name', '#fff|white']},
  {input: 'color,name\n#fff,white\nred,red', has: ['color|name', '#fff|white', 'red|red']},
  {input: 'name\tcity\nAnn\t"\nBob\t"', has: ['name|city', 'Ann|"', 'Bob|"']},
  {input: 'a\tb\n"\t"\n"x"\ty', has: ['a|b', '"|"', 'x|y']},
  {input: 'a\tb\n"x\ny"\t1', has: ['a|b', 'x\ny|1']},
  {input: '"a\nb"\tc\n1\t2', has: ['a\nb|c', '1|2']},
  {input: '"a\tb"\tc\n"1\t2"\t3', has: ['a\tb|c', '1\t2|3']},
  {input: `name\n${'Ada\n'.repeat(51)}x;y\nx;y`, has: ['name', ...Array(51).fill('Ada'), 'x;y', 'x;y']},
  {input: 'Made: 3 May, 2024\n\na,b,c\n1,2,3', headerLine: 3, has: ['a|b|c', '1|2|3']},
  {input: 'a,\n1,x\n2,y', headerLine: 1, has: ['a|', '1|x', '2|y']},
  {input: ',\n1,x', headerLine: 2, has: ['1|x']},
  {input: ',\n1,x', headerLine: 1, has: ['|', '1|x']},
  {input: 'name\nx;y\nz;w', headerLine: 1, has: ['name', 'x;y', 'z;w']},
  {input: '# note\n#1,a\nb,\nc,3', headerLine: 0, has: ['#1|a', 'b|', 'c|3']},
  {input: '// note\n[{"a":1}]', headerLine: 2, has: ['a', '1']},
  {input: '{"a":1}', headerLine: 0, has: ['1']},
  {input: '', headerLine: 3, has: []},
  {input: '{"total":0,"items":[]}', has: []},
  {input: '{"name":"Bob","tags":[]}', has: ['name|tags', 'Bob|[]']},
  {input: '{"a":[{"x":1}],"b":[{"y":2}]}', has: ['a|b', '[{"x":1}]|[{"y":2}]']},
  {input: '{"a":[{"x":1}]}\n{"a":[{"x":2}]}', has: ['a', '[{"x":1}]', '[{"x":2}]']},
  {input: 'payload\n{"a":1}\n{"a":2}', has: ['payload', '{"a":1}', '{"a":2}']},
  {input: 'a,b\n', has: ['a|b']},
  {input: '[]', has: []},
  {input: '\n', has: []},
]) {
  test(`${JSON.stringify(input).slice(0, 60)} has the cells ${JSON.stringify(has).slice(0, 60)}`, () => {
    expect(rowsOf(input, settings)).toEqual(has);
  });
}

test('a record is kept as it was written', () => {
  expect(recordsOf('a;b\r\n"x\ny" ; 1,5\r\n')).toEqual(['a;b', '"x\ny" ; 1,5']);
});

test('a JSON record keeps its own tokens, on one line', () => {
  const [, record] = recordsOf('[{\n  "id": 12345678901234567890,\n  "s": "\\u00e9 \\"}", "e": 1E3\n}]');
  expect(record).toBe('{"id":12345678901234567890,"s":"\\u00e9 \\"}","e":1E3}');
});

for (const {input, says, ...settings} of [
  {input: 'a,b\n"x\ny",1\n\n"open,2\n3,4', says: 'line 5: a quote is never closed'},
  {input: 'a,b\r\n"open,1\r\n"x",2', says: 'line 2: a quoted cell goes on'},
  {input: 'Title\na,b\n1,2\n1,2,3', says: 'line 4: counting cells between commas, the header has 2 and this row 3'},
  {input: 'a;b;c\r1;2\r', says: 'line 2: counting cells between semicolons, the header has 3 and this row 2'},
  {input: 'name,tags\nAda,x;y,1\nBob,x;y,1', says: 'line 2: counting cells between commas'},
  {input: 'name\nAda\nSmith, J', says: 'line 3: counting cells'},
  {input: '{"a":1}\n{"a":1 2}', says: 'line 2: the object is not valid JSON'},
  {input: '{"a":1}\n{"a":\n{"a":3}', says: 'line 2: the JSON object is never closed'},
  {input: '[{"a":1}\n{"a":2}]', says: 'line 2: expected a comma'},
  {input: '\n[{"a":1},', says: 'line 2: the JSON array is never closed'},
  {input: '[{"a":1},\n2]', says: 'line 2: expected a JSON object, not 2'},
  {input: '[id],[name]', says: 'not id (for CSV, use --table=csv)'},
  {input: 'a,b', format: 'json', says: 'line 1: expected a JSON object'},
  {input: 'Made: 3 May, 2024\na,b,c', says: 'this row 3 (--table-header=N says on which line the header is)'},
  {input: 'a,1\nb,2\nc', headerLine: 0, says: 'line 3: counting cells between commas, the first row has 2'},
  {input: 'a,b\n', headerLine: 2, says: 'the input ends before line 2'},
  {input: 'a,b\n\n1,2', headerLine: 2, says: 'line 2: the line that --table-header names is empty'},
  {input: '// users\n[{"a":1,"b":2}]', says: 'line 2: JSON starts here'},
  {input: '# users\n{"a":1}\n{"a":2}', says: 'line 2: JSON starts here'},
  {input: '/*\n users\n*/\n[{"a":1}]', says: 'line 4: JSON starts here'},
  {input: 'Here it is.\n\n```json\n[\n  {"a": 1}\n]\n```', says: 'line 4: JSON starts here'},
  {input: 'Users\n[\n  {\n    "a": 1\n  }\n]', says: 'line 2: JSON starts here'},
  {input: '{"items":[{"a":1},]}', says: 'line 1: the object is not valid JSON'},
  {input: 'PK\x03\x04\0', says: 'line 1: this is not text'},
]) {
  test(`${JSON.stringify(input)} is reported as "${says}"`, () => expect(() => tableOf(input, settings)).toThrow(says));
}

for (const {input, note, ...settings} of [
  {input: `Menu\n\n${PLAIN}`, note: 'title of 1 line left out'},
  {input: `# a\n# b\nMenu\n${PLAIN}`, note: 'title of 3 lines left out'},
  {input: `a,b\n${PLAIN}`, headerLine: 2, note: 'title of 1 line left out'},
  {input: '{"n":1,"users":[{"a":1}]}', note: 'rows of users'},
  {input: `sep=,\n\n${PLAIN}`, note: undefined},
]) {
  test(`of ${JSON.stringify(input)} the interface says: ${note}`, () =>
    expect(tableOf(input, settings).note).toBe(note));
}

test('the separator is the same at every length', () => {
  for (const rowCount of [1, 998, 999, 1000, 1001, 3449, 3450, 20_000]) {
    const rows = rowsOf(`authors,year\n${'Lee; Kim; Park,2020\n'.repeat(rowCount)}`);
    expect([rows.length, rows[0], rows.at(-1)]).toEqual([rowCount + 1, 'authors|year', 'Lee; Kim; Park|2020']);
  }
});

test('a row far down can decide between two separators', () => {
  const rows = rowsOf(`a;b,c\n${'1;2,3\n'.repeat(5000)}4,5\n`);
  expect([rows.length, rows[0], rows.at(-1)]).toEqual([5002, 'a;b|c', '4|5']);
});

test('a fault far down is reported with its line', () => {
  expect(() => tableOf(`a,b\r\n${'1,"2"\r\n'.repeat(100_000)}3\r\n`)).toThrow('line 100002: counting cells');
});

test('JSON may be nested to any depth', () => {
  const nested = `${'['.repeat(100_000)}${']'.repeat(100_000)}`;
  expect(rowsOf(`[{"a": ${nested}}]`)).toEqual(['a', nested]);
});

test('JSON with too many empty cells is refused before it fills the memory', () => {
  const wide = Object.fromEntries(Array.from({length: 20_000}, (_, key) => [key, 1]));
  expect(() => tableOf(JSON.stringify(wide) + '{}'.repeat(20_000))).toThrow('more than 300 million cells');
});

test('an input past the limit is refused as it arrives', () => {
  const input = new TableInput();
  input.write(Buffer.from('a,b\n'));
  expect(() => input.write(Buffer.alloc(256 * 1024 * 1024))).toThrow('larger than 256 MiB');
});
