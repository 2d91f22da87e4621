import type {Point} from '../../base/geometry.js';
import {promptRow} from '../../layout/input-rows.js';
import {cursorColumn} from '../../layout/query.js';
import {queryView} from '../editor.js';
import {looksHeld} from '../info.js';
import {layoutOf} from '../layout.js';
import type {State} from '../state.js';

/** Where the terminal's cursor rests, unless it is hidden. */
export function cursorOf(state: State): Point | undefined {
  const {input} = layoutOf(state);
  if (input === undefined || input.height === 0 || looksHeld(state) || state.overlay !== undefined) return undefined;
  const {x, y, width} = promptRow(input, state.options);
  return {x: x + Math.min(cursorColumn(queryView(state)), Math.max(0, width - 1)), y};
}
