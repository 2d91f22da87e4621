import type {ParsedText} from '../../text/ansi.js';
import type {Anchor} from '../../text/place.js';
import type {Range} from '../../text/range.js';
import type {Style, StyledText} from '../../text/style.js';
import {printable} from '../../text/width.js';
import type {TextFormat} from '../item-rows.js';
import type {Theme} from '../theme/theme.js';
import {cutAround} from './cut-around.js';
import {cutLine} from './cut.js';
import {scrollingRange} from './fields.js';
import {highlight, styledRanges, uniformStyles, type MarkedText, type TextStyles} from './highlight.js';

type LineSettings = {readonly styles: TextStyles; readonly isSearched: boolean; readonly anchor?: Anchor | undefined};

/** One line of an item or header, cut to its room around what matters most in it. */
export function drawLine(
  marked: MarkedText,
  line: Range,
  room: number,
  {styles, isSearched, anchor}: LineSettings,
  format: TextFormat,
): StyledText {
  if (anchor !== undefined && format.hscroll) {
    return printable(highlight(marked, cutAround(marked.text, anchor, room, format), styles), format);
  }
  const lastMatch = marked.matches.findLast(({start, end}) => start < line.end && end > line.start);
  const focus = {
    matchEnd: Math.min(lastMatch?.end ?? line.start, line.end),
    keepsRight: format.keepRight && !isSearched,
    scrolling: scrollingRange(marked.text, format),
  };
  return printable(highlight(marked, cutLine(marked.text, line, room, focus, format), styles), format);
}

/** A line of a header or footer. */
export function drawFixedLine({text, spans}: FixedLine, room: number, style: Style, theme: Theme): StyledText {
  const marked = {text, ansi: styledRanges(spans), matches: [], fields: []};
  const styles = uniformStyles(style, theme.colored);
  return drawLine(marked, {start: 0, end: text.length}, room, {styles, isSearched: false}, theme.format);
}

export type FixedLine = Pick<ParsedText, 'text' | 'spans'>;
