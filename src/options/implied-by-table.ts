import {CELL_END} from '../grammar/delimiter.js';
import {tryRanges} from '../grammar/fields.js';
import type {Given} from './table/index.js';

type Columns = {readonly nth?: string; readonly withNth?: string};
type Settings = Pick<Given, 'headerLines' | 'delimiter' | 'nth' | 'withNth'>;

/** What `--table` implies. Until the column names are known, `withNth` only holds the place of its value. */
export const tableSettings = ({headerLines, tableHeader}: Given, {nth = '', withNth}: Columns): Settings => ({
  headerLines: Math.max(tableHeader === 0 ? 0 : 1, headerLines),
  delimiter: {kind: 'literal', text: CELL_END, source: CELL_END},
  nth: tryRanges(nth) ?? [],
  withNth: withNth === undefined ? undefined : {kind: 'list', ranges: [], source: withNth},
});
