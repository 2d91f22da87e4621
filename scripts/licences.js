// Writes the licence notices of the packages whose code is in dist/. The bundler says which those are.
import {readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {commonOptions, rawText} from './build-command.js';
import {leanInk} from './build-ink.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
/** meow is a bundle itself, and keeps the notices of what it holds in build/. */
const NOTICE_FILE = /^(build\/)?(licen[cs]e|notice)[^/]*$/i;
/** The bundler never sees it, but parts of its standard library are compiled into the kernel. */
const KERNEL_COMPILER = 'node_modules/assemblyscript';

async function bundledFolders(options) {
  const {metafile} = await build({...commonOptions, ...options, format: 'esm', outdir: 'dist', metafile: true});
  return Object.values(metafile.outputs)
    .flatMap(({inputs}) => Object.entries(inputs))
    .flatMap(([path, {bytesInOutput}]) => (bytesInOutput > 0 && PACKAGE_FOLDER.exec(path)?.[0]) || []);
}

const read = (...path) => readFileSync(join(...path), 'utf8').trim();

/** For a package that has its copyright only at the top of its sources. The MIT terms are those of our own licence. */
function noticeFromSource(folder, {name, license, main}) {
  const copyright = license === 'MIT' && /Copyright .*/.exec(read(folder, main))?.[0];
  if (!copyright) throw new Error(`${name} is bundled, but has no licence file`);
  return read('LICENSE').replace(/Copyright .*/, copyright);
}

function noticeOf(folder) {
  const manifest = JSON.parse(read(folder, 'package.json'));
  const files = readdirSync(folder, {recursive: true}).filter(path => NOTICE_FILE.test(path));
  const texts = files.length > 0 ? files.map(name => read(folder, name)) : [noticeFromSource(folder, manifest)];
  return [`== ${manifest.name} ${manifest.version} (${manifest.license}) ==`, ...texts].join('\n\n');
}

const folders = new Set([
  KERNEL_COMPILER,
  ...(await bundledFolders({entryPoints: ['src/cli.ts', 're2js'], plugins: [rawText, leanInk]})),
  ...(await bundledFolders({entryPoints: ['src/index.ts'], plugins: [rawText], external: ['ink', 'react']})),
]);
const notices = [...new Set([...folders].map(noticeOf))].sort();
writeFileSync('dist/licences.txt', `${['inkling holds code from these packages.', ...notices].join('\n\n')}\n`);
