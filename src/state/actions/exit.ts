import {UserError} from '../../base/user-error.js';
import {parseInteger} from '../../grammar/numbers.js';
import type {Ending} from '../effects.js';
import {chosenItems, currentItem, listOf, totalCount} from '../list/list.js';
import {closePreview} from '../preview/preview.js';
import type {State} from '../state.js';
import {emit, showError, withChain, withList, withOptions, type Change, type Step} from '../step.js';
import {action, actionWith, barrier, ignoresList, type ActionGroup} from './define.js';

const HIGHEST_STATUS = 255;

export function end(state: State, ending: Ending): Step {
  if (state.host.validates && 'chosen' in ending) {
    return emit(withChain(state, {agenda: [], parked: 'function'}), {type: 'validate', ending});
  }
  return emit(withChain({...state, phase: 'ended'}, {agenda: []}), {type: 'end', ending});
}

/** Shows why a choice was refused. `--select-1` and `--exit-0` are turned off, or they would make it again. */
export const refuse = (state: State, reason: string): State =>
  showError(withOptions(state, {select1: false, exit0: false}), reason);

export const abort = (state: State): Step => end(state, {kind: 'abort', query: state.editor.text});

/** The ending that prints these items, after whatever else was asked for. */
export const acceptanceOf = ({editor, chain: {printed}, search: {result}}: State, chosen: readonly number[]) =>
  ({kind: 'accept', query: editor.text, key: '', printed, chosen, items: result.items}) satisfies Ending;

export const accept = (state: State, key = ''): Step => end(state, {...acceptanceOf(state, chosenItems(state)), key});

function acceptSelection(state: State, least: string): Change {
  if (state.list.selection.size < Number(least)) return showError(state, `Choose at least ${least}`);
  const inInputOrder = [...state.list.selection.inOrder().toSorted()];
  return end(state, {...acceptanceOf(state, inInputOrder), kind: 'selection'});
}

function checkStatus(text: string): void {
  if (text !== '{n}' && parseInteger(text, 0) > HIGHEST_STATUS) {
    throw new UserError(`a status is at most ${HIGHEST_STATUS}`);
  }
}

function exit(state: State, text: string): Change {
  const item = currentItem(state);
  const status = text === '{n}' ? item : Number(text);
  // A status above 255 would wrap round, and might read as success.
  if (status === undefined || !(status >= 0 && status <= HIGHEST_STATUS)) return state;
  return end(state, {...acceptanceOf(state, item === undefined ? [] : [item]), status});
}

const printQuery = (state: State) => end(state, {kind: 'print-query', query: state.editor.text});

/** While `wait` or a tracked reload blocks actions, aborting only ends that wait. */
export const releaseHold = (state: State): State =>
  withList(withChain(state, {waiting: undefined}), {seeking: undefined});

const hasChoice = (state: State) => state.list.selection.size > 0 || listOf(state).count > 0;
const inputWasEmpty = (state: State) => !state.search.source.reading && totalCount(state) === 0;

export const exitActions: ActionGroup = {
  accept: action('Print the choice and exit', state => accept(state), barrier),
  'accept-non-empty': action(
    'Accept, unless there is nothing to print',
    state => (hasChoice(state) || inputWasEmpty(state) ? accept(state) : state),
    barrier,
  ),
  'accept-or-print-query': action(
    'Accept, or print the query if nothing matches',
    state => (hasChoice(state) ? accept(state) : printQuery(state)),
    barrier,
  ),
  'accept-selection': actionWith(
    'Print only the selected items, in input order, and exit with status 0. With a number, refuse while fewer are selected',
    acceptSelection,
    {...barrier, argument: 'optional', check: parseInteger},
  ),
  exit: actionWith(
    "Print nothing, and exit with this status. With {n}, the status is the current item's number",
    exit,
    {
      ...barrier,
      check: checkStatus,
    },
  ),
  'print-query': action('Print only the query and exit', printQuery, barrier),
  print: actionWith(
    'Add a line to what accepting prints',
    (state, text) => withChain(state, {printed: [...state.chain.printed, text]}),
    ignoresList,
  ),
  abort: action('Exit without a choice', abort, {...ignoresList, whileHeld: releaseHold}),
  close: action(
    'Close the preview, or abort if there is none',
    state => closePreview(state) ?? abort(state),
    ignoresList,
  ),
};
