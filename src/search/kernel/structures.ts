// Reads and writes the structures of assembly/structures.ts by the names of their fields.
import type {Block, Heap} from './heap.js';

export * as layout from '../../../build/kernel-layout.js';

type Field = {readonly offset: number; readonly size: 1 | 4};
type Layout<Name extends string> = {readonly size: number; readonly fields: Readonly<Record<Name, Field>>};
type Values<Name extends string> = Readonly<Record<NoInfer<Name>, number | boolean>>;

export function readField(heap: Heap, address: number, {offset, size}: Field): number {
  return size === 4 ? heap.view.getUint32(address + offset, true) : heap.view.getUint8(address + offset);
}

export function writeField(heap: Heap, address: number, {offset, size}: Field, value: number | boolean): void {
  if (size === 4) heap.view.setUint32(address + offset, Number(value), true);
  else heap.view.setUint8(address + offset, Number(value));
}

export function writeStructure<Name extends string>(
  heap: Heap,
  address: number,
  {fields}: Layout<Name>,
  values: Values<Name>,
): void {
  for (const name in fields) writeField(heap, address, fields[name], values[name]);
}

/** A new block that holds structures one after another. */
export function allocateStructures<Name extends string>(
  heap: Heap,
  layout: Layout<Name>,
  list: readonly Values<Name>[],
): Block {
  const block = heap.allocate(layout.size * list.length);
  list.forEach((values, place) => writeStructure(heap, block.address + place * layout.size, layout, values));
  return block;
}
