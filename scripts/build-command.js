import {createHash} from 'node:crypto';
import {readFile} from 'node:fs/promises';
import {basename, relative, resolve} from 'node:path';
import {build, transform} from 'esbuild';
import {leanInk} from './build-ink.js';
import {leanMeow} from './build-meow.js';

/** Makes `import text from './file?raw'` the file's text, as it is under vitest. */
export const rawText = {
  name: 'raw-text',
  setup(bundler) {
    bundler.onResolve({filter: /\?raw$/}, ({path, resolveDir}) => ({
      path: resolve(resolveDir, path.replace(/\?raw$/, '')),
      suffix: '?raw',
    }));
    bundler.onLoad({filter: /./}, async ({path, suffix}) =>
      suffix === '?raw' ? {contents: await readFile(path), loader: 'text'} : undefined,
    );
  },
};

const minify = process.env.INKLING_READABLE === undefined;

export const commonOptions = {
  bundle: true,
  write: false,
  platform: 'node',
  target: 'node20',
  jsx: 'automatic',
  logLevel: 'warning',
  // Defined here and not in the environment, which children would inherit.
  define: {'process.env.NODE_ENV': '"production"', 'import.meta.isBundled': 'true', 'import.meta.hasLeanInk': 'true'},
};

/** What `--filter` needs, and what the finder adds to that short of React. */
const FILTER = ['src/cli.ts', 'src/commands/filter/index.ts', 'src/commands/filter/source.ts'];
const CORE = [...FILTER, 'src/commands/finder.ts'];

/**
 * esbuild makes a chunk for every set of entries that share code, which would scatter the core over forty files. If
 * each of our entries imports either all that `--filter` needs or all of the core, it stays in two.
 */
const wholeCore = {
  name: 'whole-core',
  setup(bundler) {
    bundler.onResolve({filter: /^\.\.?\//}, ({kind, path, resolveDir}) => {
      const isOurs = kind === 'entry-point' || (kind === 'dynamic-import' && !resolveDir.includes('node_modules'));
      const source = relative('.', resolve(resolveDir, path)).replaceAll('\\', '/');
      return isOurs ? {path: source, namespace: 'entry'} : undefined;
    });
    bundler.onLoad({filter: /./, namespace: 'entry'}, ({path}) => {
      const files = FILTER.includes(path.replace(/\.js$/, '.ts')) ? FILTER : CORE;
      const imports = files.map(file => `import './${file}';`).join('');
      return {contents: `${imports} export * from './${path}';`, resolveDir: resolve()};
    });
  },
};

const asChunk = code => `(function (module, require, importMeta) {'use strict';${code}\n})`;

/** Only CommonJS can run from a code cache on Node 20, where such code can call `require` but not `import()`. */
async function toCommonJs({path, text}) {
  const {code} = await transform(text, {
    format: 'cjs',
    target: 'node20',
    minify,
    supported: {'dynamic-import': false},
    define: {'import.meta': 'importMeta'},
  });
  return {path: `chunks/${basename(path)}`, text: asChunk(code)};
}

/** The command, split at every `import()`, so that a run reads only the code that it needs. */
export async function buildChunks() {
  const {outputFiles} = await build({
    ...commonOptions,
    entryPoints: {main: './src/cli.ts'},
    outdir: 'dist/chunks',
    // esbuild splits ES modules only.
    format: 'esm',
    splitting: true,
    minify,
    plugins: [rawText, wholeCore, leanInk, leanMeow],
  });
  return Promise.all(outputFiles.map(toCommonJs));
}

/** A package for `loadNow`. */
export async function buildPackage(name) {
  const {outputFiles} = await build({...commonOptions, entryPoints: [name], format: 'cjs', minify: true});
  return {path: `chunks/${name}.cjs`, text: asChunk(outputFiles[0].text)};
}

/** For a CommonJS file that Node loads itself, where `loadNow` has the file's own `require`. */
const plainImportMeta = {
  'import.meta.isBundled': 'true',
  'import.meta.require': 'require',
  'import.meta.url': '__filename',
};

/** The thread of the built-in search. A worker needs a file of its own. */
export async function buildGrepWorker() {
  const entryPoints = ['src/grep/built-in/worker.ts'];
  const {outputFiles} = await build({
    ...commonOptions,
    entryPoints,
    format: 'cjs',
    minify: true,
    define: {...commonOptions.define, ...plainImportMeta},
  });
  return {path: 'grep-worker.cjs', text: outputFiles[0].text};
}

export async function buildLauncher(chunks) {
  const hash = chunks.reduce((sum, chunk) => sum.update(chunk.text), createHash('sha256'));
  const {outputFiles} = await build({
    ...commonOptions,
    entryPoints: ['src/launcher/launch.ts'],
    format: 'cjs',
    minify,
    // A Node.js that is too old has to get as far as saying so.
    target: 'node10',
    // Without `--`, Node would take an `--env-file` among our arguments for its own.
    banner: {js: '#!/usr/bin/env -S node --'},
    define: {
      BUILD_HASH: JSON.stringify(hash.digest('hex').slice(0, 16)),
      ...plainImportMeta,
    },
  });
  return {path: 'cli.js', text: outputFiles[0].text, isExecutable: true};
}
