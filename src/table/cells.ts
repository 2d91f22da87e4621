import {fieldsIn, type FieldRange, type FieldTemplate} from '../grammar/fields.js';
import type {Items} from '../search/types.js';
import {stripAnsi} from '../text/ansi.js';
import {toBytes, toByteString, type ByteString} from '../text/byte-string.js';
import type {Table} from './table.js';

type CellSettings = {readonly ansi: boolean; readonly acceptNth: FieldTemplate | undefined};

/** Several cells are written as a row of the table would be, so that they can be told apart again. */
function joinCells(cells: readonly ByteString[], separator: string): ByteString {
  const needsQuotes = (cell: ByteString) => cells.length > 1 && (cell.includes(separator) || /^"|[\r\n]/.test(cell));
  return cells.map(cell => (needsQuotes(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(separator);
}

/** The items as they leave the finder: the table's own records and cells, in place of the aligned lines. */
export function tableItems(items: Items, {rows, separator}: Table, {ansi, acceptNth}: CellSettings): Items {
  const bytesOf = (text: ByteString) => toBytes(ansi ? stripAnsi(text) : text);
  const record = (item: number) => bytesOf(rows[item]?.record ?? '');

  function select(item: number, ranges: readonly FieldRange[]): ByteString {
    const cells = rows[0]?.cells.map((_, column) => rows[item]?.cells[column] ?? '') ?? [];
    return joinCells(fieldsIn(cells, ranges), separator);
  }

  function fill(template: FieldTemplate, item: number): ByteString {
    if (template.kind === 'list') return select(item, template.ranges);
    const pieces = template.parts.map(part => {
      if (part.type === 'text') return toByteString(part.text);
      return part.type === 'ordinal' ? String(item) : select(item, part.ranges);
    });
    return pieces.join('');
  }

  return {
    ...items,
    record,
    records: undefined,
    cells: (item, ranges) => bytesOf(select(item, ranges)),
    output: item => (acceptNth === undefined ? record(item) : bytesOf(fill(acceptNth, item))),
  };
}
