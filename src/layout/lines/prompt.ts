import {Attribute, sliceSpans, textOf, withAttributes, type StyledText} from '../../text/style.js';
import {cutSpans, printable} from '../../text/width.js';
import {queryRoom} from '../query.js';
import type {Look} from '../theme/theme.js';
import {cutLabel, decorate} from './decoration.js';

/**
 * The prompt itself. Its trailing blanks have no attributes, so that an underline ends with the text. Where it has
 * ANSI styling, fzf takes them from all that follows the styled part, and so do we.
 */
export function drawPrompt(look: Look): StyledText {
  const {options, layout, theme} = look;
  const prompt = decorate(options.prompt.replaceAll('\n', '␊'), theme.input.prompt, look);
  const spans = cutLabel(prompt, Math.max(0, (layout.input?.width ?? 0) - 2), look);
  const drawn = textOf(spans);
  if (!drawn.endsWith(' ')) return spans;
  const end = prompt.plainTail === undefined ? drawn.trimEnd().length : Math.max(0, drawn.length - prompt.plainTail);
  const trailing = sliceSpans(spans, end).map(({text, style}) => ({text, style: {...style, attributes: 0}}));
  return [...sliceSpans(spans, 0, end), ...trailing];
}

/** The part of the query that is shown, or the ghost in the place of an empty one. */
export function drawQuery(query: string, isHeld: boolean, look: Look): StyledText {
  const {options, theme} = look;
  const {ghost, disabled, query: enabled} = theme.input;
  if (query === '') {
    return cutSpans(printable([{text: options.ghost, style: ghost}], options), queryRoom(look), options);
  }
  const style = options.disabled ? disabled : enabled;
  return printable([{text: query, style: isHeld ? withAttributes(style, Attribute.dim) : style}], options);
}
