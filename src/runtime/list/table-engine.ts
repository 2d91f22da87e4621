import {asError, UserError} from '../../base/user-error.js';
import {resolveColumns} from '../../options/columns.js';
import type {Options} from '../../options/options.js';
import {createEngine} from '../../search/engine.js';
import {Scheduler} from '../../search/scheduler.js';
import type {Steps} from '../../search/steps.js';
import type {
  Engine,
  EngineListener,
  EngineSettings,
  InputOptions,
  Intake,
  Result,
  SearchRequest,
} from '../../search/types.js';
import {isSearchedPadded, writeLines} from '../../table/align.js';
import {tableItems} from '../../table/cells.js';
import {gatheringIntake} from '../../table/input.js';
import {withPadding} from '../../table/padding.js';
import {readTable, type TableSettings} from '../../table/read.js';
import type {Table} from '../../table/table.js';
import {perInput} from './wrap-engine.js';

/** One input, and the options with its column names resolved. */
type Loaded = {readonly table: Table; readonly resolved: Options};

/** A first table that takes longer to arrive reports progress, which opens the screen. */
const QUIET_MS = 200;

const alignSettings = (resolved: Options) => ({...resolved, padsLastColumn: resolved.withNth !== undefined});

function asRowsOf({table, resolved}: Loaded, lines: Result): Result {
  const result = isSearchedPadded(table) ? lines : withPadding(lines, table, alignSettings(resolved));
  return {...result, items: tableItems(result.items, table, resolved)};
}

/**
 * An engine for `--table`. It gives an ordinary engine the rows as aligned lines, and puts the table's own records and
 * cells back into the results, so that nothing above or below it has to know of tables.
 */
export function createTableEngine(
  format: TableSettings['format'],
  options: Options,
  settings: EngineSettings,
  listener: EngineListener,
): Engine {
  const inputs = perInput<Loaded>();
  let generation = 0;
  let resolved = options;
  let quiet: NodeJS.Timeout | undefined;
  let request: SearchRequest | undefined;
  const loader = new Scheduler<void>({onProgress: listener.onProgress, onError: error => fail(asError(error))});
  // A plain list may be cut short when memory runs out, but for a table that is an error.
  const onFull = () => fail(new UserError('--table: out of memory'));
  const engine = createEngine({...settings, withNth: undefined}, {...listener, onResult, onFull});

  function fail(error: Error): void {
    inputs.clear();
    listener.onError(error);
  }

  function onResult(result: Result): void {
    clearTimeout(quiet);
    const loaded = inputs.forResult(result);
    if (loaded === undefined || request === undefined) return result.release();
    listener.onResult({...asRowsOf(loaded, result), request});
  }

  function search(wanted: SearchRequest) {
    request = wanted;
    // Until an action changes them, the fields are those of the options, which may be names.
    const nth = wanted.nth === options.nth ? resolved.nth : wanted.nth;
    const withNth = wanted.withNth === options.withNth ? resolved.withNth : wanted.withNth;
    engine.search({...wanted, nth, withNth});
  }

  function* load(input: Buffer, lines: Intake): Steps {
    const table = yield* readTable(input, {...options, format, headerLine: options.tableHeader});
    resolved = table.names.length === 0 ? options : resolveColumns(options, table.names);
    inputs.set(generation, {table, resolved});
    if (request !== undefined) search(request);
    yield* writeLines(table, alignSettings(resolved), lines.write);
    lines.end();
  }

  function open({read0, generation: own = generation + 1}: InputOptions): Intake {
    if (read0 === true) fail(new UserError('--table needs a table as its input, not the list of files'));
    loader.cancel();
    if (generation === 0) {
      // Keys that read the list wait from now on, since there are no rows to act on until all have come.
      queueMicrotask(() => listener.onInput?.());
      quiet = setTimeout(() => listener.onProgress(0), QUIET_MS).unref();
    }
    generation = own;
    const lines = engine.open({sync: true, read0: true, generation});
    return gatheringIntake(input => own === generation && loader.start(load(input, lines)), fail);
  }

  function close() {
    clearTimeout(quiet);
    loader.cancel();
    engine.close();
  }

  return {...engine, open, search, close};
}
