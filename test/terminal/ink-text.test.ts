import {expect, test, vi} from 'vitest';
import {memoize} from '../../src/terminal/ink-parts/text.js';

test('a text in use stays while many pass by, and the others are dropped', () => {
  const compute = vi.fn((text: string) => text.toUpperCase());
  const upper = memoize(compute);
  for (let count = 0; count < 10_000; count++) ['prompt', `row ${count}`].forEach(text => upper(text));
  expect(upper('row 0')).toBe('ROW 0');
  const timesComputed = (text: string) => compute.mock.calls.filter(([asked]) => asked === text).length;
  expect([timesComputed('prompt'), timesComputed('row 0')]).toEqual([1, 2]);
});
