import {createHash} from 'node:crypto';
import {mkdir, readdir, readFile, rename, writeFile} from 'node:fs/promises';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';

const script = fileURLToPath(import.meta.url);
const root = join(script, '../..');
const assembly = join(root, 'src/search/kernel/assembly');
/** Base64, so that the bundler and the tests embed it like any other text. */
const output = join(root, 'build/kernel.base64');
const layoutOutput = join(root, 'build/kernel-layout.ts');
const stamp = join(root, 'build/kernel.stamp');

const compilerOptions = [
  ...['--optimizeLevel', '3', '--shrinkLevel', '0', '--noAssert', '--runtime', 'stub'],
  // Warnings that matter only to 64-bit memories, and to vectors passed to JavaScript.
  ...['--disableWarning', '112', '--disableWarning', '201'],
  ...['--enable', 'simd,threads', '--use', 'abort='],
  ...['--importMemory', '--sharedMemory', '--initialMemory', '1', '--maximumMemory', '65536'],
  ...(process.env.INKLING_READABLE === undefined ? [] : ['--debug']),
];

async function hashSources() {
  const files = [
    script,
    join(assembly, '../constants.ts'),
    ...(await readdir(assembly)).map(name => join(assembly, name)),
  ];
  const hash = createHash('sha256').update(compilerOptions.join(' '));
  for (const file of files) hash.update(await readFile(file));
  return hash.digest('hex');
}

/** For each class of structures.ts, its size and the place of each field, as the compiler has laid it out. */
function describeLayouts(program) {
  const classes = [...program.instancesByName.values()].filter(({internalName}) =>
    /^structures\/[A-Z]\w*$/.test(internalName),
  );
  const declarations = classes.map(({name, members, nextMemoryOffset}) => {
    const properties = [...members.values()].map(member => member.instance).filter(member => member?.isField);
    const fields = properties.map(field => [field.name, {offset: field.memoryOffset, size: field.type.byteSize}]);
    return `export const ${name} = ${JSON.stringify({size: nextMemoryOffset, fields: Object.fromEntries(fields)})} as const;\n`;
  });
  return `// Written by scripts/build-kernel.js from src/search/kernel/assembly/structures.ts.\n${declarations.join('')}`;
}

async function compile() {
  const {main} = await import('assemblyscript/asc');
  let binary, layouts;
  class ReadLayouts {
    afterCompile() {
      layouts = describeLayouts(this.program);
    }
  }
  const {error} = await main(['index.ts', '--baseDir', assembly, '--outFile', 'kernel.wasm', ...compilerOptions], {
    stderr: process.stderr,
    transforms: [ReadLayouts],
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw error;
  return {binary, layouts};
}

/** In Binaryen's measure of a function's size. */
const LARGEST_INLINED = 90;

/** V8 does not inline WebAssembly's functions, and the kernel is made of small ones. */
async function inline(binary) {
  const {default: binaryen} = await import('assemblyscript/binaryen');
  const module = binaryen.readBinary(binary);
  const {SIMD128, Atomics, BulkMemory, BulkMemoryOpt, SignExt, MutableGlobals, NontrappingFPToInt} = binaryen.Features;
  module.setFeatures(SIMD128 | Atomics | BulkMemory | BulkMemoryOpt | SignExt | MutableGlobals | NontrappingFPToInt);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(LARGEST_INLINED);
  binaryen.setOneCallerInlineMaxSize(0);
  binaryen.setDebugInfo(process.env.INKLING_READABLE !== undefined);
  module.optimize();
  return Buffer.from(module.emitBinary());
}

async function writeWhole(path, text) {
  await writeFile(`${path}.draft`, text);
  await rename(`${path}.draft`, path);
}

/** Compiles the search kernel, unless its sources are as they were last time. Vitest runs it too, as its global setup. */
export default async function buildKernel() {
  const hash = await hashSources();
  if (hash === (await readFile(stamp, 'utf8').catch(() => undefined))) return;
  await mkdir(join(root, 'build'), {recursive: true});
  const {binary, layouts} = await compile();
  await writeWhole(output, (await inline(binary)).toString('base64'));
  await writeWhole(layoutOutput, layouts);
  await writeFile(stamp, hash);
}
