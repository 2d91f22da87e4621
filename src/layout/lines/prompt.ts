import {clusterEnd} from '../../text/clusters.js';
import {Attribute, sliceSpans, textOf, withAttributes, type Style, type StyledText} from '../../text/style.js';
import {cutSpans, fitTail, printable, spansWidth} from '../../text/width.js';
import type {Theme} from '../theme/theme.js';
import {cutLabel, decorate} from './decoration.js';

export type PromptContent = {
  /** What comes before the query. */
  readonly label: string;
  readonly query: string;
  /** The index into the query at which to draw a cursor, where the terminal's own is not used. */
  readonly cursor?: number | undefined;
  /** Shown in the place of an empty query. */
  readonly ghost?: string;
  /** Whether the search is disabled. */
  readonly isDisabled?: boolean;
  /** Whether the finder takes no keys just now. */
  readonly isHeld?: boolean;
};

export function drawPrompt(content: PromptContent, width: number, theme: Theme): StyledText {
  const label = drawLabel(content.label, Math.max(0, width - 2), theme);
  // The last column is kept for the cursor.
  const room = Math.max(1, width - spansWidth(label, theme.format) - 1);
  return cutSpans([...label, ...drawQuery(content, room, theme)], width, theme.format);
}

/**
 * The label's trailing blanks have no attributes, so that an underline ends with the text. If the label has ANSI
 * styling, everything after the styled part loses its attributes, as in fzf.
 */
function drawLabel(source: string, room: number, theme: Theme): StyledText {
  const label = decorate(source.replaceAll('\n', '␊'), theme.input.prompt, theme);
  const spans = cutLabel(label, room, theme);
  const drawn = textOf(spans);
  if (!drawn.endsWith(' ')) return spans;
  const end = label.plainTail === undefined ? drawn.trimEnd().length : Math.max(0, drawn.length - label.plainTail);
  const trailing = sliceSpans(spans, end).map(({text, style}) => ({text, style: {...style, attributes: 0}}));
  return [...sliceSpans(spans, 0, end), ...trailing];
}

function queryStyle({isDisabled, isHeld}: PromptContent, {input}: Theme): Style {
  const style = isDisabled ? input.disabled : input.query;
  return isHeld ? withAttributes(style, Attribute.dim) : style;
}

function drawQuery(content: PromptContent, room: number, theme: Theme): StyledText {
  const {query, cursor, ghost = ''} = content;
  const {format} = theme;
  const style = queryStyle(content, theme);
  const spans =
    query === ''
      ? cutSpans(printable([{text: ghost, style: theme.input.ghost}], format), room, format)
      : [{text: query, style}];
  if (cursor === undefined) return printable(spans, format);
  const start = fitTail(query.slice(0, cursor), room, format);
  const withRoom = [...spans, {text: ' ', style}];
  const at = Math.min(cursor, query.length);
  const end = clusterEnd(textOf(withRoom), at);
  const under = sliceSpans(withRoom, at, end).map(span => ({
    ...span,
    style: withAttributes(span.style, Attribute.reverse),
  }));
  return printable([...sliceSpans(spans, start, at), ...under, ...sliceSpans(spans, end)], format);
}
