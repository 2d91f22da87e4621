import {runToEnd} from '../../src/search/steps.js';
import {itemAt} from '../../src/table/cells.js';
import {TableInput} from '../../src/table/input.js';
import {readTable, type TableSettings} from '../../src/table/read.js';
import type {Table} from '../../src/table/table.js';
import {fromByteString} from '../../src/text/byte-string.js';

export function tableOf(text: string | Buffer, settings: Partial<TableSettings> = {}): Table {
  const input = new TableInput();
  input.write(Buffer.from(text));
  const defaults = {format: 'auto', headerLine: undefined, ansi: false, ambidouble: false} as const;
  return runToEnd(readTable(input.end(), {...defaults, ...settings}));
}

export const itemsOf = (table: Table) =>
  Array.from({length: table.rowStarts.length + (table.header ? 1 : 0)}, (_, item) => itemAt(table, item));

/** The header's cells, and then each row's. */
export function cellsOf(text: string | Buffer, settings?: Partial<TableSettings>): string[][] {
  const table = tableOf(text, settings);
  return itemsOf(table).map(({cells}) => table.names.map((_, column) => fromByteString(cells[column] ?? '')));
}

/** The same with a bar between the cells. */
export const rowsOf = (text: string | Buffer, settings?: Partial<TableSettings>): string[] =>
  cellsOf(text, settings).map(cells => cells.join('|'));
