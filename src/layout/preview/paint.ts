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
import {cutSpans, padSpans, spansWidth} from '../../text/width.js';
import type {Theme} from '../theme/theme.js';
import type {PreviewRow} from './rows.js';

/** A row in the theme's colours, wherever it has none of its own. */
export function paintRow({spans, fill}: PreviewRow, width: number, theme: Theme): StyledText {
  const {colored, preview} = theme;
  const paint = ({text, style}: Span) => ({text, style: inherit(colored ? style : withoutColors(style), preview.text)});
  const painted = colored && isPlain(preview.text) ? spans : spans.map(paint);
  return colored && fill !== undefined ? padSpans(painted, width, {...PLAIN, bg: fill}, theme.format) : painted;
}

type Corner = {readonly spinner: string | undefined; readonly note: string};

/** The first row, with the spinner and the note over its right end. */
export function withCorner(row: StyledText, {spinner, note}: Corner, width: number, theme: Theme): StyledText {
  if (spinner === undefined && note === '') return row;
  const {format} = theme;
  const spans = [
    {text: spinner === undefined ? '' : `${spinner}${note && ' '}`, style: theme.preview.spinner},
    {text: note, style: withAttributes(theme.input.info, Attribute.reverse)},
  ];
  const corner = cutSpans(spans, width, format);
  const room = width - spansWidth(corner, format);
  return [...padSpans(cutSpans(row, room, format), room, theme.boxes.preview.background, format), ...corner];
}
