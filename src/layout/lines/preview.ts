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
import type {PreviewRow} from '../preview/rows.js';
import type {Theme} from '../theme/theme.js';

/** A row in the theme's colours, wherever it has none of its own. */
export function drawPreviewRow({spans, fill}: PreviewRow, width: number, theme: Theme): StyledText {
  const {colored, preview} = theme;
  const inTheme = ({text, style}: Span) => ({
    text,
    style: inherit(colored ? style : withoutColors(style), preview.text),
  });
  const styled = colored && isPlain(preview.text) ? spans : spans.map(inTheme);
  return colored && fill !== undefined ? padSpans(styled, width, {...PLAIN, bg: fill}, theme.format) : styled;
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
