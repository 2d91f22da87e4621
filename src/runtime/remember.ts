import {posix} from 'node:path';
import type {Environment} from '../base/environment.js';
import {absoluteOf, asFolder, pathsFrom} from '../files/folder.js';
import type {Options} from '../options/options.js';
import type {Items} from '../search/types.js';
import {addUses, readWeights} from '../system/remembered.js';
import {toBytes, toByteString, type ByteString} from '../text/byte-string.js';
import {bytesOfText} from '../text/raw-bytes.js';

/** The name to store choices under. `--browse` uses the folder that it opens, and stores paths relative to that. */
function scopeOf({remember, browse, walkerRoot}: Options): {readonly name: string; readonly folder: ByteString} {
  if (remember) return {name: remember, folder: ''};
  const [root = '', ...others] = browse ? walkerRoot : [];
  const folder = others.length === 0 ? asFolder(toByteString(bytesOfText(root))) : '';
  return {name: toBytes(absoluteOf(folder).replace(/(?<=.)\/$/s, '')).toString(), folder};
}

/** The records that `--remember` has stored, with their weights. */
export function rememberedWeights(options: Options, env: Environment): ReadonlyMap<ByteString, number> {
  const {name, folder} = scopeOf(options);
  const weights = readWeights(name, env);
  if (folder === '') return weights;
  const pathOf = pathsFrom(folder);
  const recordOf = (path: ByteString) => (path.startsWith('../') ? posix.join(folder, path) : pathOf(path));
  return new Map([...weights].map(([path, weight]) => [recordOf(path), weight]));
}

export function rememberChoice(items: Items, chosen: readonly number[], options: Options, env: Environment): void {
  const {name, folder} = scopeOf(options);
  const within = (path: ByteString) =>
    posix.relative(absoluteOf(folder), absoluteOf(path)) + (path.endsWith('/') ? '/' : '');
  const records = chosen.map(item => toByteString(items.record(item)));
  addUses(name, folder === '' ? records : records.map(within), env);
}
