import {selectFields, splitFields, trimDelimiter, type FieldRange} from '../../grammar/fields.js';
import type {Options} from '../../options/options.js';
import type {Items} from '../../search/types.js';
import {decodeLine} from '../../text/decode.js';

/** Some fields of an item's original line, without their last delimiter. Under `--table` they are its cells. */
export function fieldsOf(items: Items, item: number, ranges: readonly FieldRange[], {delimiter}: Options): string {
  if (items.cells !== undefined) return decodeLine(items.cells(item, ranges));
  return trimDelimiter(selectFields(splitFields(decodeLine(items.record(item)), delimiter), ranges), delimiter);
}

/** What `--preselect` compares: the line that is shown, or under `--labels` its value. */
export const preselectValueOf = (items: Items, item: number, {labels}: Options): string =>
  labels === undefined ? items.text(item) : decodeLine(items.record(item));
