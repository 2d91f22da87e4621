import type {Options} from '../../options/options.js';
import {createEngine} from '../../search/engine.js';
import type {CreateEngine} from './wrap-engine.js';

async function engineForInput(options: Options): Promise<CreateEngine> {
  const {table, labels} = options;
  if (labels !== undefined) return (await import('./labels-engine.js')).withLabels(createEngine, labels);
  if (options.grep !== undefined) return (await import('./grep-source.js')).grepEngine;
  if (table === undefined) return createEngine;
  const {createTableEngine} = await import('./table-engine.js');
  return (settings, listener) => createTableEngine(table, options, settings, listener);
}

/** The kind of engine that the options call for. */
export async function engineFor(options: Options): Promise<CreateEngine> {
  let create = await engineForInput(options);
  const isShown = options.filter === undefined;
  if (isShown && options.paths) create = (await import('./paths-engine.js')).withPaths(create, options, process.env);
  if (isShown && options.browse) create = (await import('./browse-engine.js')).withBrowse(create, process.env);
  if (options.remember === undefined) return create;
  const weights = (await import('../remember.js')).rememberedWeights(options, process.env);
  return weights.size === 0 ? create : (await import('./remember-engine.js')).withRemembered(create, weights);
}
