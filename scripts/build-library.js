import {relative} from 'node:path';
import {build} from 'esbuild';
import {commonOptions, rawText} from './build-command.js';

const libraryOptions = {...commonOptions, outdir: 'dist/library', define: {'import.meta.isBundled': 'true'}};

/** `inkling` and `inkling/match`, as ES modules that use the host program's Ink and React. */
export async function buildLibrary() {
  const builds = await Promise.all([
    build({
      ...libraryOptions,
      entryPoints: {index: 'src/index.ts', match: 'src/library/match.ts'},
      format: 'esm',
      splitting: true,
      external: ['ink', 'react'],
      plugins: [rawText],
    }),
    // For `loadNow`.
    build({
      ...libraryOptions,
      entryPoints: {re2js: 're2js'},
      format: 'cjs',
      minify: true,
      outExtension: {'.js': '.cjs'},
    }),
  ]);
  return [
    {path: 'library/package.json', text: '{"type": "module"}\n'},
    ...builds.flatMap(({outputFiles}) => outputFiles).map(({path, text}) => ({path: relative('dist', path), text})),
  ];
}
