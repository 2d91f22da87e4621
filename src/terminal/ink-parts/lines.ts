import {parseAnsi, stripAnsi} from '../../text/ansi.js';
import {renderSpans, sliceSpans} from '../../text/style.js';
import {fitText, textWidth} from '../../text/width.js';
import {RESET_STYLE} from '../sequences.js';
import {remember} from './remember.js';

/** One row's worth of text, whose style does not reach beyond it. */
export type StyledLine = {readonly text: string; readonly width: number};

type TextBlock = {readonly lines: readonly StyledLine[]; readonly width: number; readonly height: number};

function toLine(source: string): StyledLine {
  const lastSequence = source.lastIndexOf('\x1b[');
  const isClosed = lastSequence < 0 || source.startsWith(RESET_STYLE, lastSequence);
  return {text: isClosed ? source : source + RESET_STYLE, width: textWidth(stripAnsi(source))};
}

const lineOf = remember(toLine);

/** Text as Ink measures and draws it. */
export const blockOf = remember((text): TextBlock => {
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
