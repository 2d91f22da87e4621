import {UserError} from '../../base/user-error.js';
import {parseBorderStyle, type BorderStyle} from '../../grammar/borders.js';
import {parseChoice} from '../../grammar/names.js';
import {parseInteger} from '../../grammar/numbers.js';
import type {Wrap} from '../../grammar/preview-window.js';
import {border, firstLine, integer, optional, parsed, text, type Repeatable} from '../readers.js';
import {flag, initially, negatable, row, sets, spelling, unset, valued, type ValueReader} from '../row.js';
import {parseMultiLineMarker} from '../signs.js';
import {borderRow, labelPositionRow, labelRow} from './boxes.js';
import {fieldList} from './search.js';

const JUMP_LABELS = 'asdfghjklqwertyuiopzxcvbnm1234567890ASDFGHJKLQWERTYUIOPZXCVBNM`~;:,<.>/?\'"!@#$%^&*()[{]}-_=+';

const wrapKinds = ['char', 'word'] as const;
const wrapKind = parsed<Wrap, (typeof wrapKinds)[number]>('KIND', kind => parseChoice(kind, wrapKinds), wrapKinds);
const byCharacter: ValueReader<Wrap, boolean> = {syntax: 'none', read: (_, wrap) => (wrap === 'word' ? 'char' : wrap)};

const countOr = (placeholder: string, bare: number) =>
  optional(
    'optional-number',
    parsed<number, number>(placeholder, count => Math.max(0, parseInteger(count))),
    () => bare,
  );

const signOrDefault = (placeholder: string) =>
  optional<string | undefined, string>('optional-text', text(placeholder), () => undefined);

function parseListBorder(value: string): BorderStyle {
  if (value === 'line') throw new UserError('the list cannot have a line border');
  return parseBorderStyle(value);
}

// After `--style=full:line` the plain border is a line, which the list cannot have.
const listBorder = optional('optional-text', border(parseListBorder), (_, {plainBorder}) =>
  plainBorder === 'line' ? 'rounded' : plainBorder,
);

export const listRows = {
  multi: row(0, {
    '--multi': spelling(countOr('MAX', Infinity), 'Let tab and shift-tab select several items, or up to MAX', '-m'),
    '--no-multi': sets(0, undefined, '+m'),
  }),
  preselect: negatable(
    '--preselect',
    parsed<readonly string[], Repeatable>('TEXT', (line, earlier) => [...earlier, line]),
    [],
    'Select the items that equal TEXT as they arrive. May be repeated. Without --multi, put the pointer on the first',
  ),
  checklist: flag(
    '--checklist',
    'Show a message when the limit of --multi is reached. With a limit of 1, selecting another item deselects the first',
  ),
  cycle: flag('--cycle', 'Step from the last item to the first, and back'),
  raw: flag('--raw', 'Keep the items that do not match in the list, dimmed, in input order'),
  track: flag('--track', 'Keep the pointer on its item when the list changes'),
  idNth: negatable(
    '--id-nth',
    fieldList,
    [],
    'The fields that identify an item, so that --track and the selection find it again after a reload',
  ),
  highlightLine: flag('--highlight-line', "Carry the current item's background across the whole row"),
  wrap: row(initially<Wrap>('none'), {
    '--wrap': spelling(
      optional('optional-text', wrapKind, wrap => (wrap === 'none' ? 'char' : wrap)),
      'Continue a long item on further rows, breaking anywhere or between words',
    ),
    '--no-wrap': sets('none'),
    '--wrap-word': sets('word', 'The same as --wrap=word'),
    '--no-wrap-word': byCharacter,
  }),
  wrapSign: valued('--wrap-sign', text('TEXT'), undefined, 'What starts each continued row'),
  multiLine: flag('--no-multi-line', 'Show an item that holds line breaks on one row'),
  gap: negatable('--gap', countOr('N', 1), 0, 'Put one row, or N, between items'),
  gapLine: row(unset<string>(), {
    '--gap-line': spelling(signOrDefault('TEXT'), 'What is repeated to draw the line in each gap'),
    '--no-gap-line': sets(''),
  }),
  scrollOff: valued('--scroll-off', integer('ROWS'), 3, 'Rows kept in view around the pointer. The default is 3'),
  hscroll: flag('--no-hscroll', 'Never scroll a long item sideways to show its match'),
  hscrollOff: valued('--hscroll-off', integer('COLUMNS'), 10, 'Columns kept in view after a match. The default is 10'),
  keepRight: flag('--keep-right', 'Without a query, show the end of a long item'),
  freezeLeft: valued('--freeze-left', integer('N'), 0, 'Keep the first N fields in view when an item scrolls sideways'),
  freezeRight: valued('--freeze-right', integer('N'), 0, 'Keep the last N fields in view in the same way'),
  tabstop: valued('--tabstop', integer('COLUMNS'), 8, 'The distance between tab stops. The default is 8'),
  jumpLabels: valued(
    '--jump-labels',
    text('CHARACTERS'),
    JUMP_LABELS,
    'The characters with which the jump action labels the items',
  ),
  pointer: valued('--pointer', firstLine('SIGN'), undefined, 'The sign of the current item, up to 2 columns wide'),
  gutter: valued(
    '--gutter',
    firstLine('SIGN'),
    undefined,
    "The sign in the pointer's column on the rows that are not current",
  ),
  gutterRaw: valued('--gutter-raw', firstLine('SIGN'), undefined, 'The same, in raw mode'),
  marker: valued('--marker', firstLine('SIGN'), undefined, 'The sign of a selected item, up to 2 columns wide'),
  markerUnselected: valued('--marker-unselected', firstLine('SIGN'), '', 'The sign of an item that is not selected'),
  markerMultiLine: valued(
    '--marker-multi-line',
    parsed('SIGNS', parseMultiLineMarker),
    undefined,
    'Three signs, for the first, the middle and the last rows of a selected item',
  ),
  ellipsis: valued('--ellipsis', firstLine('TEXT'), undefined, 'What stands for the part of an item that is cut off'),
  scrollbar: row(unset<string>(), {
    '--scrollbar': spelling(signOrDefault('SIGNS'), "The scrollbar's character; a second one is for the preview"),
    '--no-scrollbar': sets(''),
  }),
  listBorder: borderRow('--list-border', 'none', 'Frame the list', listBorder),
  listLabel: labelRow('--list-label', 'the list'),
  listLabelPos: labelPositionRow('--list-label-pos'),
};
