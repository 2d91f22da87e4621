import {clamp, type Rect, type Size} from '../../base/geometry.js';
import {isBeside, type PreviewWindow} from '../../grammar/preview-window.js';
import type {Options} from '../../options/options.js';
import {farEnd, inputRows, listShape} from '../boxes.js';
import {cellsOf, shrink} from '../rects.js';
import {borderInsets, hasSide, sectionInsets, shapeOf, type Insets, type Shape, type Side} from '../shapes.js';

/** The least room for the list and the input together. */
export const leastContent = (options: Options): Size => ({width: 4, height: 1 + inputRows(options)});

export type PreviewLayout = {
  readonly box: Rect;
  readonly text: Rect;
  /** The column of the scrollbar, which is right after the text, if there is one. */
  readonly scrollbar: number | undefined;
  /** The side of the box that faces the list. */
  readonly facing: Side;
};

function sideFacingList({position}: PreviewWindow, options: Options): Side {
  if (position === 'next') return farEnd(options);
  return ({up: 'bottom', down: 'top', left: 'right', right: 'left'} as const)[position];
}

export const previewShape = (window: PreviewWindow, options: Options): Shape =>
  shapeOf(window.border, sideFacingList(window, options));

/** What lies between the window's edges and its text. */
function insetsOf(window: PreviewWindow, options: Options): Insets {
  const insets = borderInsets(previewShape(window, options), options);
  return {...insets, right: insets.right || (options.scrollbar === '' ? 0 : 1)};
}

/** The size of a window that shows one cell of text. */
export function leastPreview(window: PreviewWindow, options: Options): Size {
  const {top, right, bottom, left} = insetsOf(window, options);
  return {width: 1 + left + right, height: 1 + top + bottom};
}

/** The window's outer width beside the list, or its outer height above or below it. */
export function previewThickness(window: PreviewWindow, content: Size, options: Options): number {
  const axis = isBeside(window) ? 'width' : 'height';
  const least = leastPreview(window, options)[axis];
  const {left, right} = sectionInsets(listShape(options), options);
  const most = content[axis] - leastContent(options)[axis] - (isBeside(window) ? left + right : 0);
  return clamp(cellsOf(window.size, content[axis]) + (window.size.isPercent ? 0 : least - 1), least, most);
}

/** The options that apply at this size: the window's own, or those of its alternative. */
export function windowInForce(window: PreviewWindow, content: Size, options: Options): PreviewWindow {
  const {alternative, size} = window;
  if (alternative === undefined || size.amount === 0) return window;
  return previewThickness(window, content, options) < alternative.threshold ? alternative.window : window;
}

export const takesRoom = ({hidden, size}: PreviewWindow): boolean => !hidden && size.amount > 0;

export function previewLayout(window: PreviewWindow, box: Rect, options: Options): PreviewLayout {
  const text = shrink(box, insetsOf(window, options));
  const hasRoom = text.x + text.width < box.x + box.width - Number(hasSide(previewShape(window, options), 'right'));
  return {
    box,
    text,
    scrollbar: options.scrollbar !== '' && hasRoom ? text.x + text.width : undefined,
    facing: sideFacingList(window, options),
  };
}
