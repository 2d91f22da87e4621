import {shownQuery} from '../../layout/query.js';
import {split} from '../../layout/rects.js';
import {BOLD, paint, RED} from '../../text/paint.js';
import {queryView} from '../editor.js';
import {infoInWords, infoText, looksHeld} from '../info.js';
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
  const {accessible, info, infoCommand} = state.options;
  const text = infoCommand === '' ? (accessible ? infoInWords : infoText)(state) : state.screen.info.output;
  // In the style of the counts, a refusal is easily missed.
  const isComplaint = infoCommand === '' && state.screen.complaint !== undefined;
  return {
    ...info,
    text: isComplaint ? paint(`${BOLD};${RED}`, text) : text,
    isStyled: infoCommand !== '' || isComplaint,
    isLoading: state.search.source.reading,
    hasSeparator: layoutOf(state).hasSeparator,
  };
}

/** A problem that the info would report, where no info is shown. It then covers the last row of the list. */
export function noticeOf(state: State) {
  const {input, list} = layoutOf(state);
  const problem = state.screen.complaint ?? state.search.source.trouble;
  if (problem === undefined || (input !== undefined && state.options.info.style !== 'hidden')) return undefined;
  return {text: `[${problem}]`, rect: split(list, state.options.layout === 'default' ? 'top' : 'bottom', 1)[0]};
}
