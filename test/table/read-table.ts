import {itemAt} from '../../src/table/cells.js';
import {TableInput} from '../../src/table/input.js';
import {readTable, type TableSettings} from '../../src/table/read.js';
import {textOf, type Steps, type Table} from '../../src/table/table.js';

export function finish<Outcome>(steps: Steps<Outcome>): Outcome {
  for (;;) {
    const step = steps.next();
    if (step.done === true) return step.value;
  }
}

export function tableOf(text: string | Buffer, settings: Partial<TableSettings> = {}): Table {
  const input = new TableInput();
  input.write(Buffer.from(text));
  const defaults = {format: 'auto', headerLine: undefined, ansi: false, ambidouble: false} as const;
  return finish(readTable(input.end(), {...defaults, ...settings}));
}

export const itemsOf = (table: Table) =>
  Array.from({length: table.rowStarts.length + (table.header ? 1 : 0)}, (_, item) => itemAt(table, item));

/** The header's cells, and then each row's. */
export function cellsOf(text: string | Buffer, settings?: Partial<TableSettings>): string[][] {
  const table = tableOf(text, settings);
  return itemsOf(table).map(({cells}) => table.names.map((_, column) => textOf(cells[column] ?? '')));
}

/** The same with a bar between the cells. */
export const rowsOf = (text: string | Buffer, settings?: Partial<TableSettings>): string[] =>
  cellsOf(text, settings).map(cells => cells.join('|'));
