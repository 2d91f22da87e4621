import type {Delimiter} from '../grammar/delimiter.js';
import {applyTemplate, splitFields, trimDelimiter, type FieldTemplate} from '../grammar/fields.js';
import {decodeLine, encodeLike} from '../text/decode.js';
import {LINE_FEED} from '../text/lines.js';
import type {ItemList, Items} from './types.js';

type OutputSettings = {readonly acceptNth: FieldTemplate | undefined; readonly delimiter: Delimiter};

/** What is printed for an item, in the encoding that it came in. */
export function outputOf(items: Items, item: number, {acceptNth, delimiter}: OutputSettings): Uint8Array {
  if (items.output !== undefined) return items.output(item);
  const record = items.record(item);
  if (acceptNth === undefined) return record;
  const fields = splitFields(decodeLine(record), delimiter);
  return encodeLike(record, trimDelimiter(applyTemplate(acceptNth, fields, delimiter, item), delimiter));
}

/** The same for many items, each followed by a terminator. A piece is valid until the next is asked for. */
export function* outputOfAll(
  items: Items,
  list: ItemList,
  settings: OutputSettings & {readonly print0: boolean},
): Generator<Uint8Array> {
  const terminator = settings.print0 ? 0 : LINE_FEED;
  if (items.records !== undefined && items.output === undefined && settings.acceptNth === undefined) {
    yield* items.records(list, terminator);
    return;
  }
  const ending = Uint8Array.of(terminator);
  for (let rank = 0; rank < list.count; rank++) yield* [outputOf(items, list.at(rank) ?? 0, settings), ending];
}
