import fc from 'fast-check';
import {expect, test} from 'vitest';
import {Kernel} from '../../src/search/kernel/kernel.js';
import {mergeRuns, orderOf} from '../../src/search/runs.js';
import {runs} from '../support/properties.js';
import {defaults} from './support.js';

/** Few values, so that every word gets to break ties. Half of them have the sign bit. */
const WORDS = [0, 1, 2 ** 31, 2 ** 32 - 1];
/** Around the sizes of a window and of a batch. */
const sizes = fc.array(fc.constantFrom(0, 1, 7, 1023, 1024, 1025, 9000), {maxLength: 9});
const byKey = (one, other) => one[3] - other[3] || one[2] - other[2] || one[1] - other[1] || one[0] - other[0];

function sortedRuns(lengths, salt) {
  let item = 0;
  const word = place => WORDS[Math.imul(3 * item + place + salt, 0x9e3779b1) >>> 30];
  return lengths.map(length => Array.from({length}, () => [++item, word(0), word(1), word(2)]).sort(byKey));
}

test('merged runs are the best of all their entries, sorted, and leave no memory in use', () => {
  const kernel = new Kernel(defaults);
  const {top} = kernel.heap;
  fc.assert(
    fc.property(sizes, fc.nat(), fc.constantFrom(1, 100, 8192, 8193, Infinity), (lengths, salt, limit) => {
      const entries = sortedRuns(lengths, salt);
      const sorted = entries.map(run => Uint32Array.from(run.flat()));
      const best = entries.flat().sort(byKey).slice(0, limit);
      expect(mergeRuns(kernel, sorted, limit).join()).toBe(best.join());
      expect(orderOf(kernel, sorted, limit).join()).toBe(best.map(([item]) => item).join());
      expect(kernel.heap.top).toBe(top);
    }),
    runs(60),
  );
});
