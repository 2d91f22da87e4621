import {contains, type Point, type Rect} from '../../base/geometry.js';
import {awkDelimiter, type Delimiter} from '../../grammar/delimiter.js';
import {splitFields} from '../../grammar/fields.js';
import {panelOf} from '../../layout/layout.js';
import {fitText} from '../../text/width.js';
import {layoutOf} from '../layout.js';
import type {Click, State} from '../state.js';
import {fixedLines, type FixedSection} from '../view/headers.js';

/** Some lines of a section, from the top, and where they are drawn. */
type ClickableLines = {readonly area: Rect | undefined; readonly lines: readonly string[]};

function blockOf(state: State, section: FixedSection): ClickableLines {
  const area = panelOf(layoutOf(state).panels, section)?.inner;
  return {
    area,
    lines: fixedLines(section, area?.height ?? 0, state.options, state.search.result.items).map(line => line.text),
  };
}

function headerBlocks(state: State): ClickableLines[] {
  const blocks = [blockOf(state, 'header'), blockOf(state, 'headerLines')];
  return state.options.layout === 'reverse' ? blocks : blocks.reverse();
}

/** The field that covers an index of the line, unless a blank is there. */
function fieldAt(line: string, index: number, delimiter: Delimiter) {
  const fields = splitFields(line, delimiter);
  let start = line.length - fields.join('').length;
  for (const [place, field] of fields.entries()) {
    const word = field.trimEnd();
    const wordStart = start + word.length - word.trimStart().length;
    if (index >= wordStart && index < start + word.length) return {word, place, isLast: place === fields.length - 1};
    start += field.length;
  }
  return undefined;
}

function clickIn(
  state: State,
  blocks: readonly ClickableLines[],
  delimiter: Delimiter,
  point: Point,
): Click | undefined {
  const hit = blocks.findIndex(({area}) => area !== undefined && contains(area, point));
  const area = blocks[hit]?.area;
  if (area === undefined) return undefined;
  const lines = blocks.flatMap(block => block.lines);
  const row = blocks.slice(0, hit).flatMap(block => block.lines).length + point.y - area.y;
  const column = point.x - area.x;
  const line = lines[row] ?? '';
  const field = fieldAt(line, fitText(line, column, state.options).end, delimiter);
  const cell = {line: row + 1, column: column + 1};
  if (field === undefined) return cell;
  const fieldsAbove = lines.slice(0, row).flatMap(above => splitFields(above, delimiter)).length;
  const isVeryLast = field.isLast && row === lines.length - 1;
  return {...cell, word: field.word, nth: `${fieldsAbove + field.place + 1}${isVeryLast ? '..' : ''}`};
}

/** What a click at this point means for the header or the footer, if it is on their text. */
export function clickAt(state: State, point: Point): {section: 'header' | 'footer'; click: Click} | undefined {
  const header = clickIn(state, headerBlocks(state), state.options.delimiter, point);
  if (header !== undefined) return {section: 'header', click: header};
  const footer = clickIn(state, [blockOf(state, 'footer')], awkDelimiter, point);
  return footer && {section: 'footer', click: {...footer, nth: undefined}};
}
