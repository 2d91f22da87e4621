import {relative} from 'node:path';
import {build} from 'esbuild';
import {commonOptions, rawText} from './build-command.js';

/**
 * A program may bundle the library into one file of its own, so nothing is looked for beside ours. re2js is inside as a
 * string, which is compiled on first use: as code it would add a third to the time that importing `inkling/match` takes.
 */
async function lateLoader() {
  const {outputFiles} = await build({...commonOptions, entryPoints: ['re2js'], format: 'cjs', minify: true});
  return `import {createRequire} from 'node:module';
    const re2js = {};
    export function loadNow(name) {
      if (name !== 're2js') return createRequire(process.execPath)(name);
      if (!re2js.exports) new Function('module', 'exports', ${JSON.stringify(outputFiles[0].text)})(re2js, (re2js.exports = {}));
      return re2js.exports;
    }`;
}

const selfContained = {
  name: 'self-contained',
  setup(bundler) {
    bundler.onLoad({filter: /base[\\/]load-now\.ts$/}, async () => ({contents: await lateLoader()}));
  },
};

/** `inkling` and `inkling/match`, as ES modules that use the host program's Ink and React. */
export async function buildLibrary() {
  const {outputFiles} = await build({
    ...commonOptions,
    entryPoints: {index: 'src/index.ts', match: 'src/library/match.ts'},
    outdir: 'dist/library',
    format: 'esm',
    splitting: true,
    external: ['ink', 'react'],
    define: {'import.meta.isBundled': 'true', 'import.meta.hasLeanInk': 'false'},
    plugins: [selfContained, rawText],
  });
  return [
    {path: 'library/package.json', text: '{"type": "module"}\n'},
    ...outputFiles.map(({path, text}) => ({path: relative('dist', path), text})),
  ];
}
