import {contains, type Point, type Rect} from '../../base/geometry.js';
import type {MouseInput} from '../../grammar/input.js';
import {listShape} from '../../layout/boxes.js';
import type {PreviewLayout} from '../../layout/preview/box.js';
import {offsetForBarAt} from '../../layout/preview/scroll.js';
import {hasSide, type Side} from '../../layout/shapes.js';
import {layoutOf} from '../layout.js';
import type {PreviewDrag, State} from '../state.js';
import {withPreview} from '../step.js';
import {scrollPreviewBy, scrollPreviewTo} from './scroll.js';
import {changeWindow, previewView} from './window.js';

const OPPOSITE = {left: 'right', right: 'left', top: 'bottom', bottom: 'top'} as const;

/** How far outside one side of a box a point lies: 0 on the box's own last cell, and less within. */
function distanceBeyond(side: Side, box: Rect, {x, y}: Point): number {
  if (side === 'left') return box.x - x;
  if (side === 'top') return box.y - y;
  return side === 'right' ? x - (box.x + box.width - 1) : y - (box.y + box.height - 1);
}

function edgeAt(state: State, {box, facing: side}: PreviewLayout, point: Point): PreviewDrag | undefined {
  const gap = distanceBeyond(side, box, point);
  const alongEdge = side === 'left' || side === 'right' ? {x: box.x, y: point.y} : {x: point.x, y: box.y};
  const isListBorder = gap === 1 && hasSide(listShape(state.options), OPPOSITE[side]);
  return contains(box, alongEdge) && (gap === 0 || isListBorder) ? {part: 'edge', gap} : undefined;
}

function partAt(state: State, areas: PreviewLayout, point: Point): PreviewDrag | undefined {
  const {text} = areas;
  const {fixed} = previewView(state);
  const track = {x: text.x + text.width, y: text.y + fixed, width: 1, height: text.height - fixed};
  if (contains(text, point)) return {part: 'text', y: point.y};
  return contains(track, point) ? {part: 'scrollbar'} : edgeAt(state, areas, point);
}

function moveEdge(state: State, {box, text, facing: side}: PreviewLayout, point: Point, gap: number): State {
  const before = side === 'left' || side === 'right' ? text.width : text.height;
  const after = Math.max(1, before + distanceBeyond(side, box, point) - gap);
  return after === before ? state : changeWindow(state, {size: {amount: after, isPercent: false}});
}

function dragTo(state: State, drag: PreviewDrag, areas: PreviewLayout, point: Point): State {
  switch (drag.part) {
    case 'text':
      return withPreview(scrollPreviewBy(state, drag.y - point.y), {drag: {...drag, y: point.y}});
    case 'scrollbar': {
      const offset = offsetForBarAt(point.y - areas.text.y, previewView(state));
      return offset === undefined ? state : scrollPreviewTo(state, offset);
    }
    case 'edge':
      return moveEdge(state, areas, point, drag.gap);
  }
}

/** Pressing and dragging in the window. Undefined if the gesture is not the window's. */
export function onPreviewMouse(state: State, input: MouseInput): State | undefined {
  const {gesture} = input;
  const areas = layoutOf(state).preview;
  if (gesture === 'release' || gesture === 'double-click') {
    return state.preview.drag && withPreview(state, {drag: undefined});
  }
  if (areas === undefined || (gesture !== 'press' && gesture !== 'drag')) return undefined;
  const drag = gesture === 'press' ? partAt(state, areas, input) : state.preview.drag;
  return drag && dragTo(withPreview(state, {drag}), drag, areas, input);
}
