import type {Environment} from '../base/environment.js';
import type {Options} from '../options/options.js';
import type {Items} from '../search/types.js';
import {addUses, readWeights} from '../system/remembered.js';
import {toByteString, type ByteString} from '../text/byte-string.js';

const nameOf = ({remember}: Options) => (remember === undefined || remember === '' ? process.cwd() : remember);

/** The records that `--remember` knows, and what their uses are worth. */
export const recall = (options: Options, env: Environment): ReadonlyMap<ByteString, number> =>
  readWeights(nameOf(options), env);

export function rememberChoice(items: Items, chosen: readonly number[], options: Options, env: Environment): void {
  const records = chosen.map(item => toByteString(items.record(item)));
  addUses(nameOf(options), records, env);
}
