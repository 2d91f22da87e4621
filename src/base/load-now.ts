import {createRequire} from 'node:module';

/** The modules that are too slow to load at every start, and are needed where nothing can be awaited. */
type LateModules = {
  re2js: typeof import('re2js');
  'node:child_process': typeof import('node:child_process');
  'node:crypto': typeof import('node:crypto');
  'node:net': typeof import('node:net');
  'node:os': typeof import('node:os');
  'node:tty': typeof import('node:tty');
  'node:util': typeof import('node:util');
  'node:worker_threads': typeof import('node:worker_threads');
};

/** Loads a module at the moment of its first use. The build puts each package among them beside the bundle. */
export function loadNow<Name extends keyof LateModules>(name: Name): LateModules[Name] {
  const isBesideBundle = import.meta.isBundled === true && !name.startsWith('node:');
  const load = import.meta.require ?? createRequire(import.meta.url);
  return load(isBesideBundle ? `./${name}.cjs` : name) as LateModules[Name];
}
