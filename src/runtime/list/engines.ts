import type {Options} from '../../options/options.js';
import {createEngine} from '../../search/engine.js';

export type CreateEngine = typeof createEngine;

async function engineForInput(options: Options): Promise<CreateEngine> {
  const {table} = options;
  if (table === undefined) return createEngine;
  const {createTableEngine} = await import('./table-engine.js');
  return (settings, listener) => createTableEngine(table, options, settings, listener);
}

/** The kind of engine that the options call for. */
export async function engineFor(options: Options): Promise<CreateEngine> {
  const create = await engineForInput(options);
  if (options.remember === undefined) return create;
  const weights = (await import('../remember.js')).recall(options, process.env);
  return weights.size === 0 ? create : (await import('./remember-engine.js')).withRemembered(create, weights);
}
