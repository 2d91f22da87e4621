import {UserError} from '../../base/user-error.js';
import {colorNames, colorSchemes, parseColors, type Colors} from '../../grammar/colors.js';
import {lookUp} from '../../grammar/names.js';
import {parseExtent, parseInteger, percent, type Extent} from '../../grammar/numbers.js';
import {choice, optional, parsed, text, type Repeatable} from '../readers.js';
import {flag, initially, negatable, row, sets, spelling, unset, valued} from '../row.js';
import {borderRow, labelPositionRow, labelRow} from './boxes.js';

type Height = Extent & {
  /** `~`: shrink to the items. */
  readonly fits: boolean;
  /** `-`: the extent is what is left over. */
  readonly isRemainder: boolean;
};

type MinHeight = {
  readonly rows: number;
  /** `+`: the rows are for items, and everything else comes on top. */
  readonly countsItems: boolean;
};

type Sides = Readonly<Record<'top' | 'right' | 'bottom' | 'left', Extent>>;

export type Popup = {
  readonly position: 'center' | 'up' | 'down' | 'left' | 'right';
  readonly width: Extent;
  readonly height: Extent;
  readonly nativeBorder: boolean;
};

const popupPositions: Readonly<Record<string, Popup['position']>> = {
  center: 'center',
  top: 'up',
  up: 'up',
  bottom: 'down',
  down: 'down',
  left: 'left',
  right: 'right',
};

function parseHeight(value: string): Height {
  const [, tilde, minus, extent = ''] = /^(~)?(-)?(.*)$/s.exec(value) ?? [];
  return {...parseExtent(extent, 100), fits: tilde !== undefined, isRemainder: minus !== undefined};
}

const parseMinHeight = (value: string): MinHeight => ({
  rows: parseInteger(value.replace(/\+$/, ''), 0),
  countsItems: value.endsWith('+'),
});

const nothing: Extent = {amount: 0, isPercent: false};
const noSides: Sides = {top: nothing, right: nothing, bottom: nothing, left: nothing};

function parseSides(value: string): Sides {
  const extents = value.split(',').map(extent => parseExtent(extent, 49));
  if (extents.length > 4) throw new UserError(`expected one to four sizes, not '${value}'`);
  const [top = nothing, right = top, bottom = top, left = right] = extents;
  return {top, right, bottom, left};
}

function parsePopup(value: string): Popup {
  const parts = value.split(/[,:]+/);
  const nativeAt = parts.indexOf('border-native');
  const words = parts.filter((_, at) => at !== nativeAt);
  const named = lookUp(popupPositions, words[0] ?? '');
  const extents = words.slice(named === undefined ? 0 : 1).map(extent => parseExtent(extent, 100));
  if (extents.length > 2) throw new UserError(`expected a position and at most two sizes, not '${value}'`);

  const position = named ?? 'center';
  const [first = percent(50), second] = extents;
  const isFullWidth = second === undefined && (position === 'up' || position === 'down');
  const isFullHeight = second === undefined && (position === 'left' || position === 'right');
  return {
    position,
    width: isFullWidth ? percent(100) : first,
    height: isFullHeight ? percent(100) : (second ?? first),
    nativeBorder: nativeAt >= 0,
  };
}

const sides = parsed<Sides, string | number>('SIZES', parseSides);
const popup = parsed('[POSITION][,SIZE][,SIZE]', parsePopup, [...Object.keys(popupPositions), 'border-native']);
const layouts = ['default', 'reverse', 'reverse-list'] as const;

const withoutEntries = ({scheme}: Colors): Colors => ({scheme, entries: {}});
const colors = parsed<Colors, Repeatable>(
  'ENTRIES',
  (value, earlier) => (value === '' ? withoutEntries(earlier) : parseColors(value, earlier)),
  [...colorSchemes, ...colorNames],
);

export const screenRows = {
  height: negatable(
    '--height',
    parsed<Height, string | number>('[~][-]SIZE', parseHeight),
    undefined,
    'Open below the cursor, this many rows or percent high. With `-`, take all of the terminal but that much. With `~`, shrink to fit the items',
  ),
  minHeight: valued(
    '--min-height',
    parsed<MinHeight, string | number>('ROWS[+]', parseMinHeight),
    {rows: 10, countsItems: true},
    'The least height when --height is a percentage. With +, only the rows of the list count. The default is 10+',
  ),
  popup: row(unset<Popup>(), {
    '--popup': spelling(
      optional('optional-text', popup, () => parsePopup('center')),
      'Inside tmux or Zellij, open in a popup, unless a --height follows. The default is center,50%',
      '--tmux',
    ),
    '--no-popup': sets(undefined, undefined, '--no-tmux'),
  }),
  forceTtyIn: flag('--force-tty-in', 'In a popup, ignore what is piped in'),
  layout: row(initially<(typeof layouts)[number]>('default'), {
    '--layout': spelling(
      choice('LAYOUT', layouts),
      '`reverse` puts the prompt and the best match at the top; `reverse-list` leaves the prompt at the bottom',
    ),
    '--reverse': sets('reverse', 'The same as --layout=reverse'),
    '--no-reverse': sets('default'),
  }),
  margin: negatable('--margin', sides, noSides, 'Room outside the border: one to four sizes, in the order of CSS'),
  padding: negatable('--padding', sides, noSides, 'Room inside the border, given like the margin'),
  border: borderRow('--border', undefined, 'Frame the whole finder. Without a style, the frame is rounded'),
  borderLabel: labelRow('--border-label', 'the whole finder'),
  borderLabelPos: labelPositionRow('--border-label-pos'),
  color: row(initially<Colors>({scheme: undefined, entries: {}}), {
    '--color': spelling(
      optional('optional-text', colors, withoutEntries),
      'A scheme, or entries such as `hl:red:bold`, joined by commas or blanks. They add up across options',
    ),
    '--no-color': sets({scheme: 'bw', entries: {}}, 'Use no colours, only attributes such as bold and reverse', '+c'),
    '--no-256': sets({scheme: 'base16', entries: {}}, "Use only the terminal's 16 colours", '+2'),
  }),
  bold: flag('--no-bold', 'Do not use bold, unless --color or the input asks for it'),
  black: flag('--black', 'Paint the background black'),
  unicode: flag('--no-unicode', 'Draw borders and signs in ASCII'),
  accessible: flag(
    '--accessible',
    'For screen readers: rest the cursor on the current item, say what is selected, and draw no decoration',
  ),
  ambidouble: flag('--ambidouble', 'Count characters of ambiguous width as two columns, as some terminals do'),
  mouse: row(true, {'--no-mouse': sets(false, 'Leave the mouse to the terminal')}),
  clear: flag('--no-clear', 'Leave the last frame on the screen, for another finder to take over without a flicker'),
  ttyDefault: row('/dev/tty', {
    '--tty-default': spelling(text('DEVICE'), 'The terminal to open. The default is /dev/tty'),
    '--no-tty-default': sets('', 'Open the terminal that standard error is connected to'),
  }),
};
