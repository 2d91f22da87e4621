// The row that the list shows for a hit, and the record that is printed for it.
import {isUtf8} from 'node:buffer';
import {fieldsIn, type FieldRange, type FieldTemplate} from '../grammar/fields.js';
import {FIELD_END} from '../grammar/grep.js';
import {isAsciiText} from '../search/characters.js';
import type {Result} from '../search/types.js';
import {fromByteString, toBytes, toByteString, type ByteString} from '../text/byte-string.js';
import {BLUE, DIM, paint, showControls} from '../text/paint.js';
import type {Anchor, Place} from '../text/place.js';
import {columnOf, type Hit} from './types.js';

/** Of a longer line, only this many bytes on either side of its first match are shown, or filtered by. */
const REACH = 1000;
const UNDERLINE = '4';

/** The nearest offset, going back, that is not inside a character. */
function characterStart(text: ByteString, offset: number): number {
  const inside = /[\xc0-\xff][\x80-\xbf]{0,2}$/.exec(text.slice(Math.max(0, offset - 3), offset))?.[0] ?? '';
  return /[\x80-\xbf]/.test(text.charAt(offset)) ? offset - inside.length : offset;
}

/** The part of the line that is worth showing, as text, and the matches by their indexes in that. */
function excerptOf(hit: Hit): Pick<Place, 'text' | 'matches'> {
  const first = columnOf(hit) - 1;
  const [start, end] = [characterStart(hit.text, Math.max(0, first - REACH)), characterStart(hit.text, first + REACH)];
  const bytes = hit.text.slice(start, end);
  const lead = start > 0 ? '…' : '';
  const hasWideCharacters = !isAsciiText(bytes) && isUtf8(toBytes(bytes));
  function indexOf(offset: number): number {
    const before = bytes.slice(0, offset - start);
    return lead.length + (hasWideCharacters ? fromByteString(before) : before).length;
  }
  return {
    text: lead + fromByteString(bytes) + (end < hit.text.length ? '…' : ''),
    matches: hit.matches
      .filter(match => match.start < end)
      .map(match => ({start: indexOf(match.start), end: indexOf(match.end)})),
  };
}

/** Keeps the length of the text, so that the matches stay where they are. */
const visible = (text: string) => showControls(text.replaceAll('\t', ' '));

/** A row has the four fields of a result, so that `--nth` can choose among them. That of the column is empty. */
function rowOf(hit: Hit) {
  const {text, matches} = excerptOf(hit);
  const indent = Math.min(text.length - text.trimStart().length, matches[0]?.start ?? 0);
  const [path, line] = [visible(fromByteString(hit.path)) + FIELD_END, `:${hit.line}${FIELD_END}${FIELD_END}  `];
  const shift = path.length + line.length - indent;
  return {
    path,
    line,
    body: visible(text.slice(indent)),
    matches: matches.map(({start, end}) => ({start: start + shift, end: end + shift})),
  };
}

/** The items for the engine, each ended by NUL. */
export const rowsOf = (hits: readonly Hit[]): Buffer =>
  Buffer.from(
    hits
      .map(rowOf)
      .map(({path, line, body}) => `${path}${line}${body}\0`)
      .join(''),
  );

/** While a fuzzy query has the highlight, what was searched for is underlined. */
function styledRow(hit: Hit, isFiltered: boolean): string {
  const {path, line, body, matches} = rowOf(hit);
  const nameStart = path.lastIndexOf('/') + 1;
  const head = paint(DIM, path.slice(0, nameStart)) + paint(BLUE, path.slice(nameStart)) + paint(DIM, line);
  const edges = (isFiltered ? matches : []).flatMap(({start, end}) =>
    [start, end].map(at => at - path.length - line.length),
  );
  return (
    head +
    [0, ...edges].map((edge, index) => paint(index % 2 === 1 ? UNDERLINE : '', body.slice(edge, edges[index]))).join('')
  );
}

function anchorOf(hit: Hit): Anchor {
  const {path, line, matches} = rowOf(hit);
  return {headEnd: path.length + line.length, matches};
}

function placeOf(hit: Hit): Place {
  const column = columnOf(hit);
  const before = fromByteString(hit.text.slice(0, column - 1));
  const character = before.replace(/[\udc00-\udfff]/g, '').length + 1;
  return {path: toBytes(hit.path), line: hit.line, column, character, ...excerptOf(hit)};
}

const WHOLE: readonly FieldRange[] = [];

function fieldsOf(hit: Hit, ranges: readonly FieldRange[]): ByteString {
  const fields = [hit.path, String(hit.line), String(columnOf(hit)), hit.text];
  return (ranges.length === 0 ? fields : fieldsIn(fields, ranges)).join(':');
}

function fill(template: FieldTemplate, hit: Hit, item: number): ByteString {
  if (template.kind === 'list') return fieldsOf(hit, template.ranges);
  const pieces = template.parts.map(part => {
    if (part.type === 'text') return toByteString(part.text);
    return part.type === 'ordinal' ? String(item) : fieldsOf(hit, part.ranges);
  });
  return pieces.join('');
}

/**
 * Trims the line, as a placeholder without the flag `s` does. The path is not trimmed, or it would name another file.
 */
const trimmed = (hit: Hit): Hit => ({...hit, text: hit.text.replace(/^[\t-\r ]+|(?<![\t-\r ])[\t-\r ]+$/g, '')});

const NO_HIT: Hit = {path: '', line: 0, text: '', matches: []};

/** Makes a result over the rows give the hits' own records, fields and places. */
export function withHits(result: Result, hits: readonly Hit[], acceptNth: FieldTemplate | undefined): Result {
  const hitOf = (item: number) => hits[item] ?? NO_HIT;
  const record = (item: number) => toBytes(fieldsOf(hitOf(item), WHOLE));
  const {query, withNth} = result.request;
  const looks = {
    styledText: (item: number) => styledRow(hitOf(item), query.trim() !== ''),
    anchor: (item: number) => anchorOf(hitOf(item)),
  };
  const items: Result['items'] = {
    ...result.items,
    ...(withNth === undefined && looks),
    record,
    records: undefined,
    cells: (item, ranges, keepsSpace) => toBytes(fieldsOf(keepsSpace ? hitOf(item) : trimmed(hitOf(item)), ranges)),
    output: item => (acceptNth === undefined ? record(item) : toBytes(fill(acceptNth, hitOf(item), item))),
    place: item => placeOf(hitOf(item)),
  };
  return {...result, items};
}
