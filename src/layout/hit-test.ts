import {contains, type Point, type Rect} from '../grammar/geometry.js';
import type {Options} from '../options/options.js';
import {listShape} from './boxes.js';
import {promptRow} from './input-rows.js';
import type {Layout} from './layout.js';
import {previewShape} from './preview-box.js';
import {split} from './rects.js';
import {hasSide, type Side} from './shapes.js';

/** Rows and columns count from 0 within the thing that was hit. */
export type Region =
  /** `row` counts in the list's direction. The scrollbar has the list's last column. */
  | {readonly kind: 'list' | 'scrollbar'; readonly row: number}
  | {readonly kind: 'prompt'; readonly column: number}
  | {readonly kind: 'header' | 'headerLines' | 'footer'; readonly row: number; readonly column: number}
  | {readonly kind: 'preview' | 'preview-scrollbar'; readonly row: number}
  | {readonly kind: 'preview-edge'};

const OPPOSITE = {top: 'bottom', bottom: 'top', left: 'right', right: 'left'} as const;

const edgeOf = (rect: Rect, side: Side): Rect => split(rect, side, 1)[0];

/** The row of the list at a screen row, counted in the list's direction. It may lie outside the list. */
export const listRowAt = ({list}: Layout, {layout}: Options, y: number): number =>
  layout === 'default' ? list.y + list.height - 1 - y : y - list.y;

/** Whether the wheel scrolls the list here: over the items, and over the input and header that share their box. */
export const isOverList = ({panels, list}: Layout, point: Point): boolean =>
  panels.some(
    ({role, section, inner}) =>
      role === 'list' && section !== undefined && contains({...list, y: inner.y, height: inner.height}, point),
  );

export function regionAt(layout: Layout, options: Options, point: Point): Region | undefined {
  if (isOnPreviewEdge(layout, options, point)) return {kind: 'preview-edge'};
  const panel = layout.panels.find(({inner}) => contains(inner, point));
  if (panel?.section === undefined) return undefined;
  const {section, inner} = panel;
  const row = point.y - inner.y;
  const column = point.x - inner.x;
  switch (section) {
    case 'list':
      return {kind: column === inner.width - 1 ? 'scrollbar' : 'list', row: listRowAt(layout, options, point.y)};
    case 'input':
      return contains(promptRow(inner, options), point) ? {kind: 'prompt', column} : undefined;
    case 'preview':
      return {kind: point.x === layout.preview?.scrollbar ? 'preview-scrollbar' : 'preview', row};
    default:
      return {kind: section, row, column};
  }
}

/** The window's line that faces the list, and the list's line that faces the window, can both be dragged. */
function isOnPreviewEdge({preview, panels}: Layout, options: Options, point: Point): boolean {
  if (preview === undefined) return false;
  const {window, box, facing} = preview;
  if (hasSide(previewShape(window, options), facing) && contains(edgeOf(box, facing), point)) return true;
  const side = OPPOSITE[facing];
  const list = panels.find(({section}) => section === 'list');
  const isRuled = side === 'left' || side === 'right' || list?.[side] !== undefined;
  return list !== undefined && isRuled && hasSide(listShape(options), side) && contains(edgeOf(list.box, side), point);
}
