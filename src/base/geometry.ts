/** Cells count from 0, from the finder's top left corner. */
export type Point = {readonly x: number; readonly y: number};
export type Size = {readonly width: number; readonly height: number};
export type Rect = Point & Size;

export const contains = (rect: Rect, {x, y}: Point): boolean =>
  x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;

/** Where the bounds cross, as they do for an empty list, the lower one wins. */
export const clamp = (value: number, lowest: number, highest: number): number =>
  Math.max(lowest, Math.min(value, highest));
