import fc from 'fast-check';
import {expect, test} from 'vitest';
import {Selection} from '../../../src/state/list/selection.js';
import {runs} from '../../support/properties.js';

const item = fc.oneof(fc.integer({min: -3, max: 9}), fc.constantFrom(16_383, 16_384, 2 ** 33));
const change = fc.record({
  kind: fc.constantFrom('with', 'without', 'filter'),
  items: fc.array(item),
  limit: fc.nat(12),
});

function changed(selection, model, {kind, items, limit}) {
  if (kind === 'with') {
    return [selection.with(items, limit), [...new Set([...model, ...items])].slice(0, Math.max(limit, model.length))];
  }
  const stays = one => !items.includes(one);
  return [kind === 'without' ? selection.without(items) : selection.filter(stays), model.filter(stays)];
}

test('a selection is an ordered set, and no change alters an earlier one', () => {
  const property = fc.property(fc.array(change), item, (changes, probe) => {
    const versions = [[Selection.empty, []]];
    for (const one of changes) versions.push(changed(...versions.at(-1), one));
    for (const [at, [selection, model]] of versions.entries()) {
      expect([[...selection], selection.size, selection.has(probe)]).toEqual([
        model,
        model.length,
        model.includes(probe),
      ]);
      if (at > 0) expect(selection === versions[at - 1][0]).toBe(model.length === versions[at - 1][1].length);
    }
  });
  fc.assert(property, runs(100));
});

test('it holds more items than a Set can', () => {
  const count = 2 ** 24 + 1;
  const selection = Selection.empty
    .with(new Uint32Array(count).map((_, item) => item))
    .without([5])
    .with([5]);
  expect([selection.size, selection.inOrder()[5], selection.inOrder().at(-1)]).toEqual([count, 6, 5]);
});
