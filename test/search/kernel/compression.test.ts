import fc from 'fast-check';
import {expect, test} from 'vitest';
import {Kernel} from '../../../src/search/kernel/kernel.js';
import {rankPlainly} from '../../../src/search/reference/rank.js';
import {compressLines, decodeRecords} from '../../../src/search/store/chunk.js';
import {runs} from '../../support/properties.js';
import {alike, defaults, matchSettings, ranked, requests, startEngine} from '../support.js';

function compress(texts: string[]) {
  const kernel = new Kernel(defaults);
  const bytes = Buffer.from(texts.map(line => `${line}\n`).join(''));
  const text = kernel.heap.allocate(bytes.length);
  kernel.heap.bytes(text.address, bytes.length).set(bytes);
  const before = kernel.heap.top;
  const compressed = compressLines(kernel, text, {size: bytes.length, separator: 0x0a, dropsReturn: false});
  return {size: kernel.heap.top - before, texts: compressed && decodeRecords(kernel, compressed)};
}

test('compressed records expand to what they were', () => {
  fc.assert(
    fc.property(alike(100), list => {
      const {texts} = compress(list);
      fc.pre(texts !== undefined);
      expect(texts).toEqual(list);
    }),
    runs(40),
  );
});

test('the files of a folder take less than a third of their size, offsets included', () => {
  const paths = Array.from({length: 3000}, (_, file) => `node_modules/some-package/dist/commonjs/locale/${file}.js`);
  expect(compress(paths).size).toBeLessThan(paths.join('\n').length / 3);
});

test.for([
  ['have nothing in common', Array.from({length: 3000}, (_, line) => `${line % 10} is the last digit`)],
  ['are long and unlike', Array.from({length: 9}, (_, line) => String(line).repeat(2000))],
  ['are empty', Array.from({length: 30_000}, () => '')],
  ['do not fit the stage', ['x'.repeat(200_000), 'x'.repeat(200_000)]],
] as const)('lines that %s stay as they are, and nothing is left behind', ([, texts]) => {
  expect(compress([...texts])).toEqual({size: 0, texts: undefined});
});

test('a compressed list that is typed at gives the order, highlights and records of the reference', async () => {
  const pool = fc.sample(alike(500), 4);
  expect(pool.map(list => compress(list).texts)).toEqual(pool);
  const forms = fc.record({ansi: fc.boolean(), lineEnd: fc.constantFrom('\n', '\r\n')});
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...pool),
      matchSettings,
      requests,
      forms,
      async (list, settings, request, form) => {
        const {engine, load, search} = startEngine({...settings, ansi: form.ansi});
        const styled = (line: string, at: number) => (form.ansi && at % 3 === 0 ? `${line}\x1b[1m` : line);
        load(list.map((line, at) => styled(line, at) + form.lineEnd).join(''));
        const letters = [...request.query];
        for (const query of letters.map((_, place) => letters.slice(0, place + 1).join('')).slice(0, 4)) {
          const expected = rankPlainly(list, {...request, query, nth: settings.nth}, settings);
          const result = await search(query, {...request, query});
          const items = ranked(result);
          const records = items.map(result.items.record);
          const printed = Array.from(result.items.records!(result, 0), piece => Buffer.from(piece));
          expect(items).toEqual(expected.map(({index}) => index));
          expect(items.map(item => result.positions(item))).toEqual(expected.map(({positions}) => positions));
          expect(records.map(String)).toEqual(items.map(item => list[item]));
          expect(String(Buffer.concat(printed))).toBe(items.map(item => `${list[item]}\0`).join(''));
        }
        engine.close();
      },
    ),
    runs(15),
  );
});
