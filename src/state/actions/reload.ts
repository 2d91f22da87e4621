import type {Command} from '../../grammar/command.js';
import {commandFor} from '../command.js';
import {withQuery} from '../editor.js';
import {currentItem} from '../list/list.js';
import type {Reload, State} from '../state.js';
import {withDue, withList} from '../step.js';
import {commandAction} from './commands.js';
import {action, detachedTraits, type ActionGroup} from './define.js';

const SLASH = 0x2f;

/** Only noted here: of several reloads in one chain, the last one runs. */
const reloadFrom =
  (from: Reload['from'], {sync} = {sync: false}) =>
  (state: State, command: Command): State =>
    withDue(state, {reload: {from, command, sync}});

/** Another folder is a fresh start, for which the old query and position mean nothing. */
const changeFolder = (state: State, from: Reload['from'], template: string) =>
  reloadFrom(from)(withList(withQuery(state, ''), {position: 0}), commandFor(state, template));

function walkInto(state: State): State {
  const item = currentItem(state);
  const isFolder = item !== undefined && state.search.result.items.record(item).at(-1) === SLASH;
  return isFolder ? changeFolder(state, 'walker', '{}') : state;
}

export const reloadActions: ActionGroup = {
  reload: commandAction("Replace the list with a command's output", reloadFrom('command'), detachedTraits),
  'reload-sync': commandAction(
    'Reload, keeping the old list until the command has ended',
    reloadFrom('command', {sync: true}),
    detachedTraits,
  ),
  walk: {
    ...commandAction(
      'Replace the list with what is below a folder, or below --walker-root',
      reloadFrom('walker'),
      detachedTraits,
    ),
    argument: 'optional',
  },
  'walk-into': action('Enter the folder under the pointer', walkInto),
  'walk-up': action('Go up to the parent folder', state => changeFolder(state, 'parent-folder', '')),
};
