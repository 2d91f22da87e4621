import {plainGrep, withGrepQuery, type GrepSettings} from '../grammar/grep.js';
import type {Options} from './options.js';

/** All that `--grep` searches for with this query. */
export function grepRequestOf({grep = plainGrep, walker}: Options, query: string): Required<GrepSettings> {
  return {hidden: walker.hidden, ignore: walker.ignore, ...withGrepQuery(grep, query)};
}
