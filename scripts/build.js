import {chmod, mkdir, readdir, rename, rm, writeFile} from 'node:fs/promises';
import {dirname, join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {buildChunks, buildGrepWorker, buildLauncher, buildPackage} from './build-command.js';
import buildKernel from './build-kernel.js';
import {buildLibrary} from './build-library.js';
import {loadSource} from './load-source.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** Each file appears whole, and old ones go last, so that a finder started in the meantime still runs. */
async function publish(files) {
  for (const {path, text, isExecutable} of files) {
    const draft = join('dist', `${path}.draft`);
    await mkdir(dirname(draft), {recursive: true});
    await writeFile(draft, text);
    if (isExecutable) await chmod(draft, 0o755);
    await rename(draft, join('dist', path));
  }
  const current = new Set(files.map(file => file.path));
  for (const folder of ['chunks', 'library']) {
    for (const name of await readdir(join('dist', folder))) {
      if (!current.has(`${folder}/${name}`)) await rm(join('dist', folder, name));
    }
  }
}

await buildKernel();
const [chunks, re2js, library] = await Promise.all([buildChunks(), buildPackage('re2js'), buildLibrary()]);
const {fixedTexts} = await loadSource('src/commands/fixed-texts.ts');
await publish([
  // Node starts a CommonJS file sooner than an ES module, for which it must first set up a second loader.
  {path: 'package.json', text: '{"type": "commonjs"}\n'},
  {path: 'inkling.1', text: (await loadSource('src/commands/manual.ts')).manPage()},
  re2js,
  await buildGrepWorker(),
  ...chunks,
  ...fixedTexts().map(({name, text}) => ({path: `chunks/${name}`, text})),
  ...library,
  await buildLauncher(chunks),
]);
