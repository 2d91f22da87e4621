import {
  closeSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import {attempt} from '../base/attempt.js';
import {isOurs, isPrivate} from '../platform/files.js';
import {chosenFolder, homeFolder, ownFolder} from '../platform/folders.js';

/** Each pair of a build and a Node version has a folder. A few may be in use side by side. */
const FOLDERS_KEPT = 8;
const PIECE_BYTES = 64 * 1024;

/** V8's compiled code, by chunk. Whatever goes wrong with it costs only time. */
export type CodeCache = {
  readonly read: (name: string) => Buffer | undefined;
  /** Makes the folder, and tells whether there is any use in writing. */
  readonly prepare: () => boolean;
  readonly write: (name: string, code: Buffer) => void;
};

/**
 * V8 does not check cached code, and crashes on a damaged byte. So a file holds the code twice: comparing the halves
 * takes less time than loading any hash function. The second half is read in pieces, into one small buffer.
 */
function readIntactCode(path: string): Buffer | undefined {
  const file = openSync(path, 'r');
  try {
    const code = Buffer.allocUnsafe(fstatSync(file).size >> 1);
    const piece = Buffer.allocUnsafe(Math.min(code.length, PIECE_BYTES));
    if (code.length === 0 || readSync(file, code) !== code.length) return undefined;
    for (let at = 0; at < code.length; at += piece.length) {
      const copy = piece.subarray(0, readSync(file, piece));
      if (!copy.equals(code.subarray(at, at + piece.length))) return undefined;
    }
    return code;
  } finally {
    closeSync(file);
  }
}

function removeOldFolders(parent: string): void {
  const folders = readdirSync(parent).map(name => `${parent}/${name}`);
  const newestFirst = folders.sort((one, other) => lstatSync(other).mtimeMs - lstatSync(one).mtimeMs);
  for (const folder of newestFirst.slice(FOLDERS_KEPT)) rmSync(folder, {recursive: true, force: true});
}

/** V8 accepts code that was made from other source of the same length, hence `buildHash` in the folder's name. */
export function openCodeCache(buildHash: string, env: NodeJS.ProcessEnv): CodeCache {
  const parent = `${ownFolder('cache', env)}/code`;
  const folder = `${parent}/${buildHash}-${process.version}-${process.arch}`;
  // The cache is code that we run, so nobody else may be able to change it.
  const isSafe = () => isPrivate(parent) && isPrivate(folder);
  const isReadable = isSafe();

  function prepare(): boolean {
    // Under sudo, HOME may be someone's who could never again write to a folder that we made.
    if (chosenFolder('cache', env) === undefined && !isOurs(homeFolder(env))) return false;
    const isNew = attempt(() => mkdirSync(folder, {recursive: true, mode: 0o700})) !== undefined;
    if (isNew && isSafe()) attempt(() => removeOldFolders(parent));
    return isSafe();
  }

  function write(name: string, code: Buffer): void {
    const draft = `${folder}/${process.pid}.draft`;
    attempt(() => {
      writeFileSync(draft, Buffer.concat([code, code]), {mode: 0o600});
      renameSync(draft, `${folder}/${name}`);
    });
    attempt(() => rmSync(draft, {force: true}));
  }

  const read = (name: string) => (isReadable ? attempt(() => readIntactCode(`${folder}/${name}`)) : undefined);
  return {read, prepare, write};
}
