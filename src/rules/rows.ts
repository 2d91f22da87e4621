import {DIM, paint, RESET, showControls} from '../text/paint.js';
import {asText} from '../text/raw-bytes.js';
import {textWidth} from '../text/width.js';
import {listOfRecords, type CandidateList, type ListSettings} from './candidates.js';

/** A line of the list in columns, of which only the label is searched. */
export type CandidateRow = {
  readonly candidate: string;
  /** What is shown for the candidate, if that is not itself. */
  readonly label?: string;
  /** Goes before the label, and may be coloured. */
  readonly sign?: string;
  readonly detail?: string;
  /** What is shown for the detail, if that is not itself. */
  readonly shownDetail?: string;
};

type RowSettings = ListSettings & {readonly hasSigns?: boolean};

/** One very long label should not push all the details out of sight. */
const WIDEST_COLUMN = 36;

const cell = (text: string) => showControls(asText(text).replaceAll('\t', '␉'));

/** The last field of a record is not shown. It holds the candidate as JSON, so that any name comes back exactly. */
export function listOfRows(
  rows: readonly CandidateRow[],
  {options = [], hasSigns, ...settings}: RowSettings,
): CandidateList {
  const labels = rows.map(({candidate, label = candidate}) => cell(label));
  const widths = labels.map(label => textWidth(label));
  const column = widths.reduce((most, width) => (width > WIDEST_COLUMN ? most : Math.max(most, width)), 0) + 1;
  const records = rows.map(({candidate, sign, detail = '', shownDetail = detail}, at) => {
    const padding = shownDetail === '' ? '' : ' '.repeat(Math.max(column - (widths[at] ?? 0), 0));
    const shown = [(labels[at] ?? '') + padding, paint(DIM, cell(shownDetail.replace(/\s+/g, ' '))) + RESET];
    return [(sign ?? '') + RESET, ...shown, JSON.stringify([candidate, detail])].join('\t');
  });
  const columns = hasSigns ? ['--with-nth=1..3', '--nth=2'] : ['--with-nth=2..3', '--nth=1'];
  return listOfRecords(records, {
    ...settings,
    isRow: true,
    options: ['--ansi', '--delimiter=\t', ...columns, ...options],
  });
}
