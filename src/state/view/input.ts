import {shownQuery} from '../../layout/query.js';
import {queryView} from '../editor.js';
import {infoText, looksHeld} from '../info.js';
import {layoutOf} from '../layout.js';
import type {State} from '../state.js';

export const promptView = (state: State, drawsCursor: boolean) => ({
  label: state.options.prompt,
  query: shownQuery(queryView(state)),
  cursor: drawsCursor && !looksHeld(state) ? state.editor.cursor - state.editor.offset : undefined,
  ghost: state.options.ghost,
  isDisabled: state.options.disabled,
  isHeld: looksHeld(state),
});

export function infoView(state: State) {
  const {info, infoCommand} = state.options;
  return {
    ...info,
    text: infoCommand === '' ? infoText(state) : state.screen.info.output,
    isStyled: infoCommand !== '',
    isLoading: state.search.source.reading,
    hasSeparator: layoutOf(state).hasSeparator,
  };
}
