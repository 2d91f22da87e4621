import {haveSameMembers} from '../../base/same.js';
import type {SearchRequest} from '../../search/types.js';
import type {State} from '../state.js';

type Searchable = Pick<State, 'options' | 'editor' | 'searchOverride' | 'excluded'>;

/** What the state asks to be searched. While the search is disabled, the last query stays in force. */
export function requestOf({options, editor, searchOverride, excluded}: Searchable, lastQuery: string): SearchRequest {
  const {sort, nth, withNth, headerLines, typos} = options;
  const query = searchOverride ?? (options.disabled ? lastQuery : editor.text);
  return {query, sort, nth, withNth, headerLines, typos, excluded};
}

export const needsSearch = (state: State): boolean =>
  state.due.search || !haveSameMembers(requestOf(state, state.request.query), state.request);

/** Asks for a search even if it is the same as the last, so that `result` fires again. */
export const searchAgain = (state: State): State => ({...state, due: {...state.due, search: true}});

/** The query that a disabled search left in force does not filter the next input. */
export const forgetDisabledQuery = (state: State): State =>
  state.options.disabled && state.request.query !== ''
    ? searchAgain({...state, request: {...state.request, query: ''}})
    : state;

/** Whether the result answers the last request over the whole of the last input. */
export const isAnswered = ({source, result, request}: State): boolean => !source.reading && result.request === request;
