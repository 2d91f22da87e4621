import {contains, type Point} from '../../base/geometry.js';
import type {MouseInput} from '../../grammar/input.js';
import {promptRow} from '../../layout/input-rows.js';
import {indexAtColumn} from '../../layout/query.js';
import {scrollbar, visibleItems} from '../../layout/scroll.js';
import {offsetForThumbAt} from '../../layout/thumb.js';
import {accept} from '../actions/exit.js';
import {actionTasks, boundTo, cancelJump, doNext, isHeld, queueChain} from '../agenda.js';
import {edit, queryView} from '../editor.js';
import {layoutOf} from '../layout.js';
import {listView} from '../list/pointer.js';
import {onOverlayKey} from '../overlay/keys.js';
import {onPreviewMouse} from '../preview/mouse.js';
import type {Mouse, State} from '../state.js';
import {withChain, withList, withScreen, type Change} from '../step.js';
import {clickAt} from './clicks.js';

const withMouse = (state: State, changed: Partial<Mouse>): State =>
  withScreen(state, {mouse: {...state.screen.mouse, ...changed}});

export function onMouse(before: State, input: MouseInput): Change {
  if (before.overlay !== undefined) return onOverlayKey(before, before.overlay, {type: 'key', key: input.gesture});
  if (isHeld(before)) return before;
  const state = withChain(before, {
    lastKey: {name: input.gesture === 'double-click' ? input.gesture : '', text: undefined},
  });
  if (state.list.jump !== 'off') return cancelJump(state);
  const inPreview = onPreviewMouse(state, input);
  if (inPreview !== undefined) return inPreview;
  switch (input.gesture) {
    case 'scroll-up':
    case 'scroll-down':
      return onWheel(state, input);
    case 'press':
      return onDrag(withMouse(state, {pressedAt: input, dragsScrollbar: isOnScrollbar(state, input)}), input);
    case 'drag':
      return onDrag(state, input);
    case 'release':
    case 'double-click':
      return onRelease(state, input);
  }
}

/** Runs what a mouse key is bound to, with the pointer on the item that it was meant for. */
function runMouseKey(state: State, key: string, position = state.list.position): State {
  return withList(queueChain(state, [...actionTasks(boundTo(state, key)), {kind: 'set-last-action', name: 'mouse'}]), {
    position,
  });
}

function onWheel(state: State, input: MouseInput): State {
  const {preview, content} = layoutOf(state);
  if (preview !== undefined && contains(preview.box, input)) {
    return contains(preview.text, input) ? runMouseKey(state, `preview-${input.gesture}`) : state;
  }
  return contains(content, input)
    ? runMouseKey(state, input.modified ? `shift-${input.gesture}` : input.gesture)
    : state;
}

/** How many of the list's rows come before a point, in the list's direction. */
function listRow(state: State, {y}: Point): number {
  const {list} = layoutOf(state);
  return state.options.layout === 'default' ? list.y + list.height - 1 - y : y - list.y;
}

function positionAt(state: State, point: Point): number | undefined {
  if (!contains(layoutOf(state).list, point)) return undefined;
  const row = listRow(state, point);
  return visibleItems(listView(state)).find(item => row < item.row + item.rows + item.gapRows)?.position;
}

function isOnScrollbar(state: State, point: Point): boolean {
  const {list} = layoutOf(state);
  return contains(list, point) && point.x === list.x + list.width - 1 && scrollbar(listView(state)) !== undefined;
}

/** Centres the thumb on the point. The pointer keeps its row. */
function dragScrollbar(state: State, point: Point): State {
  const view = listView(state);
  const {height} = layoutOf(state).list;
  const length = scrollbar(view)?.length ?? height;
  if (length >= height) return state;
  const track = {length, thumbTravel: height - length, contentTravel: Math.max(0, view.count - height)};
  const offset = offsetForThumbAt(listRow(state, point), track);
  return withList(queueChain(state, []), {offset, position: offset + state.list.position - state.list.offset});
}

function onDrag(state: State, input: MouseInput): State {
  if (state.screen.mouse.dragsScrollbar) return dragScrollbar(state, input);
  if (input.button === 'other') return state;
  const field = layoutOf(state).input;
  if (field !== undefined && contains(promptRow(field, state.options), input)) {
    return edit(state, {cursor: indexAtColumn(queryView(state), input.x - field.x)});
  }
  const position = positionAt(state, input);
  const key = `${input.modified ? 'shift-' : ''}${input.button}-click`;
  return position === undefined ? state : runMouseKey(state, key, position);
}

function onRelease(before: State, input: MouseInput): Change {
  const {pressedAt, dragsScrollbar, clicks} = before.screen.mouse;
  const state = withMouse(before, {pressedAt: undefined, dragsScrollbar: false});
  if (dragsScrollbar) return state;
  const position = positionAt(state, input);
  if (input.gesture === 'double-click' && position !== undefined) {
    const expected = state.options.expect.get('double-click');
    return expected === undefined
      ? runMouseKey(state, 'double-click', position)
      : accept(withList(state, {position}), expected);
  }
  const hit = pressedAt?.x === input.x && pressedAt.y === input.y ? clickAt(state, input) : undefined;
  if (hit === undefined) return state;
  const clicked = withMouse(state, {clicks: {...clicks, [hit.section]: hit.click}});
  return doNext(clicked, [{kind: 'event', name: `click-${hit.section}`}]);
}
