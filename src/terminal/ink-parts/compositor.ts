// Replaces Ink's `output.js`, which spends four fifths of a frame on splitting text into cells and joining them again.
// This one joins whole strings, and only for the rows that differ from the previous frame.
import type {Size} from '../../base/geometry.js';
import {haveSameMembers} from '../../base/same.js';
import {toColumn} from '../sequences.js';
import {measureText, sliceLine, type StyledLine} from './text.js';

type Transformer = (line: string, index: number) => string;
type Clip = Readonly<Partial<Record<'x1' | 'x2' | 'y1' | 'y2', number>>>;

/** One text of a frame. It covers those that were written before it. */
type Layer = {
  readonly place: Readonly<Record<'x' | 'y' | keyof Clip, number>>;
  readonly text: string;
  readonly transformers: readonly Transformer[];
  readonly lines: readonly StyledLine[];
};

/** The previous frame. It is only a cache, so it does no harm if it came from another finder. */
let before: {readonly layers: readonly Layer[]; readonly rows: readonly string[]} = {layers: [], rows: []};

/** A row of the screen is such pieces from left to right, none covering another. */
type Piece = {readonly x: number; readonly line: StyledLine};

const endOf = ({x, line}: Piece): number => x + line.width;

/** What lies of the piece between two columns: itself, a part, or nothing. */
function between(piece: Piece, from: number, to: number): Piece | undefined {
  const start = Math.max(piece.x, from);
  const end = Math.min(endOf(piece), to);
  if (start >= end) return undefined;
  if (start === piece.x && end === endOf(piece)) return piece;
  return {x: start, line: sliceLine(piece.line, start - piece.x, end - piece.x)};
}

/** Puts a piece over a row. An old piece is sliced only if the new one covers a part of it. */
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
  const left = covered.flatMap(old => between(old, -Infinity, piece.x) ?? []);
  const right = covered.flatMap(old => between(old, endOf(piece), Infinity) ?? []);
  row.splice(first, covered.length, ...left, piece, ...right);
}

/**
 * Each piece is placed by its column. So a terminal that disagrees about an emoji's width shifts no border, and the
 * frame writer can tell the pieces apart.
 */
const join = (row: readonly Piece[]): string =>
  row.reduce((text, {x, line}) => (x === 0 ? line.text : text + toColumn(x) + line.text), '');

function linesOf(text: string, transformers: readonly Transformer[]): StyledLine[] {
  return measureText(text).lines.map((line, index) => {
    let styled = line.text;
    for (const transform of transformers) styled = transform(styled, index);
    return styled === line.text ? line : (measureText(styled).lines[0] ?? line);
  });
}

function composeRow(layers: readonly Layer[], y: number): string {
  const row: Piece[] = [];
  for (const {place, lines} of layers) {
    const line = y >= place.y && y >= place.y1 && y < place.y2 ? lines[y - place.y] : undefined;
    const piece = line && between({x: place.x, line}, place.x1, place.x2);
    if (piece !== undefined) paste(row, piece);
  }
  return join(row);
}

/** Invalidates the cached rows in which two layers may look different. */
function invalidateRows(rows: (string | undefined)[], old: Layer | undefined, layer: Layer | undefined): void {
  if (old === layer) return;
  if (old !== undefined && layer !== undefined && haveSameMembers(old.place, layer.place)) {
    for (let index = Math.max(old.lines.length, layer.lines.length) - 1; index >= 0; index--) {
      if (old.lines[index] !== layer.lines[index]) rows[layer.place.y + index] = undefined;
    }
    return;
  }
  for (const moved of [old, layer]) moved?.lines.forEach((_, index) => (rows[moved.place.y + index] = undefined));
}

export default class Compositor {
  readonly #height: number;
  readonly #layers: Layer[] = [];
  readonly #clips: Clip[] = [];

  constructor({height}: Size) {
    this.#height = height;
  }

  write(x: number, y: number, text: string, {transformers}: Pick<Layer, 'transformers'>): void {
    const {x1 = 0, x2 = Infinity, y1 = 0, y2 = Infinity} = this.#clips.at(-1) ?? {};
    const place = {x, y, x1, x2, y1, y2};
    const old = before.layers[this.#layers.length];
    const isSame =
      old?.text === text &&
      old.transformers.length === transformers.length &&
      haveSameMembers(transformers, old.transformers) &&
      haveSameMembers(place, old.place);
    this.#layers.push(isSame ? old : {place, text, transformers, lines: linesOf(text, transformers)});
  }

  clip(clip: Clip): void {
    this.#clips.push(clip);
  }

  unclip(): void {
    this.#clips.pop();
  }

  get(): {output: string; height: number} {
    const layers = this.#layers;
    const kept: (string | undefined)[] = [...before.rows];
    for (let index = 0; index < Math.max(layers.length, before.layers.length); index++) {
      invalidateRows(kept, before.layers[index], layers[index]);
    }
    const rows: string[] = [];
    for (let y = 0; y < this.#height; y++) rows.push(kept[y] ?? composeRow(layers, y));
    before = {layers, rows};
    return {output: rows.join('\n'), height: rows.length};
  }
}
