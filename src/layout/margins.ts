import type {Rect, Size} from '../base/geometry.js';
import {isBeside, type PreviewWindow} from '../grammar/preview-window.js';
import type {Options} from '../options/options.js';
import {leastContent, leastPreview} from './preview/box.js';
import {cellsOf, shrink} from './rects.js';
import {borderInsets, shapeOf, type Insets, type Shape, type Side} from './shapes.js';

/** What lies around the content: the box inside the margin, which holds the outer border and the padding. */
type OuterBoxes = {readonly box: Rect; readonly content: Rect};

export const isFullscreen = ({height}: Options): boolean =>
  height === undefined ||
  (height.amount === 0 && !height.isRemainder) ||
  (!height.fits && height.isPercent && height.amount === (height.isRemainder ? 0 : 100));

export const outerShape = (options: Options): Shape => shapeOf(options.border, isFullscreen(options) ? 'none' : 'top');

const axisOf = (side: Side) => (side === 'top' || side === 'bottom' ? 'height' : 'width');

const bySide = (thickness: (side: Side) => number): Insets => ({
  top: thickness('top'),
  right: thickness('right'),
  bottom: thickness('bottom'),
  left: thickness('left'),
});

function roomNeeded(options: Options, preview: PreviewWindow | undefined): Size {
  const list = leastContent(options);
  if (preview === undefined) return list;
  const {width, height} = leastPreview(preview, options);
  return isBeside(preview)
    ? {width: list.width + width, height: Math.max(list.height, height)}
    : {width: Math.max(list.width, width), height: list.height + height};
}

/** Margin and padding shrink in proportion where they would leave the content too little. The border never does. */
export function outerBoxes(options: Options, size: Size, preview?: PreviewWindow): OuterBoxes {
  const border = borderInsets(outerShape(options), options);
  const outer = bySide(side => cellsOf(options.margin[side], size[axisOf(side)]) + border[side]);
  const padding = bySide(side => cellsOf(options.padding[side], size[axisOf(side)]));
  const wanted = {
    width: outer.left + outer.right + padding.left + padding.right,
    height: outer.top + outer.bottom + padding.top + padding.bottom,
  };
  const needed = roomNeeded(options, preview);
  const fitted = (insets: Insets, side: Side) => {
    const axis = axisOf(side);
    const spare = Math.max(0, size[axis] - needed[axis]);
    return wanted[axis] <= spare ? insets[side] : Math.floor((insets[side] * spare) / wanted[axis]);
  };
  const margin = bySide(side => Math.max(0, fitted(outer, side) - border[side]));
  const box = shrink({x: 0, y: 0, ...size}, margin);
  const around = bySide(side => border[side] + fitted(padding, side));
  return {box, content: shrink(box, around)};
}
