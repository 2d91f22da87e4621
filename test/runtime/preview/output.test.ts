import fc from 'fast-check';
import {expect, test} from 'vitest';
import {PreviewOutput} from '../../../src/runtime/preview/output.js';
import {allLines} from '../../support/lines.js';
import {runs} from '../../support/properties.js';

function gather(chunks: readonly (string | Uint8Array)[], keptBytes?: number) {
  const output = new PreviewOutput(keptBytes);
  for (const chunk of chunks) output.write(Buffer.from(chunk));
  output.end();
  return allLines(output.lines());
}

test.each([
  {output: '', lines: []},
  {output: 'a\n\nb', lines: ['a', '', 'b']},
  {output: 'old\nlost\x1b[2Jnew\nmore\n', lines: ['new', 'more']},
  {output: 'é\x1bDb\nc\n', lines: ['é', ' b', 'c']},
  {output: Buffer.from([0x63, 0xe9, 0x0a, 0xc3, 0xa9]), lines: ['cé', 'é']},
])('$output gives the lines $lines', ({output, lines}) => {
  expect(gather([output])).toEqual(lines);
});

test('output gives the same lines however it is cut into reads', () => {
  const text = fc.string({unit: fc.constantFrom('a', '한', '\n', '\x1b[2J', '\x1bD', '\x1b[1m'), maxLength: 30});
  const property = fc.property(text, fc.array(fc.nat(60)), (whole, cuts) => {
    const ends = [...cuts.toSorted((a, b) => a - b), Infinity];
    const pieces = ends.map((end, at) => Buffer.from(whole).subarray(ends[at - 1], end));
    expect(gather(pieces)).toEqual(gather([whole]));
  });
  fc.assert(property, runs(100));
});

test('lines that were handed out stay as they were, and a line waits for its end', () => {
  const output = new PreviewOutput();
  output.write(Buffer.from('a\nb'));
  const earlier = output.lines();
  output.write(Buffer.from('\n\x1b[2Jc\n'));
  expect([allLines(earlier), allLines(output.lines())]).toEqual([['a'], ['c']]);
});

test('of a long output the start and the end are kept, and every line is counted', () => {
  const written = Array.from({length: 1000}, (_, index) => `${index} `.padEnd(999, '.'));
  const lines = gather(
    written.map(line => `${line}\n`),
    100_000,
  );
  const kept = lines.filter((line, index) => line === written[index]);
  expect(lines).toHaveLength(1000);
  expect([lines[99], lines[950], lines[999]]).toEqual([written[99], written[950], written[999]]);
  expect(lines[500]).toContain('(not kept)');
  expect(kept.length).toBeLessThanOrEqual(200);
});

test('an endless line is cut, and the next one is whole', () => {
  expect(gather(['aaaa', 'bbbb', 'cccc', '\nnext\n'], 8)).toEqual(['aaaabbbb', 'next']);
});
