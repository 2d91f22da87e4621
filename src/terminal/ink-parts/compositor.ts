// Stands in for Ink's `output.js`, which spends four fifths of a frame on taking every cell apart and putting it
// together again. This one joins whole strings, and looks inside one only where another covers a part of it.
import type {Size} from '../../base/geometry.js';
import {toColumn} from '../sequences.js';
import {blockOf, sliceLine, type Line} from './lines.js';

type Transformer = (line: string, index: number) => string;
type Clip = Readonly<Partial<Record<'x1' | 'x2' | 'y1' | 'y2', number>>>;
type Piece = {readonly x: number; readonly line: Line};

const endOf = ({x, line}: Piece): number => x + line.width;

/** What lies of the piece between two columns: itself, a part, or nothing. */
function between(piece: Piece, from: number, to: number): Piece[] {
  const [start, end] = [Math.max(piece.x, from), Math.min(endOf(piece), to)];
  if (start >= end) return [];
  if (start === piece.x && end === endOf(piece)) return [piece];
  return [{x: start, line: sliceLine(piece.line, start - piece.x, end - piece.x)}];
}

/** A row is its pieces from left to right, none covering another. */
function paste(row: Piece[], piece: Piece): void {
  let first = row.length;
  while (first > 0 && endOf(row[first - 1] ?? piece) > piece.x) first--;
  let last = first;
  while (last < row.length && (row[last] ?? piece).x < endOf(piece)) last++;
  if (first === last) {
    row.splice(first, 0, piece);
    return;
  }
  const covered = row.slice(first, last);
  const left = covered.flatMap(old => between(old, -Infinity, piece.x));
  const right = covered.flatMap(old => between(old, endOf(piece), Infinity));
  row.splice(first, covered.length, ...left, piece, ...right);
}

/**
 * Each piece is placed by its column. So a terminal that disagrees about an emoji's width shifts no border, and the
 * frame writer can tell the pieces apart.
 */
const join = (row: readonly Piece[]): string =>
  row.reduce((text, {x, line}) => (x === 0 ? line.text : text + toColumn(x) + line.text), '');

export default class Compositor {
  readonly #rows: Piece[][];
  readonly #clips: Clip[] = [];

  constructor({height}: Size) {
    this.#rows = Array.from({length: height}, () => []);
  }

  write(x: number, y: number, text: string, {transformers}: {readonly transformers: readonly Transformer[]}): void {
    const {x1 = 0, x2 = Infinity, y1 = 0, y2 = Infinity} = this.#clips.at(-1) ?? {};
    blockOf(text).lines.forEach((written, index) => {
      const row = this.#rows[y + index];
      if (row === undefined || y + index < y1 || y + index >= y2) return;
      const styled = transformers.reduce((result, transform) => transform(result, index), written.text);
      const line = styled === written.text ? written : (blockOf(styled).lines[0] ?? written);
      for (const piece of between({x, line}, x1, x2)) paste(row, piece);
    });
  }

  clip(clip: Clip): void {
    this.#clips.push(clip);
  }

  unclip(): void {
    this.#clips.pop();
  }

  get(): {output: string; height: number} {
    return {output: this.#rows.map(join).join('\n'), height: this.#rows.length};
  }
}
