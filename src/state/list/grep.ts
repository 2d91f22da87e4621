import {commandFor} from '../command.js';
import type {State} from '../state.js';
import {withDue, withList} from '../step.js';

/** What `--grep` searches for. While its results are filtered fuzzily, that query has been put aside. */
export const grepQuery = ({search, editor}: State): string => (search.listsByQuery ? editor.text : editor.spare);

/** A refreshed list replaces the old one only when it is whole, so that the pointer can stay where it is. */
export function grepAgain(state: State, {isRefresh} = {isRefresh: false}): State {
  const command = {...commandFor(state, ''), query: grepQuery(state)};
  return withDue(isRefresh ? state : withList(state, {position: 0}), {
    reload: {from: 'query', command, sync: isRefresh},
  });
}
