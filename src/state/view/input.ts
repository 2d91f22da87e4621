import {shownQuery} from '../../layout/query.js';
import {infoText, looksHeld} from '../info.js';
import type {State} from '../state.js';

export const promptView = (state: State, drawsCursor: boolean) => ({
  label: state.options.prompt,
  query: shownQuery(state),
  cursor: drawsCursor && !looksHeld(state) ? state.editor.cursor - state.editor.offset : undefined,
  ghost: state.options.ghost,
  isDisabled: state.options.disabled,
  isHeld: looksHeld(state),
});

export function infoView(state: State) {
  const {info, infoCommand} = state.options;
  return {
    ...info,
    text: infoCommand === '' ? infoText(state) : state.info.output,
    isStyled: infoCommand !== '',
    isLoading: state.source.reading,
    hasSeparator: state.layout.hasSeparator,
  };
}
