// A row of the screen is its pieces from left to right, none covering another.
import {toColumn} from '../sequences.js';
import {sliceLine, type StyledLine} from './lines.js';

export type PlacedLine = {readonly x: number; readonly line: StyledLine};

const endOf = ({x, line}: PlacedLine): number => x + line.width;

/** What lies of the piece between two columns: itself, a part, or nothing. */
export function between(piece: PlacedLine, from: number, to: number): PlacedLine | undefined {
  const start = Math.max(piece.x, from);
  const end = Math.min(endOf(piece), to);
  if (start >= end) return undefined;
  if (start === piece.x && end === endOf(piece)) return piece;
  return {x: start, line: sliceLine(piece.line, start - piece.x, end - piece.x)};
}

/** Puts a piece over a row. An old piece is sliced only if the new one covers a part of it. */
export function paste(row: PlacedLine[], piece: PlacedLine): void {
  let first = row.length;
  while (first > 0 && endOf(row[first - 1] ?? piece) > piece.x) first--;
  let last = first;
  while (last < row.length && (row[last] ?? piece).x < endOf(piece)) last++;
  if (first === last) {
    row.splice(first, 0, piece);
    return;
  }
  const covered = row.slice(first, last);
  const left = covered.flatMap(old => between(old, -Infinity, piece.x) ?? []);
  const right = covered.flatMap(old => between(old, endOf(piece), Infinity) ?? []);
  row.splice(first, covered.length, ...left, piece, ...right);
}

/**
 * Each piece is placed by its column. So a terminal that disagrees about an emoji's width shifts no border, and the
 * frame writer can tell the pieces apart.
 */
export const join = (row: readonly PlacedLine[]): string =>
  row.reduce((text, {x, line}) => (x === 0 ? line.text : text + toColumn(x) + line.text), '');
