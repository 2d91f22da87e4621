import type {Point} from '../../base/geometry.js';
import {promptRow} from '../../layout/input-rows.js';
import {confirmationBox, paletteOffset} from '../../layout/overlays.js';
import {cursorColumn} from '../../layout/query.js';
import {visibleItems} from '../../layout/scroll.js';
import {borderInsets} from '../../layout/shapes.js';
import {queryView} from '../editor.js';
import {looksHeld} from '../info.js';
import {layoutOf, screenSize} from '../layout.js';
import {listView} from '../list/pointer.js';
import {filterEntries, paletteEntries} from '../overlay/palette.js';
import type {State} from '../state.js';

function inQuery(state: State): Point | undefined {
  const {input} = layoutOf(state);
  if (input === undefined || input.height === 0) return undefined;
  const {x, y, width} = promptRow(input, state.options);
  return {x: x + Math.min(cursorColumn(queryView(state)), Math.max(0, width - 1)), y};
}

/** The start of the current item's text. */
function onCurrentItem(state: State): Point | undefined {
  const {list, columns} = layoutOf(state);
  const current = visibleItems(listView(state)).find(({position}) => position === state.list.position);
  if (current === undefined) return undefined;
  const row = state.options.layout === 'default' ? list.height - current.row - current.rows : current.row;
  return {x: list.x + Math.min(columns.pointer + columns.marker, Math.max(0, list.width - 1)), y: list.y + row};
}

/** The start of the question, or of the palette's current entry. */
function inOverlay(state: State, overlay: NonNullable<State['overlay']>): Point {
  const {options} = state;
  const size = screenSize(state);
  const {left, top, bottom} = borderInsets('rounded', options);
  if (overlay.kind === 'confirmation') {
    const {x, y} = confirmationBox(overlay.question, size, options).rect;
    return {x: x + left, y: y + top};
  }
  const {length} = filterEntries(paletteEntries(state), overlay.filter);
  const listTop = top + 1;
  if (length === 0) return {x: left, y: top};
  const offset = paletteOffset(overlay.position, length, size.height - listTop - bottom);
  const {pointer, marker} = layoutOf(state).columns;
  return {x: left + pointer + marker, y: listTop + overlay.position - offset};
}

/** Where the terminal's cursor rests, unless it is hidden. A screen reader speaks the row that it is on. */
export function cursorOf(state: State): Point | undefined {
  const {options, overlay} = state;
  if (!options.accessible) return looksHeld(state) || overlay !== undefined ? undefined : inQuery(state);
  return overlay === undefined ? (onCurrentItem(state) ?? inQuery(state)) : inOverlay(state, overlay);
}
