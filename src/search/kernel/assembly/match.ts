// What scoring a term leaves behind besides its score.
import {highlight} from './host';

export let matchStart: i32 = 0;
export let matchEnd: i32 = 0;
export let isHighlighting = false;

export function setSpan(start: i32, end: i32): void {
  matchStart = start;
  matchEnd = end;
}

export function setHighlighting(on: bool): void {
  isHighlighting = on;
}

export function mark(position: i32): void {
  if (isHighlighting) highlight(position);
}
