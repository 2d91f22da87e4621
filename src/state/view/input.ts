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

const problemOf = ({screen, search}: State) => screen.error ?? search.source.error;

/** In the colour of the counts, a refusal or a bad expression is easily missed. */
function withProblemInRed(text: string, problem: string | undefined): string {
  if (problem === undefined) return text;
  const start = Math.max(0, text.lastIndexOf(`[${problem}]`));
  return paint('', text.slice(0, start)) + paint(`${BOLD};${RED}`, text.slice(start));
}

export function infoView(state: State) {
  const {accessible, info, infoCommand} = state.options;
  const own = (accessible ? infoInWords : infoText)(state);
  const problem = problemOf(state);
  return {
    ...info,
    text: infoCommand === '' ? withProblemInRed(own, problem) : state.screen.info.output,
    isStyled: infoCommand !== '' || problem !== undefined,
    isLoading: state.search.source.reading,
    hasSeparator: layoutOf(state).hasSeparator,
  };
}

/** A problem that the info would report, where no info is shown. It then covers the last row of the list. */
export function noticeOf(state: State) {
  const {input, list} = layoutOf(state);
  const problem = problemOf(state);
  if (problem === undefined || (input !== undefined && state.options.info.style !== 'hidden')) return undefined;
  return {text: `[${problem}]`, rect: split(list, state.options.layout === 'default' ? 'top' : 'bottom', 1)[0]};
}
