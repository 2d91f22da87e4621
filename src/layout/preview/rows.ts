import type {Wrap} from '../../grammar/preview-window.js';
import {parseAnsi, type ParsedText} from '../../text/ansi.js';
import type {Range} from '../../text/range.js';
import {
  Attribute,
  PLAIN,
  sliceSpans,
  textOf,
  withAttributes,
  type Color,
  type Style,
  type StyledText,
} from '../../text/style.js';
import {cutSpans, fitText, printable, textWidth, type Metrics} from '../../text/width.js';
import {wrapLine} from '../../text/wrap.js';

/** One row of the window, safe to draw and no wider than the window. Its styles are the text's own, not the theme's. */
export type PreviewRow = {
  readonly spans: StyledText;
  /** The background that the text asked for up to the edge. */
  readonly fill?: Color | undefined;
};

export type RowFormat = Metrics & {
  readonly width: number;
  readonly height: number;
  readonly wrap: Wrap;
  readonly wrapSign: string;
};

// Enough for two true colours and a link in every cell. A longer line is cut before parsing, which bounds the cost.
const MOST_CHARACTERS_PER_CELL = 128;

export function parseLine(line: string, style: Style, {width, height, wrap}: RowFormat): ParsedText {
  const longest = Math.max(4096, width * (wrap === 'none' ? 1 : height) * MOST_CHARACTERS_PER_CELL);
  const parsed = parseAnsi(line.slice(0, longest).replace(/^\r+|(?<!\r)\r+$/g, ''), style);
  // The sequence that ends a colour may be in the part that was cut off.
  return line.length > longest ? {...parsed, style: PLAIN} : parsed;
}

/** Unlike in the list, the blank at a break is dropped, and a word that is too long stays whole at this stage. */
function* wordPieces(text: string, format: RowFormat): Generator<Range> {
  const signWidth = textWidth(format.wrapSign, format);
  for (let start = 0; start <= text.length;) {
    const rest = text.slice(start);
    const fitting = fitText(rest, format.width - (start === 0 ? 0 : signWidth), format).end;
    const lastBlank = rest.slice(0, fitting + 1).search(/[ \t][^ \t]*$/);
    const blank = lastBlank >= 0 ? lastBlank : rest.search(/[ \t]/);
    const end = fitting === rest.length || blank < 0 ? text.length : start + blank;
    yield {start, end};
    start = end + 1;
  }
}

function withSign(spans: StyledText, format: RowFormat): StyledText {
  const interrupted = {...(spans[0]?.style ?? PLAIN), link: undefined};
  return [{text: format.wrapSign, style: withAttributes(interrupted, Attribute.dim)}, ...spans];
}

function* wrappedRows({text, spans}: ParsedText, format: RowFormat): Generator<StyledText> {
  const signWidth = textWidth(format.wrapSign, format);
  const pieces = format.wrap === 'word' ? wordPieces(text, format) : [{start: 0, end: text.length}];
  for (const {start, end} of pieces) {
    const piece = printable(sliceSpans(spans, start, end), format);
    const widths = start === 0 ? {width: format.width, signWidth} : {width: format.width - signWidth, signWidth: 0};
    for (const range of wrapLine(textOf(piece), {...widths, byWord: false}, format)) {
      const row = sliceSpans(piece, range.start, range.end);
      yield start + range.start === 0 ? row : withSign(row, format);
    }
  }
}

/** The rows of one line, at least one and at most `limit`. */
export function rowsOfLine(line: ParsedText, format: RowFormat, limit: number): PreviewRow[] {
  const rows: StyledText[] = [];
  for (const row of format.wrap === 'none' ? [line.spans] : wrappedRows(line, format)) {
    if (rows.push(printable(cutSpans(row, format.width, format), format)) >= limit) break;
  }
  return rows.map((spans, index) => (index === rows.length - 1 ? {spans, fill: line.fill} : {spans}));
}
