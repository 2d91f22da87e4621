import {toByteString, type ByteString} from '../text/byte-string.js';
import type {ItemList, Items} from './types.js';

type Wanted = Pick<ReadonlySet<ByteString>, 'has' | 'keys'>;
type Found = [item: number, record: ByteString][];

/** The items from `first` up to, but without, `end`. */
export const itemRange = (first: number, end: number): ItemList => ({count: end - first, at: rank => first + rank});

function findOneByOne(items: Items, {count, at}: ItemList, wanted: Wanted): Found {
  const found: Found = [];
  for (let rank = 0; rank < count; rank++) {
    const item = at(rank) ?? 0;
    const record = toByteString(items.record(item));
    if (wanted.has(record)) found.push([item, record]);
  }
  return found;
}

/** Takes 50 ms for a million paths, where reading them one by one takes 800. It gives up if a record holds a NUL. */
function findInBulk({records}: Items, list: ItemList, wanted: Wanted): Found | undefined {
  if (records === undefined) return undefined;
  const lengths = new Set(Array.from(wanted.keys(), record => record.length));
  const found: Found = [];
  let [rank, rest] = [0, ''];
  for (const piece of records(list, 0)) {
    const text = rest + toByteString(piece);
    let start = 0;
    for (let end; (end = text.indexOf('\0', start)) >= 0; start = end + 1, rank++) {
      if (!lengths.has(end - start)) continue;
      const record = text.slice(start, end);
      if (wanted.has(record)) found.push([list.at(rank) ?? 0, record]);
    }
    rest = text.slice(start);
  }
  return rank === list.count ? found : undefined;
}

/** The items of a list whose records are among those wanted, in the list's order. */
export const findRecords = (items: Items, list: ItemList, wanted: Wanted): Found =>
  list.count <= 0 ? [] : (findInBulk(items, list, wanted) ?? findOneByOne(items, list, wanted));
