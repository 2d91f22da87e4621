import {readFile} from 'node:fs/promises';

/** Passages of Ink's files that the bundle does without. */
const cuts = {
  // Top-level awaits, which CommonJS lacks, for the developer tools.
  'ink/build/reconciler.js': [
    ["await import('./devtools.js');", ''],
    ['await loadPackageJson()', '{}'],
  ],
  // Merely touching one of these streams makes a pipe non-blocking, for every process that shares it.
  'ink/build/render.js': [[/process\.std(in|out|err)/g, 'undefined']],
  'ink/build/components/StdinContext.js': [['process.stdin', 'undefined']],
  'ink/build/components/StdoutContext.js': [['process.stdout', 'undefined']],
  'ink/build/components/StderrContext.js': [['process.stderr', 'undefined']],
  'ink/build/utils.js': [["process.env['DEV'] === 'true'", 'false']],
  'yoga-layout/dist/src/index.js': [
    [
      'const Yoga = wrapAssembly(await loadYoga());',
      'const lib = {instantiateWasm}; loadYoga(lib); const Yoga = wrapAssembly(lib);',
    ],
    [
      'import wrapAssembly',
      'import {instantiateWasm} from "../binaries/yoga-wasm-base64-esm.js";\nimport wrapAssembly',
    ],
  ],
  'yoga-layout/dist/binaries/yoga-wasm-base64-esm.js': [
    [
      /^([^]*base64,)([\w+/=]{1000,})([^]*)$/,
      '$1$3\nexport const instantiateWasm = (imports, done) => (done(new WebAssembly.Instance(new WebAssembly.Module(Buffer.from("$2", "base64")), imports)), {});',
    ],
  ],
};

function applyCut(source, [passage, replacement]) {
  const result = source.replace(passage, replacement);
  if (result === source) throw new Error(`This version no longer holds ${passage}`);
  return result;
}

export const leanInk = {
  name: 'lean-ink',
  setup(bundler) {
    bundler.onLoad({filter: /node_modules\/(ink|yoga-layout)\//}, async ({path}) => {
      const passages = cuts[path.split('node_modules/').at(-1)];
      return passages && {contents: passages.reduce(applyCut, await readFile(path, 'utf8'))};
    });
  },
};
