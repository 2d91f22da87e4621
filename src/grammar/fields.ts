import {UserError} from '../base/user-error.js';
import type {Range} from '../text/range.js';
import type {Delimiter} from './delimiter.js';
import {expressionMatches} from './expression.js';

/** Fields count from 1, or from -1 at the end, and both ends are included: `..` is from 1 to -1. */
export type FieldRange = {
  readonly from: number;
  readonly to: number;
  /** The shortest spelling, as in `$FZF_NTH`. */
  readonly source: string;
};

/** The value of `--with-nth` or `--accept-nth`. */
export type FieldTemplate = {readonly source: string} & (
  | {readonly kind: 'list'; readonly ranges: readonly FieldRange[]}
  | {readonly kind: 'template'; readonly parts: readonly FieldTemplatePart[]}
);

type FieldTemplatePart =
  | {readonly type: 'text'; readonly text: string}
  | {readonly type: 'ordinal'}
  | {readonly type: 'fields'; readonly ranges: readonly FieldRange[]};

export const coversAllFields = ({from, to}: FieldRange): boolean => from === 1 && to === -1;

/** `--nth` as it takes effect: fields that add up to the whole line are no restriction. */
export const effectiveNth = (
  nth: readonly FieldRange[],
  {extended}: {readonly extended: boolean},
): readonly FieldRange[] => ((nth.length === 1 || !extended) && nth.some(coversAllFields) ? [] : nth);

function rangeOf(text: string): FieldRange | undefined {
  const [, first, dots, last] = /^(-?\d+)?(?:(\.\.)(-?\d+)?)?$/.exec(text) ?? [];
  if (first === undefined && dots === undefined) return undefined;
  const from = Number(first ?? 1);
  const to = dots === undefined ? from : Number(last ?? -1);
  if (from === 0 || to === 0 || (from < 0 && to > 0)) return undefined;
  const source = from === to ? String(from) : `${from === 1 ? '' : from}..${to === -1 ? '' : to}`;
  return {from, to, source};
}

/** Like `parseRanges`, but gives undefined for an invalid list rather than throwing. */
export function tryRanges(text: string): FieldRange[] | undefined {
  const ranges = text.split(',').map(rangeOf);
  return ranges.every(range => range !== undefined) ? ranges : undefined;
}

export function parseRanges(text: string): FieldRange[] {
  const ranges = tryRanges(text);
  if (ranges === undefined) throw new UserError(`expected fields such as 1, -1, 2.. or 1..3,5, not '${text}'`);
  return ranges;
}

export function parseFieldTemplate(source: string): FieldTemplate {
  if (/^[\d,.-]+$/.test(source)) return {kind: 'list', ranges: parseRanges(source), source};
  // Splitting by a group leaves the placeholders at the odd places.
  const pieces = source.split(/{([\d,.-]+|n)}/);
  if (pieces.length === 1) {
    throw new UserError(`expected fields such as 2.. or a template such as '{1}: {3}', not '${source}'`);
  }
  const parts = pieces.map((piece, place): FieldTemplatePart => {
    if (place % 2 === 0) return {type: 'text', text: piece};
    return piece === 'n' ? {type: 'ordinal'} : {type: 'fields', ranges: tryRanges(piece) ?? []};
  });
  return {kind: 'template', parts, source};
}

/** Each field includes the delimiter that ends it. Together they are the text, less the leading blanks in AWK style. */
export function splitFields(text: string, delimiter: Delimiter): string[] {
  switch (delimiter.kind) {
    case 'awk':
      return text.match(/[^ \t\n]+[ \t\n]*/g) ?? [];
    case 'each-character':
      return [...text];
    case 'literal':
      return text.split(delimiter.text).map((field, at, all) => (at < all.length - 1 ? field + delimiter.text : field));
    default: {
      const ends = matchesOf(text, delimiter).map(({end}) => end);
      if ((ends.at(-1) ?? 0) < text.length) ends.push(text.length);
      return ends.map((end, at) => text.slice(ends[at - 1] ?? 0, end));
    }
  }
}

function matchesOf(text: string, delimiter: Delimiter & {kind: 'class' | 'expression'}): Range[] {
  if (delimiter.kind === 'expression') return expressionMatches(text, delimiter);
  const isMember = (at: number) => at < text.length && delimiter.characters.includes(text.charAt(at));
  const matches: Range[] = [];
  for (let at = 0; at < text.length; at++) {
    if (!isMember(at)) continue;
    const start = at;
    while (delimiter.repeats && isMember(at + 1)) at++;
    matches.push({start, end: at + 1});
  }
  return matches;
}

/** The fields of a range that exist, as arguments for `slice`. */
function boundsOf({from, to}: FieldRange, count: number): [number, number] {
  const placeOf = (field: number) => (field < 0 ? count + field : field - 1);
  return [Math.max(0, placeOf(from)), Math.max(0, placeOf(to) + 1)];
}

export const fieldsIn = (fields: readonly string[], ranges: readonly FieldRange[]): string[] =>
  ranges.flatMap(range => fields.slice(...boundsOf(range, fields.length)));

/** The fields of all the ranges in turn, with nothing added or trimmed. */
export const selectFields = (fields: readonly string[], ranges: readonly FieldRange[]): string =>
  ranges.map(range => fields.slice(...boundsOf(range, fields.length)).join('')).join('');

/** Where a range lies in the text that was split into `fields`. The result is empty if none of its fields exists. */
export function spanOfFields(text: string, fields: readonly string[], range: FieldRange): Range {
  const [first, end] = boundsOf(range, fields.length);
  const startOf = (place: number) => fields.slice(place).reduce((start, field) => start - field.length, text.length);
  return {start: startOf(first), end: startOf(Math.max(first, end))};
}

/** Removes one trailing delimiter; in AWK style, all trailing white space. */
export function trimDelimiter(text: string, delimiter: Delimiter): string {
  switch (delimiter.kind) {
    case 'awk':
      return trimTrailingSpace(text);
    case 'each-character':
      return text;
    case 'literal':
      return text.endsWith(delimiter.text) ? text.slice(0, -delimiter.text.length) : text;
    default: {
      const last = matchesOf(text, delimiter).at(-1);
      return last?.end === text.length ? text.slice(0, last.start) : text;
    }
  }
}

/** White space as Unicode defines it. `trimEnd` differs: it keeps U+0085 and removes U+FEFF. */
export function trimTrailingSpace(text: string): string {
  let end = text.length;
  while (end > 0 && /[^\S\ufeff]|\x85/.test(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** The value of a template for one record. Trimming the whole is left to the caller, as each option has its own way. */
export function applyTemplate(
  template: FieldTemplate,
  fields: readonly string[],
  delimiter: Delimiter,
  ordinal: number,
): string {
  if (template.kind === 'list') return selectFields(fields, template.ranges);
  const valueOf = (part: FieldTemplatePart) => {
    if (part.type === 'text') return part.text;
    return part.type === 'ordinal' ? String(ordinal) : trimDelimiter(selectFields(fields, part.ranges), delimiter);
  };
  return template.parts.map(valueOf).join('');
}
