import {fieldsIn, type FieldRange, type FieldTemplate} from '../grammar/fields.js';
import type {Items} from '../search/types.js';
import {stripAnsi} from '../text/ansi.js';
import {toBytes, toByteString, type ByteString} from '../text/byte-string.js';
import {TableRow} from './row.js';
import {rowText, type RowText, type Table} from './table.js';

type CellSettings = {readonly ansi: boolean; readonly acceptNth: FieldTemplate | undefined};

/** Fills in the row of an item, and returns false if that is the header or lies beyond the table. */
function readItem({dialect, header, rowStarts}: Table, item: number, row: TableRow): boolean {
  const start = rowStarts[header === undefined ? item : item - 1];
  if (start !== undefined) dialect.read(start, row);
  return start !== undefined;
}

export function itemAt(table: Table, item: number, row = new TableRow()): RowText {
  if (readItem(table, item, row)) return rowText(table.dialect, row);
  return (item === 0 ? table.header : undefined) ?? {record: '', cells: []};
}

/** Several cells are written as a row of the table would be, so that they can be told apart again. */
function joinCells(cells: readonly ByteString[], separator: string): ByteString {
  const needsQuotes = (cell: ByteString) => cells.length > 1 && (cell.includes(separator) || /^"|[\r\n]/.test(cell));
  return cells.map(cell => (needsQuotes(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(separator);
}

/** Makes the items' output the table's own records and cells, rather than the aligned lines. */
export function tableItems(items: Items, table: Table, {ansi, acceptNth}: CellSettings): Items {
  const {dialect, names, note} = table;
  const row = new TableRow();
  const bytesOf = (text: ByteString) => toBytes(ansi ? stripAnsi(text) : text);
  const record = (item: number) =>
    bytesOf(readItem(table, item, row) ? dialect.record(row) : itemAt(table, item, row).record);

  function select(item: number, ranges: readonly FieldRange[]): ByteString {
    const {cells} = itemAt(table, item, row);
    const allCells = names.map((_, column) => cells[column] ?? '');
    return joinCells(fieldsIn(allCells, ranges), dialect.separator);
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
    note,
    record,
    records: undefined,
    cells: (item, ranges) => bytesOf(select(item, ranges)),
    output: item => (acceptNth === undefined ? record(item) : bytesOf(fill(acceptNth, item))),
  };
}
