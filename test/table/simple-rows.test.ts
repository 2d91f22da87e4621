import fc from 'fast-check';
import {expect, test} from 'vitest';
import {CELL_END} from '../../src/grammar/delimiter.js';
import {afterBreak} from '../../src/table/lines.js';
import {TableRow} from '../../src/table/row.js';
import {isEmptyRow, separatedDialect} from '../../src/table/separated-rows.js';
import {simpleRows} from '../../src/table/simple-rows.js';
import {rowText} from '../../src/table/table.js';
import {runs} from '../support/properties.js';

const PADDING = Buffer.alloc(256 * 1024, '\n');

test('the kernel reads a run of rows', () => {
  const run = simpleRows(Buffer.concat([Buffer.from('a, b \r\n"c,d",é\n"e\nf",g\n'), PADDING]), ',', 2)(0, false);
  expect([run.end, [...run.offsets], [...run.sizes]]).toEqual([16, [0, 7], [1, 1, 3, -2]]);
  expect(run.lines.toString()).toBe('a\vb\0c,d\vé\0');
});

test('whatever rows the kernel takes, it reads as the plain reader does', () => {
  const cell = fc.string({unit: fc.constantFrom(...'aaaaaaé  ,\t""\r\n\x7f', 'b'.repeat(15)), maxLength: 3});
  const row = fc.tuple(cell, cell, fc.boolean(), fc.constantFrom('\n', '\r\n'));
  const table = fc.tuple(fc.array(row, {minLength: 20, maxLength: 60}), fc.constantFrom(',', '\t'));
  let taken = 0;
  const property = fc.property(table, fc.boolean(), ([rows, separator], endsLast) => {
    const lines = rows.map(([one, other, quotes, end]) => `${quotes ? `"${one}"` : one}${separator}${other}${end}`);
    const input = Buffer.concat([Buffer.from(lines.join('')), PADDING]);
    const [readRun, dialect, plain] = [
      simpleRows(input, separator, 2),
      separatedDialect(input, separator),
      new TableRow(),
    ];
    let start = 0;
    for (const line of lines) {
      const run = readRun(start, endsLast);
      let [at, written] = [start, ''];
      for (const [place, offset] of (run?.offsets ?? []).entries()) {
        dialect.read(at, plain);
        const {cells} = rowText(dialect, plain);
        const sizes = cells.map(text => (/[\x80-\xff]/.test(text) ? -text.length : text.length));
        expect([start + offset, isEmptyRow(input, plain), ...run.sizes.subarray(2 * place, 2 * place + 2)]).toEqual([
          at,
          false,
          ...sizes,
        ]);
        written += `${cells.join(CELL_END)}${endsLast ? CELL_END : ''}\0`;
        at = afterBreak(input, plain.end);
        taken++;
      }
      if (run !== undefined) expect([run.end, run.lines.toString('latin1')]).toEqual([at, written]);
      start += Buffer.byteLength(line);
    }
  });
  fc.assert(property, runs(60));
  expect(taken).toBeGreaterThan(60);
});
