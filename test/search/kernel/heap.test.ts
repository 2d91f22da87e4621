import {expect, test, vi} from 'vitest';
import {Heap} from '../../../src/search/kernel/heap.js';

function lowestFree(heap) {
  const block = heap.allocate(1);
  block.release();
  return block.address;
}

test('prefaulting spares what is stored meanwhile, and gives its memory back', async () => {
  const heap = new Heap();
  const start = lowestFree(heap);
  heap.prefault();
  expect(lowestFree(heap)).toBeGreaterThan(start);
  const stored = heap.bytes(heap.allocate(1 << 20).address, 1 << 20).fill('x');
  await vi.waitFor(() => expect(lowestFree(heap)).toBe(start), {timeout: 10_000});
  expect(stored.includes(0)).toBe(false);
});

test('a small heap keeps all of its memory for the input', () => {
  const heap = new Heap(100 << 20);
  const start = lowestFree(heap);
  heap.prefault();
  expect(lowestFree(heap)).toBe(start);
});
