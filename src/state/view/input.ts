import {shownQuery} from '../../layout/query.js';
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
