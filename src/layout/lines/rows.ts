import {blanks, isPlain, renderSpans, type Style, type StyledText} from '../../text/style.js';
import {spansWidth, type Metrics} from '../../text/width.js';

/** Fills a row up to `width` columns. */
export const padRow = (row: StyledText, width: number, style: Style, metrics: Metrics): StyledText => [
  ...row,
  blanks(width - spansWidth(row, metrics), style),
];

/** Rows as Ink takes them, with the background carried on to `width` columns. */
export function renderRows(rows: readonly StyledText[], width: number, background: Style, metrics: Metrics): string {
  const filled = isPlain(background) ? rows : rows.map(row => padRow(row, width, background, metrics));
  const rendered = filled.map(renderSpans).join('\n');
  return import.meta.hasLeanInk ? rendered : withPlainUnderlines(rendered);
}

/** Stock Ink, which draws for the library, never ends a curly underline and takes an underline's colour for a blink. */
const withPlainUnderlines = (text: string) => text.replace(/\x1b\[4:\dm/g, '\x1b[4m').replace(/\x1b\[58;[\d;]*m/g, '');
