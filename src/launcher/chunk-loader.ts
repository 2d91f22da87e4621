import {isAscii} from 'node:buffer';
import {readFileSync} from 'node:fs';
import {Script} from 'node:vm';
import type {CodeCache} from './code-cache.js';

type Module = {exports: object};
type Require = (name: string) => unknown;
/** What a chunk's file evaluates to. */
type Chunk = (module: Module, require: Require, importMeta: Partial<ImportMeta>) => void;

type LoaderSettings = {
  readonly folder: string;
  readonly cache: CodeCache;
  readonly requireBuiltIn: Require;
};

type ChunkLoader = {
  readonly load: Require;
  /** Stores V8's code for the chunks of this run, if one of them had none. */
  readonly saveCode: () => void;
};

/** Bundled code is nearly always ASCII, which needs no decoding. */
function readSource(path: string): string {
  const bytes = readFileSync(path);
  return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
}

/** A `require` for the bundle's chunks that runs them from the code cache, as Node's own does only from 22.8 on. */
export function createChunkLoader({folder, cache, requireBuiltIn}: LoaderSettings): ChunkLoader {
  const loaded = new Map<string, {readonly script: Script; readonly module: Module}>();
  let isCacheComplete = true;

  function run(name: string): Module {
    const filename = `${folder}/${name}`;
    const cachedData = cache.read(name);
    const script = new Script(readSource(filename), {filename, cachedData});
    if (cachedData === undefined || script.cachedDataRejected === true) isCacheComplete = false;
    const module: Module = {exports: {}};
    loaded.set(name, {script, module});
    (script.runInThisContext() as Chunk)(module, load, {
      require: load,
      get url() {
        return (requireBuiltIn('node:url') as typeof import('node:url')).pathToFileURL(filename).href;
      },
    });
    return module;
  }

  function load(specifier: string): unknown {
    if (!specifier.startsWith('./')) return requireBuiltIn(specifier);
    const name = specifier.slice('./'.length);
    return (loaded.get(name)?.module ?? run(name)).exports;
  }

  function saveCode(): void {
    if (isCacheComplete || !cache.prepare()) return;
    // All of them, since a new kind of run also calls new functions in the chunks that it shares with others.
    for (const [name, {script}] of loaded) cache.write(name, script.createCachedData());
  }

  return {load, saveCode};
}
