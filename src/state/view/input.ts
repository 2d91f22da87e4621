import type {Point} from '../../grammar/geometry.js';
import {promptRow} from '../../layout/input-rows.js';
import {cursorColumn, shownQuery} from '../../layout/query.js';
import {infoText, looksHeld} from '../info.js';
import type {State} from '../state.js';

export type InputView = {
  /** The part of the query that is in view. */
  readonly query: string;
  readonly isHeld: boolean;
  readonly info: string;
  readonly isReading: boolean;
};

export const inputView = (state: State): InputView => ({
  query: shownQuery(state),
  isHeld: looksHeld(state),
  info: state.options.infoCommand === '' ? infoText(state) : state.info.output,
  isReading: state.source.reading,
});

/** Where the terminal's cursor rests, unless it is hidden. */
export function cursorOf(state: State): Point | undefined {
  const {input} = state.layout;
  if (input === undefined || input.height === 0 || looksHeld(state)) return undefined;
  const {x, y, width} = promptRow(input, state.options);
  return {x: x + Math.min(cursorColumn(state), Math.max(0, width - 1)), y};
}
