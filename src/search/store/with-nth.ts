import type {Delimiter} from '../../grammar/delimiter.js';
import {applyTemplate, splitFields, trimTrailingSpace, type FieldTemplate} from '../../grammar/fields.js';
import {parseAnsi, stripAnsi} from '../../text/ansi.js';
import {DEFAULT_COLOR, isPlain, PLAIN, renderSpans, sliceSpans, type Style} from '../../text/style.js';
import {openingOf} from './colors.js';

export type WithNth = {readonly template: FieldTemplate; readonly delimiter: Delimiter; readonly ansi: boolean};

/** fzf splits a record with its escape sequences still in it, and lets each field restore the colours that it had. */
function styledValue(record: string, item: number, {template, delimiter}: WithNth, initial: Style): string {
  const fields = splitFields(record, delimiter);
  if (fields.length < 2 || (isPlain(initial) && !record.includes('\x1b'))) {
    return applyTemplate(template, fields, delimiter, item);
  }
  let style = initial;
  const restoring = fields.map(field => {
    const opening = isPlain(style) ? '' : openingOf(style);
    style = parseAnsi(field, style).style;
    return `\x1b[m${opening}${field}`;
  });
  return applyTemplate(template, restoring, delimiter, item);
}

/** White space stays as far as a background colour shows it. */
function backgroundEnd(value: string): number {
  let [style, length, end] = [PLAIN, 0, 0];
  for (const piece of value.split(/(?=\x1b[^\\])/)) {
    const parsed = parseAnsi(piece, style);
    style = parsed.style;
    length += parsed.text.length;
    if (style.bg !== DEFAULT_COLOR) end = length;
  }
  return end;
}

/** The line that `--with-nth` makes of a record. */
export function applyWithNth(record: string, item: number, withNth: WithNth): string {
  const {template, delimiter, ansi} = withNth;
  if (!ansi) return trimTrailingSpace(applyTemplate(template, splitFields(record, delimiter), delimiter, item));
  const value = styledValue(record, item, withNth, PLAIN);
  const text = stripAnsi(value);
  const trimmed = trimTrailingSpace(text);
  return trimmed === text || value === text ? trimmed : text.slice(0, Math.max(trimmed.length, backgroundEnd(value)));
}

/** The same line with its colours, given those in force before the record. */
export function applyWithNthStyled(record: string, item: number, withNth: WithNth, initial: Style): string {
  const {length} = applyWithNth(record, item, withNth);
  const value = openingOf(initial) + styledValue(record, item, withNth, initial);
  const {text, spans} = parseAnsi(value);
  return text.length === length ? value : renderSpans(sliceSpans(spans, 0, length));
}
