// Compiles one of the examples, and runs it against the built library: npm run example NAME [ARGUMENT...]
import {mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync} from 'node:fs';
import {parse} from 'node:path';
import {transformSync} from 'esbuild';

const [name] = process.argv.splice(2, 1);
const folder = new URL('../examples/', import.meta.url);
const files = readdirSync(folder);
const file = files.find(candidate => parse(candidate).name === name);
if (file === undefined) {
  console.error(`Name one of the examples: ${files.map(candidate => parse(candidate).name).join(', ')}`);
  process.exit(2);
}

// Inside the package, so that `inkling`, Ink and React are found.
const target = new URL(`../build/examples/${name}.js`, import.meta.url);
const draft = new URL(`${target.href}.${process.pid}`);
mkdirSync(new URL('.', target), {recursive: true});
writeFileSync(draft, transformSync(readFileSync(new URL(file, folder)), {loader: 'tsx', jsx: 'automatic'}).code);
renameSync(draft, target);
await import(target.href);
