import fc from 'fast-check';
import {expect, test} from 'vitest';
import {parseDelimiter} from '../../../src/grammar/delimiter.js';
import {parseFieldTemplate} from '../../../src/grammar/fields.js';
import {CHUNK_BYTES} from '../../../src/search/kernel/constants.js';
import {outputOf} from '../../../src/search/output.js';
import {stripAnsi} from '../../../src/text/ansi.js';
import {decodeLine} from '../../../src/text/decode.js';
import {utf16} from '../../support/encodings.js';
import {runs} from '../../support/properties.js';
import {ranked, startEngine, textsOf} from '../support.js';

const bytes = (text: string) => Buffer.from(text, 'latin1');

for (const {saved, input, reads, read0 = false} of [
  {saved: 'with LF', input: Buffer.from('é\n\n😀\n'), reads: ['é', '', '😀']},
  {saved: 'without a last line break', input: Buffer.from('é\n😀'), reads: ['é', '😀']},
  {saved: 'with CR LF', input: bytes('a\r\n\r\nb\nc\r\r\nd\r'), reads: ['a', '', 'b', 'c\r', 'd']},
  {saved: 'with a CR after the first line only', input: bytes('a\nb\r\n'), reads: ['a', 'b\r']},
  {saved: 'with a byte order mark', input: Buffer.from('\ufeffé\n\ufeffb\n'), reads: ['é', '\ufeffb']},
  {saved: 'as UTF-16 LE with CR LF', input: utf16('é\r\n😀\r\n'), reads: ['é', '😀']},
  {saved: 'as UTF-16 BE', input: utf16('é\n😀').swap16(), reads: ['é', '😀']},
  {saved: 'as Windows-1252', input: bytes('caf\xe9 \x80\nplain\n'), reads: ['café €', 'plain']},
  {saved: 'as two thirds of a mark', input: bytes('\xef\xbb'), reads: ['ï»']},
  {saved: 'with NUL in an item', input: bytes('a\0b\n'), reads: ['a\0b']},
  {saved: 'for --read0', input: bytes('a\r\nb\r\0c'), reads: ['a\r\nb\r', 'c'], read0: true},
  {saved: 'empty', input: bytes(''), reads: []},
]) {
  test(`a list saved ${saved} reads the same wherever its bytes are split`, async () => {
    const {load, search} = startEngine({read0});
    const halves = [...input.keys()].map(cut => [input.subarray(0, cut), input.subarray(cut)]);
    for (const pieces of [[...input].map(byte => Uint8Array.of(byte)), ...halves]) {
      load(...pieces);
      expect(textsOf(await search(''))).toEqual(reads);
    }
  });
}

test('any bytes in any pieces come back as the records that they were, searched as they are shown', async () => {
  const byte = fc.constantFrom(
    0x0a,
    0x61,
    0x80,
    0x9f,
    0xa0,
    0xa9,
    0xbf,
    0xc0,
    0xc3,
    0xe0,
    0xe2,
    0xed,
    0xf0,
    0xf4,
    0x90,
  );
  const {load, search} = startEngine({literal: true, case: 'respect', extended: false, exact: true});
  await fc.assert(
    fc.asyncProperty(fc.array(fc.array(byte)), async pieces => {
      load(...pieces.map(piece => Uint8Array.from(piece)), '\n');
      const records = Buffer.from(pieces.flat()).toString('latin1').split('\n').map(bytes);
      const all = await search('');
      expect(ranked(all).map(item => Buffer.from(all.items.record(item)))).toEqual(records);
      for (const [item, record] of records.entries()) {
        expect((await search(decodeLine(record))).matches(item)).toBe(true);
      }
    }),
    runs(100),
  );
});

test('lines cross the edges of chunks whole, and may be longer than one', async () => {
  const list = [CHUNK_BYTES - 1, 0, CHUNK_BYTES, 3, 5 * CHUNK_BYTES, 1].map(length =>
    'xy'.repeat(length).slice(0, length),
  );
  const {load, search} = startEngine();
  load(list.join('\n'), '\n'.repeat(2 * CHUNK_BYTES));
  const {items, count} = await search('');
  expect(list.map((line, item) => items.text(item) === line)).toEqual(list.map(() => true));
  expect(count).toBe(list.length + 2 * CHUNK_BYTES - 1);
  expect(ranked(await search('yx'))).toEqual([3, 0, 2, 4]);
});

for (const {finds, line, query, at, literal = false} of [
  {finds: 'a composed query finds a decomposed line', line: 'Mu\u0308ller', query: 'ül', at: [1, 3]},
  {finds: 'a decomposed query finds a composed line', line: 'Müller', query: 'u\u0308l', at: [1, 2]},
  {finds: 'a syllable finds its jamo', line: '\u1112\u1161\u11ab\u1100\u1173\u11af', query: '글', at: [3]},
  {finds: '--literal leaves decomposed lines alone', line: 'Mu\u0308ller', query: 'ül', at: [], literal: true},
  {finds: 'positions count UTF-16 units', line: '😀a😀b', query: 'ab', at: [2, 5]},
  {finds: 'a Windows-1252 line is found by its letters', line: bytes('\x80 caf\xe9'), query: '€é', at: [0, 5]},
]) {
  test(finds, async () => {
    const {load, search} = startEngine({literal});
    load(line);
    const result = await search(query);
    expect(result.positions(0)).toEqual(at);
    expect(Buffer.from(result.items.record(0))).toEqual(Buffer.from(line));
  });
}

test('--accept-nth prints the fields of a Windows-1252 line in its own bytes', async () => {
  const {load, search} = startEngine();
  load(bytes('a,caf\xe9\x80,b'));
  const settings = {acceptNth: parseFieldTemplate('2'), delimiter: parseDelimiter(',')};
  expect(outputOf((await search('')).items, 0, settings)).toEqual(bytes('caf\xe9\x80'));
});

test('the kernel strips the same escape sequences as the screen', async () => {
  const unit = fc.constantFrom(
    ...'\x1b\x1b\x1b[]()\\8;:?1mK@\x07\b\x0e\x0f\n\tя😀',
    '\x1b]8;;',
    '\x1b[31m',
    'sixteen or more bytes',
  );
  const {load, search} = startEngine({ansi: true, read0: true});
  await fc.assert(
    fc.asyncProperty(fc.array(fc.string({unit}), {minLength: 20}), async list => {
      load(list.map(line => `${line}\0`).join(''));
      expect(textsOf(await search(''))).toEqual(list.map(stripAnsi));
    }),
    runs(60),
  );
});

test('colours left open carry into later lines, across chunks, until they are reset', async () => {
  const {load, search} = startEngine({ansi: true});
  load('\x1b[1mbold \x1b[31mred\n', 'line\n'.repeat(CHUNK_BYTES / 2), '\x1b[mreset\nplain\n');
  const {items} = await search('');
  expect(items.styledText(1)).toBe('\x1b[31m\x1b[1mline');
  expect(items.styledText(items.end - 3)).toBe('\x1b[31m\x1b[1mline');
  expect(items.styledText(items.end - 1)).toBe('plain');
});

test('--with-nth keeps the colours of its fields, and the trailing blanks that have a background', async () => {
  const {load, search} = startEngine({ansi: true, withNth: parseFieldTemplate('2')});
  load('\x1b[32mone two  \x1b[m three\n', 'a \x1b[41mb  \x1b[m c\n');
  const {items} = await search('');
  expect([items.text(0), items.styledText(0), items.text(1)]).toEqual(['two', '\x1b[32mtwo\x1b[0m', 'b  ']);
});
