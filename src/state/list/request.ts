import {haveSameMembers} from '../../base/same.js';
import type {Options} from '../../options/options.js';
import type {SearchRequest} from '../../search/types.js';
import type {State} from '../state.js';
import {withDue} from '../step.js';

export function requestFor(options: Options, query: string, excluded: SearchRequest['excluded']): SearchRequest {
  const {regex, sort, nth, withNth, headerLines, typos} = options;
  return {query, regex, sort, nth, withNth, headerLines, typos, excluded};
}

/** While the search is disabled, the last query stays in force. A list that was made from the query is not filtered. */
function searchedQuery({options, editor, search}: State): string {
  if (search.override !== undefined) return search.override;
  if (search.listsByQuery) return '';
  return options.disabled ? search.request.query : editor.text;
}

/** What the state asks to be searched. */
export const requestOf = (state: State): SearchRequest =>
  requestFor(state.options, searchedQuery(state), state.search.excluded);

export const needsSearch = (state: State): boolean =>
  state.chain.due.search || !haveSameMembers(requestOf(state), state.search.request);

/** Asks for a search even if it is the same as the last, so that `result` fires again. */
export const searchAgain = (state: State): State => withDue(state, {search: true});

/** Whether the result is final: it is for the latest request, and the input has ended. */
export const isAnswered = ({search: {source, result, request}}: State): boolean =>
  !source.reading && result.request === request;
