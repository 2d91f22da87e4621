import {asError, Mistake} from '../../base/mistake.js';
import {alignRows} from '../../table/align.js';
import {tableItems} from '../../table/cells.js';
import {gatheringIntake} from '../../table/intake.js';
import {readTable, type TableFormat} from '../../table/read.js';
import {columnNames, type Table} from '../../table/table.js';
import {resolveColumns} from '../../options/columns.js';
import type {Options} from '../../options/options.js';
import {createEngine} from '../../search/engine.js';
import type {Engine, EngineListener, EngineSettings, Intake, Result, SearchRequest} from '../../search/types.js';

/** One input, and the options with its column names resolved. */
type Loaded = {readonly table: Table; readonly resolved: Options};

const BATCH_LENGTH = 64 * 1024;

function load(input: Uint8Array, format: TableFormat, options: Options): Loaded {
  const table = readTable(input, format);
  return {table, resolved: table.rows.length === 0 ? options : resolveColumns(options, columnNames(table))};
}

function writeLines({table, resolved}: Loaded, intake: Intake): void {
  const lines = alignRows(table, {...resolved, padsLastColumn: resolved.withNth !== undefined});
  let batch = '';
  for (const line of lines) {
    batch += `${line}\0`;
    if (batch.length < BATCH_LENGTH) continue;
    intake.write(Buffer.from(batch));
    batch = '';
  }
  intake.write(Buffer.from(batch));
  intake.end();
}

/**
 * An engine for `--table`. It gives an ordinary engine the rows as aligned lines, and puts the table's own records and
 * cells back into the results, so that nothing above or below it has to know of tables.
 */
export function createTableEngine(
  format: TableFormat,
  options: Options,
  settings: EngineSettings,
  listener: EngineListener,
): Engine {
  const inputs = new Map<number, Loaded>();
  let generation = 0;
  let resolved = options;
  let request: SearchRequest | undefined;
  const engine = createEngine({...settings, withNth: undefined}, {...listener, onResult});

  function onResult(result: Result): void {
    const {items} = result;
    for (const older of inputs.keys()) if (older < items.generation) inputs.delete(older);
    const loaded = inputs.get(items.generation);
    if (loaded === undefined || request === undefined) return result.release();
    listener.onResult({...result, request, items: tableItems(items, loaded.table, loaded.resolved)});
  }

  function search(wanted: SearchRequest) {
    request = wanted;
    // Until an action changes them, the fields are those of the options, which may be names.
    const nth = wanted.nth === options.nth ? resolved.nth : wanted.nth;
    const withNth = wanted.withNth === options.withNth ? resolved.withNth : wanted.withNth;
    engine.search({...wanted, nth, withNth});
  }

  function open({read0}: Parameters<Engine['open']>[0]): Intake {
    if (read0 === true) listener.onError(new Mistake('--table needs a table as its input, not the list of files'));
    const own = ++generation;
    const intake = engine.open({sync: true, read0: true});
    return gatheringIntake(input => {
      try {
        if (own === generation) replaceInput(load(input, format, options), intake);
      } catch (error) {
        listener.onError(asError(error));
      }
    }, listener.onError);
  }

  function replaceInput(loaded: Loaded, intake: Intake) {
    inputs.set(generation, loaded);
    resolved = loaded.resolved;
    if (request !== undefined) search(request);
    writeLines(loaded, intake);
  }

  return {...engine, open, search};
}
