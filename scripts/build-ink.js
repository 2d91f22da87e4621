// What the command's bundle changes in Ink, whose version is pinned. A passage that is no longer there fails the
// build, and test/terminal/ink.test.tsx holds the frames equal to stock Ink's.
import {readFile} from 'node:fs/promises';
import {fileURLToPath} from 'node:url';

const part = name => JSON.stringify(fileURLToPath(new URL(`../src/terminal/ink-parts/${name}.ts`, import.meta.url)));
const exporting = (name, from) => `export {${name} as default} from ${part(from)};`;
const constant = source => `export default ${source};`;

/** Whole modules, by the name under which Ink or its packages import them. */
const replacements = {
  './output.js': exporting('default', 'compositor'),
  './measure-text.js': exporting('measureText', 'text'),
  './sanitize-ansi.js': exporting('sanitizeAnsi', 'text'),
  'widest-line': exporting('widestLine', 'text'),
  'string-width': exporting('widestLine', 'text'),
  // Only text is asked for its width, and text has no padding or border: that spares Yoga four calls in five.
  './get-max-width.js': constant('node => node.getComputedWidth()'),

  // Each of Ink's files would make its own copy of this CommonJS module, out of getters.
  react: `const React = require('react');
    export default React;
    export const {PureComponent, createContext, forwardRef, useCallback, useContext, useEffect, useInsertionEffect,
      useLayoutEffect, useMemo, useRef, useState} = React;`,

  // The environment must not change what is drawn: CI, DEV, and the colours that standard output seems to take.
  'is-in-ci': constant('false'),
  './utils.js': 'export const isDev = () => false;',
  '#supports-color': constant('{stdout: {level: 3}, stderr: {level: 3}}'),

  // Signals, the cursor, pacing and error reports are ours, so these would only cost time to load.
  'signal-exit': constant('() => () => {}'),
  'cli-cursor': constant('{show() {}, hide() {}}'),
  './ErrorOverview.js': constant('() => null'),
  'ansi-escapes': constant('{}'),
  'patch-console': constant('undefined'),
  'terminal-size': constant('undefined'),
  'es-toolkit/compat': 'export const throttle = undefined;',

  // Merely touching one of the standard streams makes a pipe non-blocking, for every process that shares it.
  'node:process': constant('{env: {}, once() {}, off() {}}'),
};

const lazySegmenter = [/new Intl\.Segmenter\((.*?)\);/g, '{segment: text => new Intl.Segmenter($1).segment(text)};'];

/** The first use of `performance` loads several of Node's modules. */
const plainClock = [/^/, 'const performance = Date;'];

/**
 * Yoga's memory starts at 16 MiB, which V8 takes for a reason to collect all garbage soon after the start. This lets
 * it grow from 512 KiB instead, by changing the number of pages in the binary's memory section.
 */
function withLittleMemory(base64) {
  const binary = Buffer.from(base64, 'base64').toString('latin1');
  const edited = applyEdit(binary, ['\x05\x07\x01\x01\x80\x02', '\x05\x07\x01\x01\x88\x00']);
  return Buffer.from(edited, 'latin1').toString('base64');
}

/** Passages and what takes their place, by file. */
const edits = {
  // CommonJS has no top-level await.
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
      const library = {instantiateWasm: instantiateFrom('${withLittleMemory(binary)}')};
      loadYoga(library);
      export default library;`,
    ],
  ],
  // It would keep every text for ever, and the components cut their own.
  'ink/build/wrap-text.js': [['cache[cacheKey] = wrappedText;', '']],
  'ink/build/dom.js': [[/const markNodeAsDirty = [^]*?\n};/, `import {markNodeAsDirty} from ${part('relayout')};`]],
  'ink/build/ink.js': [
    plainClock,
    ['this.rootNode.yogaNode.calculateLayout(', 'if (this.rootNode.yogaNode.isDirty()) $&'],
    // The compositor's rows, as they are. Nothing here is `<Static>`.
    ['write(this.fullStaticOutput + output)', 'write(output)'],
  ],
  'scheduler/cjs/scheduler.production.js': [plainClock],
  'slice-ansi/tokenize-ansi.js': [lazySegmenter],
};

function applyEdit(source, [passage, replacement]) {
  const result = source.replace(passage, replacement);
  if (result === source) throw new Error(`This version no longer holds ${passage}`);
  return result;
}

const INK_AND_ITS_PACKAGES = /node_modules\/(ink|chalk|wrap-ansi|cli-truncate|slice-ansi|scheduler|yoga-layout)\//;

export const leanInk = {
  name: 'lean-ink',
  setup(bundler) {
    bundler.onResolve({filter: new RegExp(`^(${Object.keys(replacements).join('|')})$`)}, ({path, importer}) =>
      INK_AND_ITS_PACKAGES.test(importer) ? {path, namespace: 'replaced'} : undefined,
    );
    bundler.onLoad({filter: /./, namespace: 'replaced'}, ({path}) => ({
      contents: replacements[path],
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    }));
    bundler.onLoad({filter: INK_AND_ITS_PACKAGES}, async ({path}) => {
      const passages = edits[path.split('node_modules/').at(-1)];
      return passages && {contents: passages.reduce(applyEdit, await readFile(path, 'utf8'))};
    });
  },
};
