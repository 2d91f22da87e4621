import type {Delimiter} from '../grammar/delimiter.js';
import {applyTemplate, splitFields, trimDelimiter, type FieldTemplate} from '../grammar/fields.js';
import {decodeLine, encodeLike} from '../text/decode.js';
import type {Items} from './types.js';

type OutputSettings = {readonly acceptNth: FieldTemplate | undefined; readonly delimiter: Delimiter};

/** What is printed for an item, in the encoding that it came in. */
export function outputOf(items: Items, item: number, {acceptNth, delimiter}: OutputSettings): Uint8Array {
  if (items.output !== undefined) return items.output(item);
  const record = items.record(item);
  if (acceptNth === undefined) return record;
  const fields = splitFields(decodeLine(record), delimiter);
  return encodeLike(record, trimDelimiter(applyTemplate(acceptNth, fields, delimiter, item), delimiter));
}
