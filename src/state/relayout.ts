import {haveSameMembers} from '../base/same.js';
import {computeLayout} from '../layout/layout.js';
import {hasPreview} from './preview/preview.js';
import type {State} from './state.js';

/** Computes the layout anew if anything that it follows from has changed. Otherwise components can skip their work. */
export function relayout(state: State): State {
  const {options, terminal, headerHidden, fittedItems} = state;
  const input = {
    options,
    initialOptions: state.initial.options,
    terminal,
    headerHidden,
    fittedItems,
    hasPreview: hasPreview(state),
  };
  if (haveSameMembers(input, state.layoutInput)) return state;
  return {...state, layoutInput: input, layout: computeLayout(input)};
}
