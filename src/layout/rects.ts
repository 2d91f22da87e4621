import type {Rect} from '../base/geometry.js';
import type {Extent} from '../grammar/numbers.js';
import type {Insets, Side} from './shapes.js';

export const cellsOf = ({amount, isPercent}: Extent, whole: number): number =>
  isPercent ? Math.floor((amount * whole) / 100) : amount;

/** What is left inside the insets. It may be empty, but never lies outside the rectangle. */
export const shrink = ({x, y, width, height}: Rect, {top, right, bottom, left}: Insets): Rect => ({
  x: x + Math.min(left, width),
  y: y + Math.min(top, height),
  width: Math.max(0, width - left - right),
  height: Math.max(0, height - top - bottom),
});

export const widen = (rect: Rect, columns: number): Rect => ({...rect, width: rect.width + columns});

/** Cuts a strip off one side, and gives that strip and the rest. */
export function split(rect: Rect, side: Side, thickness: number): [strip: Rect, rest: Rect] {
  const isAcross = side === 'top' || side === 'bottom';
  const whole = isAcross ? rect.height : rect.width;
  const taken = Math.min(thickness, whole);
  const stretch = (from: number, length: number): Rect =>
    isAcross ? {...rect, y: rect.y + from, height: length} : {...rect, x: rect.x + from, width: length};
  return side === 'top' || side === 'left'
    ? [stretch(0, taken), stretch(taken, whole - taken)]
    : [stretch(whole - taken, taken), stretch(0, whole - taken)];
}
