// Text that the user gives to decorate the finder, in which ANSI sequences always count.
import {parseAnsi} from '../../text/ansi.js';
import {firstLineOf} from '../../text/lines.js';
import {blanks, type Span, type Style, type StyledText} from '../../text/style.js';
import {cutSpans, fitText, printable, spansWidth, type Metrics} from '../../text/width.js';
import type {Theme} from '../theme/theme.js';
import {highlight, styledRanges, uniformStyles} from './highlight.js';

type Decoration = {
  readonly spans: StyledText;
  readonly width: number;
  /** The length of the unstyled text after the last styled character. Undefined if nothing is styled. */
  readonly plainTail: number | undefined;
};

/** The first line of the source, in `style` where it has none of its own. */
export function decorate(source: string, style: Style, {format, colored}: Theme): Decoration {
  const {text, spans} = parseAnsi(firstLineOf(source));
  const marked = {text, ansi: styledRanges(spans), matches: [], fields: []};
  const styled = highlight(marked, [{start: 0, end: text.length}], uniformStyles(style, colored));
  const drawn = printable(styled, format);
  const lastStyled = marked.ansi.at(-1);
  return {spans: drawn, width: spansWidth(drawn, format), plainTail: lastStyled && text.length - lastStyled.end};
}

/** A label that is too wide ends in the ellipsis, unless it has styles of its own. */
export function cutLabel({spans, width, plainTail}: Decoration, room: number, {format}: Theme): StyledText {
  const [first] = spans;
  if (width <= room || first === undefined) return spans;
  if (plainTail !== undefined) return cutSpans(spans, room, format);
  const ellipsis = fitText(format.ellipsis, room, format);
  const kept = cutSpans(spans, room - ellipsis.width, format);
  return [...kept, {text: format.ellipsis.slice(0, ellipsis.end), style: first.style}];
}

/** Repeats a pattern over exactly `width` columns. What it cannot fill, as half of a wide character, is left `blank`. */
export function repeatOver(pattern: StyledText, width: number, blank: Style, metrics: Metrics): Span[] {
  const period = spansWidth(pattern, metrics);
  if (period === 0 || width <= 0) return [blanks(width, blank)];
  const times = Math.floor(width / period);
  const repeated =
    pattern.length === 1
      ? pattern.map(span => ({...span, text: span.text.repeat(times)}))
      : Array.from({length: times}, () => pattern).flat();
  const rest = cutSpans(pattern, width % period, metrics);
  return [...repeated, ...rest, blanks((width % period) - spansWidth(rest, metrics), blank)];
}
