import {FIELD_END} from '../grammar/grep.js';
import type {Given} from './table/index.js';

/** What `--grep` implies. Under `--filter` its results stay sorted by path and line. */
export const grepSettings = ({sort, filter}: Given): Pick<Given, 'delimiter' | 'sort' | 'ansi'> => ({
  delimiter: {kind: 'literal', text: FIELD_END, source: FIELD_END},
  sort: sort && filter === undefined,
  ansi: false,
});
