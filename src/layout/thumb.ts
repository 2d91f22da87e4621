// What the scrollbars of the list and of the preview have in common.
import {clamp} from '../base/geometry.js';
import type {Span, StyledText} from '../text/style.js';

/** Counted in rows from the start of the track. */
export type Thumb = {readonly start: number; readonly length: number};

/** How long the thumb is, and how far it and the content can move. */
export type Track = {readonly length: number; readonly thumbTravel: number; readonly contentTravel: number};

export const NO_THUMB: Thumb = {start: 0, length: 0};

export const thumbLength = (height: number, totalRows: number): number =>
  Math.max(1, Math.floor((height * height) / totalRows));

/** How far the content is scrolled when the middle of the thumb is dragged to a row. */
export function offsetForThumbAt(row: number, {length, thumbTravel, contentTravel}: Track): number {
  const start = clamp(row - Math.floor(length / 2), 0, thumbTravel);
  return Math.ceil((start * contentTravel) / thumbTravel);
}

/** The rows of the track, from its top to the end of the thumb. */
export const drawThumb = ({start, length}: Thumb, sign: Span): StyledText[] =>
  Array.from({length: length === 0 ? 0 : start + length}, (_, row) => (row < start ? [] : [sign]));
