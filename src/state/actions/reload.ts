import type {Command} from '../../grammar/command.js';
import type {Reload} from '../effects.js';
import type {State} from '../state.js';
import {withDue} from '../step.js';
import {commandAction} from './commands.js';
import {detachedTraits, type ActionGroup} from './define.js';
import {walkActions} from './walk.js';

/** Only records the reload, so that of several in one chain just the last one runs. */
const reloadFrom =
  (from: Reload['from'], settings: Pick<Reload, 'sync' | 'isAwaited'> = {sync: false}) =>
  (state: State, command: Command): State =>
    withDue(state, {reload: {from, command, ...settings}});

export const reloadActions: ActionGroup = {
  reload: commandAction("Replace the list with a command's output", reloadFrom('command'), detachedTraits),
  'reload-sync': commandAction(
    'Reload, keeping the old list until the command has ended',
    reloadFrom('command', {sync: true}),
    detachedTraits,
  ),
  'reload-wait': commandAction(
    'As reload-sync, and keys that read the list wait for the new one',
    reloadFrom('command', {sync: true, isAwaited: true}),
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
  ...walkActions,
};
