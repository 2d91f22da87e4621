// Stands in for Ink's text helpers, which keep every text for ever, and build an emoji pattern on import.
import {parseAnsi, stripAnsi} from '../../text/ansi.js';
import {renderSpans, sliceSpans} from '../../text/style.js';
import {fitText, textWidth} from '../../text/width.js';
import {RESET_STYLE} from '../sequences.js';

/** Several screenfuls of texts. */
const GENERATION_SIZE = 2000;

/**
 * Memoises a function of a text in bounded memory. What was not asked for during a whole generation is dropped, so
 * the texts on screen stay however many pass by.
 */
export function memoize<T extends object | string>(compute: (text: string) => T): (text: string) => T {
  let recent = new Map<string, T>();
  let older = new Map<string, T>();
  return text => {
    const known = recent.get(text);
    if (known !== undefined) return known;
    const value = older.get(text) ?? compute(text);
    if (recent.size >= GENERATION_SIZE) [older, recent] = [recent, new Map<string, T>()];
    recent.set(text, value);
    return value;
  };
}

/** One row's worth of text, whose style does not reach beyond it. */
export type StyledLine = {readonly text: string; readonly width: number};

type TextBlock = {readonly lines: readonly StyledLine[]; readonly width: number; readonly height: number};

function toLine(source: string): StyledLine {
  const lastSequence = source.lastIndexOf('\x1b[');
  const isClosed = lastSequence < 0 || source.startsWith(RESET_STYLE, lastSequence);
  return {text: isClosed ? source : source + RESET_STYLE, width: textWidth(stripAnsi(source))};
}

const lineOf = memoize(toLine);

/** Text as Ink measures and draws it. */
export const measureText = memoize((text): TextBlock => {
  const lines = text.includes('\n') ? text.split('\n').map(lineOf) : [toLine(text)];
  return {
    lines,
    width: lines.reduce((widest, line) => Math.max(widest, line.width), 0),
    height: text === '' ? 0 : lines.length,
  };
});

/** The columns from `start` up to `end`. Half of a wide character becomes a blank. */
export function sliceLine(line: StyledLine, start: number, end: number): StyledLine {
  const {text, spans} = parseAnsi(line.text);
  const before = fitText(text, start);
  const skipped = before.width < start ? fitText(text, start + 1) : before;
  const kept = fitText(text, end);
  const slice = renderSpans(sliceSpans(spans, skipped.end, kept.end));
  const indent = Math.max(0, skipped.width - start);
  return {text: ' '.repeat(indent) + slice, width: indent + Math.max(0, kept.width - skipped.width)};
}

/** Every CSI sequence but SGR, and the strings of DCS, SOS, PM and APC. */
const MOVES_OR_DRAWS = /\x1b\[(?![\d:;]*m)[0-?]*[ -/]*[@-~]|\x1b[PX^_][^]*?(?:\x1b\\|$)|\x1b(?![[\]\\])[ -/]*[0-~]?/g;

export const widestLine = (text: string): number => measureText(text).width;
export const sanitizeAnsi = memoize(text => text.replace(MOVES_OR_DRAWS, ''));
