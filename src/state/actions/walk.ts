// The actions that steer the built-in walker.
import type {Walker} from '../../options/table/source.js';
import {commandFor} from '../command.js';
import {edit, nextCharacter, previousCharacter, withQuery} from '../editor.js';
import type {Reload} from '../effects.js';
import {currentItem, totalCount} from '../list/list.js';
import {grepAgain, listAgain} from '../list/source.js';
import type {State} from '../state.js';
import {withDue, withList, withOptions} from '../step.js';
import {action, type Action, type ActionGroup} from './define.js';

const SLASH = 0x2f;
const SHORT_LIST = 20_000;

/** `key` is the path of the item that is to get the pointer in the new list. */
const walk = (state: State, from: Reload['from'], template: string, key?: unknown, sync = false): State =>
  withDue(withList(state, {wanted: key === undefined ? undefined : {key}}), {
    reload: {from, command: commandFor(state, template), sync},
  });

/** Clears the query and the position, which mean nothing in another folder. */
const afresh = (state: State) => withList(withQuery(state, ''), {position: 0, offset: 0});

/** A list that was piped in must not be replaced by a walk, since nothing could bring it back. */
const isPipedIn = (state: State) => state.search.result.items.folder?.isWalked === false;

function walkInto(state: State): State {
  const item = currentItem(state);
  const isFolder = item !== undefined && state.search.result.items.record(item).at(-1) === SLASH;
  return isFolder ? afresh(walk(state, 'walker', '{}')) : state;
}

function walkUp(state: State): State {
  const {folder} = state.search.result.items;
  if (isPipedIn(state) || folder?.title === '/') return state;
  return afresh(walk(state, 'parent-folder', '', folder && (folder.path || './')));
}

function walkAgain(state: State, sync = false): State {
  if (state.options.grep !== undefined) return grepAgain(state, {isRefresh: true});
  if (state.search.listsByQuery) return listAgain(state);
  if (isPipedIn(state)) return state;
  const item = currentItem(state);
  return walk(
    state,
    'same-folder',
    '',
    item === undefined ? item : state.search.result.items.identity?.keyOf(item),
    sync,
  );
}

/** A short list is replaced only once the new one is complete, so that it does not flicker. */
const isShort = (state: State) => !state.search.source.reading && totalCount(state) <= SHORT_LIST;

const toggling = (help: string, word: keyof Walker, isOn: (walker: Walker) => boolean): Action =>
  action(
    help,
    state => {
      const {walker} = state.options;
      const toggled = withOptions(state, {walker: {...walker, [word]: !walker[word]}});
      return state.options.grep === undefined ? walkAgain(toggled) : grepAgain(toggled);
    },
    {isOn: state => isOn(state.options.walker)},
  );

const isAtEnd = ({editor}: State) => editor.cursor === editor.text.length;
const isEmpty = ({editor}: State) => editor.text === '';

export const walkActions: ActionGroup = {
  'walk-into': action('Enter the folder under the pointer', walkInto),
  'walk-up': action('Go up to the parent folder', walkUp),
  'walk-again': action("List the walker's folder again; under --grep, search again", state =>
    walkAgain(state, isShort(state)),
  ),
  'forward-char/walk-into': action(
    'Move one character right, or at the end of the query enter the folder',
    state => (isAtEnd(state) ? walkInto(state) : edit(state, {cursor: nextCharacter(state.editor)})),
    {needs: state => (isAtEnd(state) ? 'rows' : 'nothing')},
  ),
  'backward-char/walk-up': action(
    'Move one character left, or on an empty query go up',
    state => (isEmpty(state) ? walkUp(state) : edit(state, {cursor: previousCharacter(state.editor)})),
    {needs: state => (isEmpty(state) ? 'rows' : 'nothing')},
  ),
  'toggle-hidden': toggling('List hidden files, or stop listing them', 'hidden', walker => walker.hidden),
  'toggle-ignored': toggling('List ignored files, or stop listing them', 'ignore', walker => !walker.ignore),
  'toggle-flat': toggling('List one level only, or all levels', 'flat', walker => walker.flat),
};
