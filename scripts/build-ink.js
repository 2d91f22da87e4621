// What the command's bundle changes in Ink, whose version is pinned. Each change is either needed, or has its gain
// beside it: how much longer a figure of docs/performance.md is without it. A change that no longer applies fails the
// build, and test/terminal/ink.test.tsx holds the frames equal to stock Ink's.
import {readFile} from 'node:fs/promises';
import {fileURLToPath} from 'node:url';
import React from 'react';

const part = name => JSON.stringify(fileURLToPath(new URL(`../src/terminal/ink-parts/${name}.ts`, import.meta.url)));
const exporting = (name, from) => `export {${name} as default} from ${part(from)};`;
const loadedOnUse = name => `export default (...args) => require('${name}').default(...args);`;
const constant = source => `export default ${source};`;

/** Whole modules, by the name under which Ink or its packages import them. */
const replacements = {
  // Ink composes every cell anew, and garbles curly underlines and links. Cursor move: 8 times.
  './output.js': exporting('default', 'compositor'),
  // Needed: Ink's would keep every text for ever.
  './measure-text.js': exporting('measureText', 'text'),
  // Cursor move: 17%.
  './sanitize-ansi.js': exporting('sanitizeAnsi', 'text'),
  // These build a pattern of all emoji as they load. First screen: 92%.
  'widest-line': exporting('widestLine', 'text'),
  'string-width': exporting('widestLine', 'text'),

  // These build a segmenter as they load, and are seldom called. First screen: 15%.
  'wrap-ansi': loadedOnUse('wrap-ansi'),
  'cli-truncate': loadedOnUse('cli-truncate'),

  // Each file would make its own copy of this CommonJS module. First screen: 4%.
  react: `const React = require('react');
    export default React;
    export const {${Object.keys(React).join()}} = React;`,

  // The way that we mount Ink never calls these. First screen, for all five and the clocks below: 7%.
  'ansi-escapes': constant('{}'),
  'cli-cursor': constant('{show() {}, hide() {}}'),
  'es-toolkit/compat': 'export const throttle = undefined;',
  'patch-console': constant('undefined'),
  'terminal-size': constant('undefined'),

  // Needed: CI, DEV and the colours that standard output seems to take must not change what is drawn.
  'is-in-ci': constant('false'),
  './utils.js': 'export const isDev = () => false;',
  '#supports-color': constant('{stdout: {level: 3}, stderr: {level: 3}}'),

  // Needed: Ink would die of a signal before we restore the terminal, and draw an error as a frame.
  'signal-exit': constant('() => () => {}'),
  './ErrorOverview.js': constant('() => null'),

  // Needed: merely touching one of the standard streams makes a pipe non-blocking, for every process that shares it.
  'node:process': constant('{env: {}, once() {}, off() {}}'),
};

/** Passages and what takes their place, by file. */
const edits = {
  // Needed, with the next two: the code cache runs CommonJS, which has no top-level await.
  'ink/build/reconciler.js': [
    ["await import('./devtools.js');", ''],
    ['await loadPackageJson()', '{}'],
  ],
  'yoga-layout/dist/src/index.js': [['await loadYoga()', 'loadYoga']],
  'yoga-layout/dist/binaries/yoga-wasm-base64-esm.js': [
    [
      /base64,([\w+/=]{1000,})([^]*)export default loadYoga;/,
      (_, binary, rest) => `base64,${rest}
      import {instantiateFrom} from ${part('yoga')};
      const library = {instantiateWasm: instantiateFrom('${binary}')};
      loadYoga(library);
      export default library;`,
    ],
    // It would look for its binary from there.
    ['import.meta.url', "''"],
  ],
  // Needed: it would keep every text for ever.
  'ink/build/wrap-text.js': [['cache[cacheKey] = wrappedText;', '']],
  // Two clocks whose readings go unused, and for which Node would load its `performance` module.
  'ink/build/ink.js': [[/performance\.now/g, 'Date.now']],
  'scheduler/cjs/scheduler.production.js': [['typeof performance &&', 'false &&']],
  // Page down: 8%.
  'ink/build/dom.js': [[/const markNodeAsDirty = [^]*?\n};/, `import {markNodeAsDirty} from ${part('relayout')};`]],
};

const INK_AND_ITS_PACKAGES =
  /node_modules[\\/](ink|chalk|wrap-ansi|cli-truncate|slice-ansi|scheduler|yoga-layout)[\\/]/;

function applyEdits(source, file, passages) {
  return passages.reduce((text, [passage, replacement]) => {
    const edited = text.replace(passage, replacement);
    if (edited === text) throw new Error(`${file} no longer holds ${passage}`);
    return edited;
  }, source);
}

/** An esbuild plugin that makes such changes, and fails the build unless each of them was made. */
export const changingInk = ({replacements = {}, edits = {}}) => ({
  name: 'changing-ink',
  setup(bundler) {
    const unused = new Set([...Object.keys(replacements), ...Object.keys(edits)]);
    bundler.onResolve({filter: new RegExp(`^(${Object.keys(replacements).join('|')})$`)}, ({path, importer, kind}) => {
      const isReplaced = path === 'react' ? kind === 'import-statement' : INK_AND_ITS_PACKAGES.test(importer);
      return isReplaced ? {path, namespace: 'replaced'} : undefined;
    });
    bundler.onLoad({filter: /./, namespace: 'replaced'}, ({path}) => {
      unused.delete(path);
      return {contents: replacements[path], resolveDir: fileURLToPath(new URL('.', import.meta.url))};
    });
    bundler.onLoad({filter: INK_AND_ITS_PACKAGES}, async ({path}) => {
      const file = path.replaceAll('\\', '/').split('node_modules/').at(-1);
      unused.delete(file);
      return edits[file] && {contents: applyEdits(await readFile(path, 'utf8'), file, edits[file])};
    });
    // A build that has failed for another reason may not have come to them.
    bundler.onEnd(({errors}) => ({
      errors: errors.length > 0 ? [] : [...unused].map(name => ({text: `Ink no longer uses ${name}`})),
    }));
  },
});

export const leanInk = changingInk({replacements, edits});
