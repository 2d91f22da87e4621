import type {BorderStyle} from '../grammar/borders.js';
import type {Options} from '../options/options.js';

/** A border style with `line` and `inline` resolved to a side. */
export type Shape = Exclude<BorderStyle, 'line' | 'inline'>;
export type Side = 'top' | 'right' | 'bottom' | 'left';
export type Insets = Readonly<Record<Side, number>>;

/** The style as a shape. A single line goes on `lineSide`. */
export const shapeOf = (style: BorderStyle, lineSide: Side | 'none'): Shape =>
  style === 'line' || style === 'inline' ? lineSide : style;

export function hasSide(shape: Shape, side: Side): boolean {
  switch (shape) {
    case 'none':
      return false;
    case 'horizontal':
      return side === 'top' || side === 'bottom';
    case 'vertical':
      return side === 'left' || side === 'right';
    case 'top':
    case 'right':
    case 'bottom':
    case 'left':
      return shape === side;
    default:
      return true;
  }
}

export const borderRows = (shape: Shape): number => Number(hasSide(shape, 'top')) + Number(hasSide(shape, 'bottom'));

type LineFormat = Pick<Options, 'ambidouble' | 'unicode'>;

/** The columns that a vertical line takes. */
const lineWidth = ({ambidouble, unicode}: LineFormat): number => (ambidouble && unicode ? 2 : 1);

/** What a border takes from its box. Each vertical line has a blank on its inner side. */
export function borderInsets(shape: Shape, options: LineFormat): Insets {
  const columns = (side: Side) => (hasSide(shape, side) ? lineWidth(options) + 1 : 0);
  const rows = (side: Side) => Number(hasSide(shape, side));
  return {top: rows('top'), right: columns('right'), bottom: rows('bottom'), left: columns('left')};
}

/** The same, but the blank before the right line belongs to the inside, where a scrollbar goes. */
export function sectionInsets(shape: Shape, options: LineFormat): Insets {
  const insets = borderInsets(shape, options);
  return {...insets, right: Math.max(0, insets.right - 1)};
}
