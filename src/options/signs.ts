import {UserError} from '../base/user-error.js';
import {clusterEnd} from '../text/clusters.js';
import {textWidth} from '../text/width.js';

/** For the first, the middle and the last rows of an item. */
type MultiLineMarker = readonly [top: string, middle: string, bottom: string];

type TextSign = 'pointer' | 'gutter' | 'gutterRaw' | 'marker' | 'ellipsis' | 'wrapSign' | 'gapLine' | 'separator';

type GivenSigns = Readonly<Record<TextSign | 'scrollbar' | 'previewWrapSign', string | undefined>> & {
  readonly markerMultiLine: MultiLineMarker | undefined;
  readonly unicode: boolean;
  readonly ambidouble: boolean;
};

export type SignOptions = Readonly<Record<TextSign, string>> & {
  /** Padded, as is `marker`, to the wider of the two. */
  readonly markerMultiLine: MultiLineMarker;
  readonly previewWrapSign: string;
  /** Each is one character, or empty for no bar. */
  readonly scrollbar: string;
  readonly previewScrollbar: string;
  /** The default gutter of `--no-unicode` is a blank on the gutter's colour. */
  readonly gutterIsReversed: boolean;
  /** The default separator is dropped beside a border line; one that the user gave is not. */
  readonly separatorIsGiven: boolean;
};

const unicodeSigns = {
  pointer: '▌',
  gutter: '▌',
  gutterRaw: '▖',
  marker: '┃',
  markerMultiLine: ['╻', '┃', '╹'] as MultiLineMarker,
  scrollbar: '│',
  ellipsis: '··',
  wrapSign: '↳ ',
  gapLine: '┈',
  separator: '─',
};

const asciiSigns: typeof unicodeSigns = {
  pointer: '>',
  gutter: ' ',
  gutterRaw: ':',
  marker: '>',
  markerMultiLine: ['.', '|', "'"],
  scrollbar: '|',
  ellipsis: '..',
  wrapSign: '> ',
  gapLine: '-',
  separator: '-',
};

const noMarker: MultiLineMarker = ['', '', ''];

export function parseMultiLineMarker(text: string): MultiLineMarker {
  if (text === '') return noMarker;
  const width = textWidth(text);
  if (width !== 3 && width !== 6) throw new UserError(`expected three signs, 3 or 6 columns in all, not '${text}'`);
  const signAt = (start: number) => {
    let end = start;
    while (end < text.length && textWidth(text.slice(start, end)) < width / 3) end = clusterEnd(text, end);
    return text.slice(start, end);
  };
  const top = signAt(0);
  const middle = signAt(top.length);
  return [top, middle, signAt(top.length + middle.length)];
}

/** Checks the signs that were given, and fills in the others to suit `--no-unicode`. */
export function resolveSigns(given: GivenSigns): SignOptions {
  checkSigns(given);
  const defaults = given.unicode ? unicodeSigns : asciiSigns;
  const wrapSign = given.wrapSign ?? defaults.wrapSign;
  const [scrollbar = '', previewScrollbar = scrollbar] =
    given.scrollbar ?? (given.ambidouble ? asciiSigns : defaults).scrollbar;
  return {
    ...resolveMarkers(given, defaults),
    pointer: given.pointer ?? defaults.pointer,
    gutter: given.gutter ?? defaults.gutter,
    gutterIsReversed: given.gutter === undefined && !given.unicode,
    gutterRaw: given.gutterRaw ?? defaults.gutterRaw,
    ellipsis: given.ellipsis ?? defaults.ellipsis,
    wrapSign,
    previewWrapSign: given.previewWrapSign ?? wrapSign,
    gapLine: given.gapLine ?? defaults.gapLine,
    separator: given.separator ?? defaults.separator,
    separatorIsGiven: given.separator !== undefined,
    scrollbar,
    previewScrollbar,
  };
}

/** Emptying one of the two markers empties the default of the other. */
function resolveMarkers(
  given: GivenSigns,
  defaults: typeof unicodeSigns,
): Pick<SignOptions, 'marker' | 'markerMultiLine'> {
  const marker = given.marker ?? (given.markerMultiLine?.[0] === '' ? '' : defaults.marker);
  const [top, middle, bottom] = given.markerMultiLine ?? (marker === '' ? noMarker : defaults.markerMultiLine);
  // Measuring a character outside ASCII loads tables, which the defaults should not cost.
  const widthOf = (sign: string, isGiven: boolean) =>
    isGiven ? textWidth(sign, {tabstop: 1, ambidouble: given.ambidouble}) : sign.length;
  const lead = widthOf(top, given.markerMultiLine !== undefined) - widthOf(marker, given.marker !== undefined);
  const padding = ' '.repeat(Math.max(0, -lead));
  return {
    marker: marker + ' '.repeat(Math.max(0, lead)),
    markerMultiLine: [top + padding, middle + padding, bottom + padding],
  };
}

function checkSigns({pointer, marker, gutter, gutterRaw, scrollbar = ''}: GivenSigns): void {
  for (const [name, sign] of Object.entries({'--pointer': pointer, '--marker': marker})) {
    if (sign !== undefined && textWidth(sign) > 2) throw new UserError(`${name}: '${sign}' is wider than 2 columns`);
  }
  for (const [name, sign] of Object.entries({'--gutter': gutter, '--gutter-raw': gutterRaw})) {
    if (sign !== undefined && textWidth(sign) !== 1) throw new UserError(`${name}: '${sign}' is not 1 column wide`);
  }
  const bars = [...scrollbar];
  if (bars.length > 2 || bars.some(bar => textWidth(bar) !== 1)) {
    throw new UserError(`--scrollbar: expected at most two characters of 1 column each, not '${scrollbar}'`);
  }
}
