import {haveSameMembers} from '../../base/same.js';
import type {Options} from '../../options/options.js';
import type {SearchRequest} from '../../search/types.js';
import type {State} from '../state.js';
import {withDue, withSearch} from '../step.js';

export function requestFor(options: Options, query: string, excluded: SearchRequest['excluded']): SearchRequest {
  const {sort, nth, withNth, headerLines, typos} = options;
  return {query, sort, nth, withNth, headerLines, typos, excluded};
}

/** What the state asks to be searched. While the search is disabled, the last query stays in force. */
export const requestOf = ({options, editor, search}: State): SearchRequest =>
  requestFor(options, search.override ?? (options.disabled ? search.request.query : editor.text), search.excluded);

export const needsSearch = (state: State): boolean =>
  state.chain.due.search || !haveSameMembers(requestOf(state), state.search.request);

/** Asks for a search even if it is the same as the last, so that `result` fires again. */
export const searchAgain = (state: State): State => withDue(state, {search: true});

/** The query that a disabled search left in force does not filter the next input. */
export const forgetDisabledQuery = (state: State): State =>
  state.options.disabled && state.search.request.query !== ''
    ? searchAgain(withSearch(state, {request: {...state.search.request, query: ''}}))
    : state;

/** Whether the result answers the last request over the whole of the last input. */
export const isAnswered = ({search: {source, result, request}}: State): boolean =>
  !source.reading && result.request === request;
