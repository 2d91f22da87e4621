// The settings that some options imply.
import {CELL_END} from '../grammar/delimiter.js';
import {tryRanges} from '../grammar/fields.js';
import {FIELD_END} from '../grammar/grep.js';
import {percent} from '../grammar/numbers.js';
import {isBeside, type PreviewWindow} from '../grammar/preview-window.js';
import type {GivenOptions} from './table/index.js';

type Columns = {readonly nth?: string; readonly withNth?: string};
type Settings = Pick<GivenOptions, 'headerLines' | 'delimiter' | 'nth' | 'withNth'>;

/** What `--table` implies. Until the column names are known, `withNth` only holds the place of its value. */
export const tableSettings = ({headerLines, tableHeader}: GivenOptions, {nth = '', withNth}: Columns): Settings => ({
  headerLines: Math.max(tableHeader === 0 ? 0 : 1, headerLines),
  delimiter: {kind: 'literal', text: CELL_END, source: CELL_END},
  nth: tryRanges(nth) ?? [],
  withNth: withNth === undefined ? undefined : {kind: 'list', ranges: [], source: withNth},
});

/** What `--grep` implies. Under `--filter` its results stay sorted by path and line. */
export const grepSettings = ({sort, filter}: GivenOptions): Pick<GivenOptions, 'delimiter' | 'sort' | 'ansi'> => ({
  delimiter: {kind: 'literal', text: FIELD_END, source: FIELD_END},
  sort: sort && filter === undefined,
  ansi: false,
});

/** A screen reader speaks whole rows, so a preview beside the list would be read as part of each item. */
function clearOfList(window: PreviewWindow): PreviewWindow {
  const alternative = window.alternative && {...window.alternative, window: clearOfList(window.alternative.window)};
  return isBeside(window)
    ? {...window, position: 'down', size: percent(50), alternative: undefined}
    : {...window, alternative};
}

/** What `--accessible` implies, whatever other options say. The theme adds the words for what is selected. */
export const accessibleSettings = ({info, previewWindow}: GivenOptions): Partial<GivenOptions> => ({
  unicode: false,
  pointer: '> ',
  gutter: ' ',
  gutterRaw: ' ',
  ellipsis: '...',
  wrapSign: '',
  previewWrapSign: '',
  gapLine: '',
  separator: '',
  scrollbar: '',
  info: {...info, prefix: info.prefix && ' '},
  previewWindow: clearOfList(previewWindow),
});

/** Inside another program the terminal's cursor is not ours to put on the current item, so a word points at that. */
export const withCurrentInWords = <Looks extends Pick<GivenOptions, 'accessible' | 'pointer'>>(
  options: Looks,
): Looks => (options.accessible ? {...options, pointer: 'current '} : options);
