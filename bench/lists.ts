// The lists come from a fixed seed, so every machine searches the same text. They are kept in build/ between runs.
import {execFileSync} from 'node:child_process';
import {appendFileSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {projectPath} from '../test/support/scratch.js';

const NAMES = `app archive backend backup billing bin board bridge browser bundle calendar channel chart cli cloud codec
  common component config console content contrib data debug demo deploy design dist doc editor engine export feature
  form format frontend gateway guide helper history home http import input invoice journal legacy lib license mail main
  manual map media message mobile monitor network note package page player policy profile project proxy readme record
  release report resource route sample schedule sensor session setting share source spec src state store style support
  sync system task template test third_party upload util version web widget worker`.split(/\s+/);
const FOREIGN_NAMES = ['März', 'café', 'niño', 'żółw', 'проект', '写真'];
const ENDINGS = ['.c', '.css', '.go', '.h', '.java', '.jpg', '.js', '.json', '.md', '.py', '.ts', '.txt', '.yaml'];
const DEEPEST = 9;
const BATCH = 50_000;

/** A xorshift generator, as a function that gives a whole number below a limit. */
function seededRandom(): (limit: number) => number {
  let state = 0x1f2e3d4c;
  return limit => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
}

/** The files of an endless tree, folder by folder. */
function* endlessPaths(): Generator<string, never> {
  const random = seededRandom();
  const pick = (choices: readonly string[]) => choices[random(choices.length)] ?? '';
  const name = () => pick(NAMES) + (random(3) === 0 ? pick(['-', '_', '']) + pick(NAMES) : '');

  function* below(folder: string, depth: number): Generator<string> {
    for (let files = random(4 * depth); files > 0; files--) yield `${folder}/${name()}${pick(ENDINGS)}`;
    if (depth === DEEPEST) return;
    for (let folders = random(4); folders > 0; folders--) yield* below(`${folder}/${name()}`, depth + 1);
  }
  for (;;) yield* below(`${name()}${random(100)}`, 1);
}

const shapes = {
  paths: (path: string) => path,
  accented: (path: string, index: number) => `${FOREIGN_NAMES[index % FOREIGN_NAMES.length] ?? ''}/${path}`,
  ripgrep: (path: string, index: number) =>
    `\x1b[0m\x1b[35m${path.slice(path.lastIndexOf('/') + 1)}\x1b[0m:\x1b[0m\x1b[32m${1 + (index % 800)}\x1b[0m:  load("${path}");`,
};

export function generateLines(count: number, paths = endlessPaths()): string[] {
  return Array.from({length: count}, () => paths.next().value);
}

/**
 * The path of a file or folder that `make` creates once. It is made under another name first, so that an interrupted
 * run leaves nothing that looks finished.
 */
export function cached(name: string, make: (path: string) => void): string {
  const path = projectPath(`build/bench/lists/${name}`);
  if (existsSync(path)) return path;
  mkdirSync(dirname(path), {recursive: true});
  rmSync(`${path}.draft`, {recursive: true, force: true});
  make(`${path}.draft`);
  renameSync(`${path}.draft`, path);
  return path;
}

export const listFile = (shape: keyof typeof shapes, count: number): string =>
  cached(`${shape}-${count}.txt`, file => {
    const paths = endlessPaths();
    for (let left = count; left > 0; left -= BATCH) {
      appendFileSync(file, `${generateLines(Math.min(left, BATCH), paths).map(shapes[shape]).join('\n')}\n`);
    }
  });

export const scriptFile = (name: string, text: string): string =>
  cached(name, file => writeFileSync(file, text, {mode: 0o755}));

/** A folder that holds so many empty files. */
export const fileTree = (count: number): string =>
  cached(`tree-${count}`, root => {
    const [paths, files] = [endlessPaths(), new Set<string>()];
    while (files.size < count) files.add(join(root, paths.next().value));
    for (const folder of new Set([...files].map(dirname))) mkdirSync(folder, {recursive: true});
    for (const file of files) writeFileSync(file, '');
  });

/** A repository of so many files, each with 100 lines of code that load invented paths. One in 1,000 also has `needle`. */
export const textTree = (count: number): string =>
  cached(`texts-${count}`, root => {
    // Otherwise this project's .gitignore would hide it.
    execFileSync('git', ['init', '--quiet', root]);
    const lines = generateLines(10_000).map(path => `  load("${path}");\n`);
    for (const [index, path] of generateLines(count).entries()) {
      const start = (index * 100) % lines.length;
      mkdirSync(dirname(join(root, path)), {recursive: true});
      writeFileSync(
        join(root, path),
        [...lines.slice(start, start + 100), index % 1000 === 0 ? 'needle\n' : ''].join(''),
      );
    }
  });
