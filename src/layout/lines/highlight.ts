import {clusterEnd, clusterStart} from '../../text/clusters.js';
import type {Range} from '../../text/range.js';
import {
  Attribute,
  DEFAULT_COLOR,
  inherit,
  isPlain,
  withAttributes,
  withoutColors,
  type Span,
  type Style,
  type StyledText,
} from '../../text/style.js';
import {applySetting, Directive, mergeAttributes, type ColorSetting} from '../theme/color-setting.js';
import type {CutSegment} from './cut.js';

/** A text, and all that makes one stretch of it look different from the next. */
export type MarkedText = {
  readonly text: string;
  /** The stretches that ANSI sequences styled. */
  readonly ansi: readonly StyledRange[];
  readonly matches: readonly Range[];
  /** The fields of `--nth`, if the theme styles them differently. */
  readonly fields: readonly Range[];
};

type StyledRange = Range & {readonly style: Style};

/** The styles of one kind of row. */
export type TextStyles = {
  readonly text: Style;
  readonly field: Style;
  readonly match: Style;
  /** The extra style of an item that raw mode shows although it does not match. */
  readonly overlay?: ColorSetting;
  /** Whether the colours of ANSI sequences are kept. */
  readonly colored: boolean;
};

export const uniformStyles = (style: Style, colored: boolean): TextStyles => ({
  text: style,
  field: style,
  match: style,
  colored,
});

export function styledRanges(spans: StyledText): StyledRange[] {
  const ranges: StyledRange[] = [];
  let start = 0;
  for (const {text, style} of spans) {
    if (!isPlain(style)) ranges.push({start, end: start + text.length, style});
    start += text.length;
  }
  return ranges;
}

/** The grapheme clusters that hold the matched characters, with neighbours joined. */
export function matchedRanges(text: string, positions: readonly number[]): Range[] {
  const ranges: {start: number; end: number}[] = [];
  for (const position of positions) {
    const start = clusterStart(text, position);
    const end = clusterEnd(text, start);
    const last = ranges.at(-1);
    if (last !== undefined && last.end >= start) last.end = end;
    else ranges.push({start, end});
  }
  return ranges;
}

/** Styles the pieces of a line. Each character of an ellipsis takes the style of the hidden one at its place. */
export function highlight(marked: MarkedText, pieces: readonly CutSegment[], styles: TextStyles): Span[] {
  const spans: Span[] = [];
  for (const piece of pieces) {
    if ('end' in piece) spans.push(...highlightRange(marked, piece, styles));
    else {
      const styleOf = (place: number) => styleAt(marked, piece.start + place, styles).style;
      spans.push(...[...piece.ellipsis].map((text, place) => ({text, style: styleOf(place)})));
    }
  }
  return spans;
}

function highlightRange(marked: MarkedText, {start, end}: Range, styles: TextStyles): Span[] {
  const spans: Span[] = [];
  for (let at = start; at < end;) {
    const {style, until} = styleAt(marked, at, styles);
    spans.push({text: marked.text.slice(at, Math.min(until, end)), style});
    at = until;
  }
  return spans;
}

/** The first of the ascending ranges that has not ended by `index`. */
function rangeFrom<T extends Range>(ranges: readonly T[], index: number): T | undefined {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ranges[middle]?.end ?? 0) > index) high = middle;
    else low = middle + 1;
  }
  return ranges[low];
}

const covers = (range: Range | undefined, index: number) => range !== undefined && range.start <= index;
const nextEdge = (range: Range | undefined, index: number) =>
  range === undefined ? Infinity : range.start > index ? range.start : range.end;

function styleAt(marked: MarkedText, index: number, styles: TextStyles): {style: Style; until: number} {
  const ansi = rangeFrom(marked.ansi, index);
  const match = rangeFrom(marked.matches, index);
  const field = rangeFrom(marked.fields, index);
  const until = Math.min(nextEdge(ansi, index), nextEdge(match, index), nextEdge(field, index));

  const own = covers(ansi, index) ? ansi?.style : undefined;
  const row = covers(field, index) ? styles.field : styles.text;
  if (!covers(match, index)) {
    const base = styles.overlay === undefined ? row : applySetting(row, styles.overlay);
    return {style: own === undefined ? base : ansiStyle(own, base, styles), until};
  }
  const isLayered = marked.ansi.length > 0 || marked.fields.length > 0;
  return {style: isLayered ? layeredMatch(own, row, styles) : styles.match, until};
}

/** The text's own style with the attributes of `above`. Where it has no colours, they are the plain row's. */
function ansiStyle(own: Style, above: Style, {text, colored}: TextStyles): Style {
  if (colored && above.attributes & Directive.strip) return {...above, link: own.link};
  const style = colored ? inherit(own, text) : withoutColors(own);
  return {...style, attributes: mergeAttributes(own.attributes, above.attributes)};
}

function layeredMatch(own: Style | undefined, row: Style, styles: TextStyles): Style {
  const match = {...styles.match, attributes: mergeAttributes(row.attributes, styles.match.attributes)};
  if (own === undefined) return match;
  const beneath = ansiStyle(own, styles.match, styles);
  // A match that has no colour of its own must not wipe out the background that the text shows.
  if (match.fg === DEFAULT_COLOR && showsBackground(beneath)) {
    return withAttributes(beneath, row.attributes & ~styles.text.attributes);
  }
  return {...beneath, ...inherit(match, beneath), attributes: mergeAttributes(beneath.attributes, match.attributes)};
}

const showsBackground = ({fg, bg, attributes}: Style) => (attributes & Attribute.reverse ? fg : bg) !== DEFAULT_COLOR;
