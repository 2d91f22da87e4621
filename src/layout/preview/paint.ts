import {
  Attribute,
  inherit,
  isPlain,
  PLAIN,
  withAttributes,
  withoutColors,
  type Span,
  type StyledText,
} from '../../text/style.js';
import {cutSpans, spansWidth} from '../../text/width.js';
import {padRow} from '../lines/rows.js';
import type {Look} from '../theme/theme.js';
import type {PreviewRow} from './rows.js';

const widthOf = ({layout}: Look) => layout.preview?.text.width ?? 0;

/** A row in the theme's colours, wherever it has none of its own. */
export function paintRow({spans, fill}: PreviewRow, look: Look): StyledText {
  const {colored, preview} = look.theme;
  const paint = ({text, style}: Span) => ({text, style: inherit(colored ? style : withoutColors(style), preview.text)});
  const painted = colored && isPlain(preview.text) ? spans : spans.map(paint);
  return colored && fill !== undefined ? padRow(painted, widthOf(look), {...PLAIN, bg: fill}, look.options) : painted;
}

type Corner = {readonly spinner: string | undefined; readonly note: string};

/** The first row, with the spinner and the note over its right end. */
export function withCorner(row: StyledText, {spinner, note}: Corner, look: Look): StyledText {
  if (spinner === undefined && note === '') return row;
  const {options, theme} = look;
  const spans = [
    {text: spinner === undefined ? '' : `${spinner}${note && ' '}`, style: theme.preview.spinner},
    {text: note, style: withAttributes(theme.input.info, Attribute.reverse)},
  ];
  const corner = cutSpans(spans, widthOf(look), options);
  const room = widthOf(look) - spansWidth(corner, options);
  return [...padRow(cutSpans(row, room, options), room, theme.boxes.preview.background, options), ...corner];
}
