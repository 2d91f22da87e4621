import type {Options} from '../../options/options.js';
import {createEngine} from '../../search/engine.js';

/** The kind of engine that the options call for. */
export async function engineFor(options: Options): Promise<typeof createEngine> {
  const {table} = options;
  if (table === undefined) return createEngine;
  const {createTableEngine} = await import('./table-engine.js');
  return (settings, listener) => createTableEngine(table, options, settings, listener);
}
