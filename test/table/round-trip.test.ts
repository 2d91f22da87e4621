// Any table, in any dialect and at any length, reads back as it was. Each exception is a rule of docs/input.md.
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {UserError} from '../../src/base/user-error.js';
import {textWidth} from '../../src/text/width.js';
import {utf16} from '../support/encodings.js';
import {runs} from '../support/properties.js';
import {cellsOf, tableOf} from './read-table.js';

const textOf = (alphabet, maxLength = 4) => fc.string({unit: fc.constantFrom(...alphabet), maxLength});
const anyCell = textOf('aab1é ,;\t"\n#\\[{');

/** Mostly short. The others lie around the rows that are sampled, and beyond the size at which the kernel reads. */
const length = fc.oneof(
  {weight: 30, arbitrary: fc.integer({min: 1, max: 8})},
  {weight: 4, arbitrary: fc.integer({min: 990, max: 1010})},
  {weight: 1, arbitrary: fc.integer({min: 3000, max: 30_000})},
);

/** A header, some rows over and over, and a last row that may be unlike them. */
const tableWith = (name, cell, leastColumns = 1) =>
  fc.integer({min: leastColumns, max: 4}).chain(count => {
    const rowOf = part => fc.array(part, {minLength: count, maxLength: count});
    return fc.record({
      header: rowOf(name),
      repeated: fc.array(rowOf(cell), {minLength: 1, maxLength: 3}),
      length,
      last: rowOf(cell),
    });
  });

const rowsIn = ({header, repeated, length, last}) => [
  header,
  ...Array.from({length: length - 1}, (_, at) => repeated[at % repeated.length]),
  last,
];

const saving = fc.record({
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  endsLastLine: fc.boolean(),
  encoding: fc.constantFrom('utf8', 'marked', 'utf16', 'latin1'),
});

function save(lines, {lineEnd, endsLastLine, encoding}) {
  const text = lines.join(lineEnd) + (endsLastLine ? lineEnd : '');
  if (encoding === 'utf16') return utf16(text);
  return encoding === 'marked' ? Buffer.from(`\ufeff${text}`) : Buffer.from(text, encoding);
}

const isEmptyRow = cells => cells.every(cell => /^[ \t]*$/.test(cell));
const filledCount = cells => cells.findLastIndex(cell => cell !== '') + 1;

/** Empty rows are left out, and so are empty columns at the end. */
function withoutEmpty(rows) {
  const kept = rows.filter(cells => !isEmptyRow(cells));
  const count = kept.reduce((most, cells) => Math.max(most, filledCount(cells)), 0);
  return kept.map(cells => cells.slice(0, count));
}

/** Compared as text, since `toEqual` takes seconds over the long tables. */
function expectSame(found, expected) {
  const [foundRows, expectedRows] = [found, expected].map(rows => rows.map(cells => JSON.stringify(cells)));
  const first = expectedRows.findIndex((row, at) => row !== foundRows[at]);
  expect([found.length, foundRows[first]]).toEqual([expected.length, expectedRows[first]]);
}

const quote = cell => `"${cell.replaceAll('"', '""')}"`;

test('CSV and TSV', () => {
  const dialect = fc.record({
    separator: fc.constantFrom(',', ';', '\t'),
    quotesAll: fc.boolean(),
    top: fc.constantFrom([], ['Report'], ['Report', '', 'of May'], ['# one, two; three', '# "four']),
    isHeaderGiven: fc.boolean(),
  });
  const property = fc.property(tableWith(anyCell, anyCell), dialect, saving, (table, written, saved) => {
    const {separator, quotesAll, top, isHeaderGiven} = written;
    const {header} = table;
    const needsQuotes = cell => quotesAll || cell.includes(separator) || /["\n]|^ | $/.test(cell);
    const lineOf = cells => cells.map(cell => (needsQuotes(cell) ? quote(cell) : cell)).join(separator);
    const rows = rowsIn(table);
    const lines = rows.map(lineOf);
    fc.pre(!isEmptyRow(header) && !/^[\t ]*[[{]/.test(lines[0]));
    // A title is a `#` line, or a row whose one filled cell is its first. It is not told from a table of one column.
    const looksLikeTitle = lines[0].startsWith('#') || (filledCount(header) === 1 && header.length > 1);
    fc.pre(isHeaderGiven || !(looksLikeTitle || (header.length === 1 && top.length > 0)));
    // A header with no rows is not told from the last entry of a list.
    fc.pre(isHeaderGiven || top.length < 2 || withoutEmpty(rows).length > 1);
    // Another separator that splits the rows as well may win.
    const filled = rows.filter(cells => !isEmptyRow(cells));
    const splitsAll = (other, part) =>
      part.every(cells => cells.some(cell => cell.includes(other) && !needsQuotes(cell)));
    const rivals = [...',;\t'].filter(other => other !== separator);
    const splitsSome = other => filled.some(cells => splitsAll(other, [cells]));
    fc.pre(!rivals.some(other => splitsAll(other, filled) || (header.length === 1 && splitsSome(other))));
    // In TSV, quotes join nothing where every line has the header's number of cells.
    const physical = lines.flatMap(line => line.split('\n')).filter(line => !isEmptyRow([line]));
    const hasEvenLines = physical.every(line => line.split('\t').length === physical[0].split('\t').length);
    const hasBreaks = rows.some(cells => cells.some(cell => cell.includes('\n')));
    fc.pre(!hasEvenLines || (separator === '\t' ? !hasBreaks : !splitsAll('\t', [header])));

    const headerLine = isHeaderGiven ? top.length + 1 : undefined;
    expectSame(cellsOf(save([...top, ...lines], saved), {headerLine}), withoutEmpty(rows));
  });
  fc.assert(property, runs(200));
});

test('TSV from a program that knows nothing of quotes', () => {
  const cell = textOf('ab,;""').filter(text => !/^".*"$/s.test(text));
  // Quotes from the start of one name to the end of another would make them one.
  const name = cell.map(text => `n${text}`);
  const property = fc.property(
    tableWith(name, cell, 2),
    saving,
    fc.constantFrom('auto', 'tsv'),
    (table, saved, format) => {
      const rows = rowsIn(table);
      const input = save(
        rows.map(cells => cells.join('\t')),
        saved,
      );
      // In a name such as `n,"` the quote may open a cell of CSV.
      fc.pre(format === 'tsv' || !table.header.some(text => /[,;]"/.test(text)));
      expectSame(cellsOf(input, {format}), withoutEmpty(rows));
    },
  );
  fc.assert(property, runs(100));
});

test('JSON', () => {
  const forms = [
    objects => objects.map(object => JSON.stringify(object)),
    objects => [JSON.stringify(objects)],
    objects => JSON.stringify(objects, undefined, 2).split('\n'),
    objects => JSON.stringify({count: objects.length, found: objects}, undefined, '\t').split('\n'),
  ];
  const property = fc.property(tableWith(anyCell, anyCell), fc.constantFrom(...forms), saving, (table, form, saved) => {
    const [, ...body] = rowsIn(table);
    const header = table.header.map((name, column) => `k${column}${name}`);
    const objects = body.map(cells => Object.fromEntries(cells.map((cell, column) => [header[column], cell])));
    expectSame(cellsOf(save(form(objects), saved)), [header, ...body]);
  });
  fc.assert(property, runs(60));
});

test('aligned columns', () => {
  const word = textOf('ab1é李:', 5).map(text => `x${text}`);
  const cell = fc.array(word, {maxLength: 3}).map(words => words.join(' '));
  const padding = fc.record({gap: fc.integer({min: 2, max: 3}), onRight: fc.array(fc.boolean(), {minLength: 4})});
  const property = fc.property(tableWith(word, cell), padding, saving, (table, {gap, onRight}, saved) => {
    const {header, repeated, last} = table;
    const widths = header.map((_, column) =>
      Math.max(...[header, ...repeated, last].map(row => textWidth(row[column]))),
    );
    const pad = (text, column) => {
      const blanks = ' '.repeat(widths[column] - textWidth(text));
      return onRight[column] ? blanks + text : text + blanks;
    };
    const rows = rowsIn({...table, length: Math.min(table.length, 1500)});
    const lines = rows.map(cells => cells.map(pad).join(' '.repeat(gap)));
    expectSame(cellsOf(save(lines, {...saved, encoding: 'utf8'}), {format: 'columns'}), withoutEmpty(rows));
  });
  fc.assert(property, runs(200));
});

test('JSON is refused exactly when it is not valid', () => {
  const pieces = [...'{}[],:"\\ 01-.e', '"a"', '"a":', 'null', 'true', '\\u00e9', '\\n', '\t'];
  const damaged = fc.tuple(fc.json({maxDepth: 3}), fc.nat(), fc.nat(1), fc.constantFrom('', ...pieces));
  const property = fc.property(damaged, ([json, place, cut, piece]) => {
    const at = place % (json.length + 1);
    const text = `[{"v":${json.slice(0, at)}${piece}${json.slice(at + cut)}}]`;
    const accepts = read => {
      try {
        read(text);
        return true;
      } catch {
        return false;
      }
    };
    expect(accepts(tableOf)).toBe(accepts(JSON.parse));
  });
  fc.assert(property, runs(1000));
});

test('any input gives a table or names a line', () => {
  const input = textOf([...'a1é  ,;\t"\n\r\\[]{}:#-', '{"a":', '"b"', '\x1b[m'], 30);
  const settings = fc.record({
    format: fc.constantFrom('auto', 'tsv', 'json', 'columns'),
    headerLine: fc.constantFrom(undefined, undefined, 0, 2),
  });
  const property = fc.property(input, settings, (text, given) => {
    try {
      expect(cellsOf(text, given)).toBeInstanceOf(Array);
    } catch (error) {
      expect(error).toBeInstanceOf(UserError);
      expect(error.message).toMatch(/line \d+/);
    }
  });
  fc.assert(property, runs(2000));
});
