/** `DEFAULT_COLOR`, an index into the terminal's 256 colours, or a value made by `rgb`. */
export type Color = number;

export const DEFAULT_COLOR: Color = -1;
const TRUE_COLOR = 1 << 24;

export const rgb = (red: number, green: number, blue: number): Color =>
  TRUE_COLOR | ((red & 0xff) << 16) | ((green & 0xff) << 8) | (blue & 0xff);

/** The bits of `Style.attributes`. */
export const Attribute = {
  bold: 1 << 0,
  dim: 1 << 1,
  italic: 1 << 2,
  underline: 1 << 3,
  blink: 1 << 4,
  reverse: 1 << 5,
  strikethrough: 1 << 6,
  doubleUnderline: 1 << 7,
  curlyUnderline: 1 << 8,
  dottedUnderline: 1 << 9,
  dashedUnderline: 1 << 10,
} as const;

/** In the order of SGR `4:1` to `4:5`. */
export const UNDERLINES = [
  Attribute.underline,
  Attribute.doubleUnderline,
  Attribute.curlyUnderline,
  Attribute.dottedUnderline,
  Attribute.dashedUnderline,
] as const;

/** The SGR code that turns on each attribute other than an underline. */
export const ATTRIBUTE_CODES = [
  [1, Attribute.bold],
  [2, Attribute.dim],
  [3, Attribute.italic],
  [5, Attribute.blink],
  [7, Attribute.reverse],
  [9, Attribute.strikethrough],
] as const;

export const ANY_UNDERLINE = UNDERLINES.reduce((all: number, underline) => all | underline, 0);

/** The SGR codes that turn attributes off. */
export const ATTRIBUTE_RESETS: readonly (readonly [code: number, attributes: number])[] = [
  [22, Attribute.bold | Attribute.dim],
  [23, Attribute.italic],
  [24, ANY_UNDERLINE],
  [25, Attribute.blink],
  [27, Attribute.reverse],
  [29, Attribute.strikethrough],
];

export type Style = {
  readonly fg: Color;
  readonly bg: Color;
  readonly attributes: number;
  readonly underlineColor?: Color | undefined;
  /** An OSC 8 hyperlink, as `parameters;address`. */
  readonly link?: string | undefined;
};

export const PLAIN: Style = {fg: DEFAULT_COLOR, bg: DEFAULT_COLOR, attributes: 0};

export const withAttributes = (style: Style, attributes: number): Style => ({
  ...style,
  attributes: style.attributes | attributes,
});

export const isPlain = ({fg, bg, attributes, underlineColor, link}: Style): boolean =>
  fg === DEFAULT_COLOR &&
  bg === DEFAULT_COLOR &&
  attributes === 0 &&
  underlineColor === undefined &&
  link === undefined;

/** `style` with the colours of `base` where it has none of its own, and the attributes of both. */
export const inherit = (style: Style, base: Style): Style => ({
  ...style,
  fg: style.fg === DEFAULT_COLOR ? base.fg : style.fg,
  bg: style.bg === DEFAULT_COLOR ? base.bg : style.bg,
  attributes: style.attributes | base.attributes,
});

export const withoutColors = ({attributes, link}: Style): Style => ({...PLAIN, attributes, link});

/** A stretch of text in one style. */
export type Span = {readonly text: string; readonly style: Style};
export type StyledText = readonly Span[];

export const blanks = (count: number, style: Style): Span => ({text: ' '.repeat(Math.max(0, count)), style});

export const textOf = (spans: StyledText): string => spans.reduce((text, span) => text + span.text, '');

/** As `String.slice`, with indexes into the spans' joined text. */
export function sliceSpans(spans: StyledText, start: number, end = Infinity): Span[] {
  const slice: Span[] = [];
  let at = 0;
  for (const {text, style} of spans) {
    if (at >= end) break;
    const kept = text.slice(Math.max(0, start - at), end - at);
    if (kept !== '') slice.push({text: kept, style});
    at += text.length;
  }
  return slice;
}

function extendedColor(code: number, color: Color): string {
  if (color < TRUE_COLOR) return `\x1b[${code};5;${color}m`;
  return `\x1b[${code};2;${(color >> 16) & 0xff};${(color >> 8) & 0xff};${color & 0xff}m`;
}

/** `base` is 30 for the foreground and 40 for the background. */
function colorSequence(base: number, color: Color): string {
  if (color === DEFAULT_COLOR) return '';
  if (color < 8) return `\x1b[${base + color}m`;
  return color < 16 ? `\x1b[${base + 52 + color}m` : extendedColor(base + 8, color);
}

function attributeSequences(attributes: number): string {
  let sequences = '';
  for (const [code, attribute] of ATTRIBUTE_CODES) if (attributes & attribute) sequences += `\x1b[${code}m`;
  const underline = UNDERLINES.findLastIndex(attribute => (attributes & attribute) !== 0);
  if (underline < 0) return sequences;
  return sequences + (underline === 0 ? '\x1b[4m' : `\x1b[4:${underline + 1}m`);
}

/** The SGR sequences that lead from no style to this one. */
function sequencesOf({fg, bg, attributes, underlineColor}: Style): string {
  const underline = underlineColor === undefined ? '' : extendedColor(58, underlineColor);
  return (
    colorSequence(30, fg) + colorSequence(40, bg) + (attributes === 0 ? '' : attributeSequences(attributes)) + underline
  );
}

function renderSpan({text, style}: Span, closingOf: (style: Style) => string): string {
  const opening = sequencesOf(style);
  const colored = opening === '' ? text : opening + text + closingOf(style);
  // Ink counts a link's address as visible text unless BEL ends it.
  return style.link === undefined ? colored : `\x1b]8;${style.link}\x07${colored}\x1b]8;;\x07`;
}

/** The spans as a terminal reads them. Their text must be printable: see `printable` in width.ts. */
export const renderSpans = (spans: StyledText): string => renderWith(spans, resetAll);

/** The same for use inside other styled text: each span ends only the styles that it began. */
export const renderNestedSpans = (spans: StyledText): string => renderWith(spans, resetOwn);

function renderWith(spans: StyledText, closingOf: (style: Style) => string): string {
  let rendered = '';
  for (const span of spans) if (span.text !== '') rendered += renderSpan(span, closingOf);
  return rendered;
}

const resetAll = () => '\x1b[0m';

function resetOwn({fg, bg, attributes}: Style): string {
  const codes = ATTRIBUTE_RESETS.flatMap(([code, ended]) => (attributes & ended ? [code] : []));
  if (fg !== DEFAULT_COLOR) codes.push(39);
  if (bg !== DEFAULT_COLOR) codes.push(49);
  return codes.map(code => `\x1b[${code}m`).join('');
}
