import fc from 'fast-check';
import {expect, test} from 'vitest';
import {Mistake} from '../../src/base/mistake.js';
import {readTable} from '../../src/table/read.js';
import {textOf} from '../../src/table/table.js';
import {utf16} from '../support/encodings.js';
import {runs} from '../support/properties.js';

const read = (input, format = 'auto') => readTable(Buffer.from(input), format).rows;
const recordsOf = (input, format) => read(input, format).map(({record}) => textOf(record));

function cellsOf(input, format) {
  const rows = read(input, format);
  return rows.map(({cells}) => rows[0].cells.map((_, place) => textOf(cells[place] ?? '')));
}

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
  'a title as a spreadsheet pads it': `,Menu,\n,,\n${PLAIN}`,
  'a title that holds the other separator': 'Menu, today\nname;price\nCafé;1,50\nTea;2\n',
  'a line that names the separator': 'sep=|\nname|price\nCafé|1,50\nTea|2\n',
  'a byte order mark and CR LF': `\ufeff${PLAIN.replaceAll('\n', '\r\n')}`,
  CR: PLAIN.replaceAll('\n', '\r'),
  'UTF-16LE': utf16('name\tprice\r\nCafé\t"1,50"\r\nTea\t2\r\n'),
  'UTF-16BE': utf16(PLAIN).swap16(),
  'Windows-1252': Buffer.from(PLAIN, 'latin1'),
  'a JSON array': '[\n {"name": "Caf\\u00e9",\n  "price": "1,50"},\n {"price": 2, "name": "Tea"}\n]',
  'JSON lines': '\ufeff{"name":"Café","price":"1,50"}\r\n\r\n{"name":"Tea","price":2}\r\n',
  'pages of JSON': '[{"name":"Café","price":"1,50"}][][{"name":"Tea","price":2}]',
})) {
  test(`a table saved with ${form} has the same cells`, () => {
    expect(cellsOf(input).map(cells => cells.join('|'))).toEqual(['name|price', 'Café|1,50', 'Tea|2']);
  });
}

for (const {input, format, has} of [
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
  {input: 'a,b\n', has: ['a|b']},
  {input: '[]', has: []},
  {input: '\n', has: []},
]) {
  test(`${JSON.stringify(input)} has the cells ${JSON.stringify(has)}`, () => {
    expect(cellsOf(input, format).map(cells => cells.join('|'))).toEqual(has);
  });
}

test('a record is kept as it was written', () => {
  expect(recordsOf('a;b\r\n"x\ny" ; 1,5\r\n')).toEqual(['a;b', '"x\ny" ; 1,5']);
});

test('a JSON record keeps its own tokens, on one line', () => {
  const [, record] = recordsOf('[{\n  "id": 12345678901234567890,\n  "s": "\\u00e9 \\"}", "e": 1E3\n}]');
  expect(record).toBe('{"id":12345678901234567890,"s":"\\u00e9 \\"}","e":1E3}');
});

for (const {input, format, says} of [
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
  {input: 'PK\x03\x04\0', says: 'line 1: this is not text'},
]) {
  test(`${JSON.stringify(input)} is reported as "${says}"`, () => expect(() => read(input, format)).toThrow(says));
}

test('any cells come back from CSV and from JSON', () => {
  const cell = fc.string({unit: fc.constantFrom(...'a1é ,;\t"\n\\')}).map(text => `x${text}`);
  const property = fc.property(
    fc.array(fc.tuple(cell, cell), {minLength: 1}),
    fc.constantFrom(...',;\t'),
    (body, by) => {
      const rows = [['a', 'b'], ...body];
      const csv = rows.map(cells => cells.map(text => `"${text.replaceAll('"', '""')}"`).join(by)).join('\n');
      expect(cellsOf(csv)).toEqual(rows);
      expect(
        cellsOf(
          JSON.stringify(
            body.map(([a, b]) => ({a, b})),
            undefined,
            1,
          ),
        ),
      ).toEqual(rows);
    },
  );
  fc.assert(property, runs(500));
});

test('any input gives a table or names a line', () => {
  const input = fc.string({unit: fc.constantFrom(...'a1é ,;\t"\n\r\\[]{}:', '{"a":', '"b"')});
  const property = fc.property(input, text => {
    try {
      expect(read(text)).toBeInstanceOf(Array);
    } catch (error) {
      expect(error).toBeInstanceOf(Mistake);
      expect(error.message).toMatch(/line \d+/);
    }
  });
  fc.assert(property, runs(1000));
});
