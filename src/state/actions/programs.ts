import type {ProgramEffect} from '../effects.js';
import {chosenItems} from '../list/list.js';
import type {State} from '../state.js';
import {park} from './commands.js';
import {action, commandTraits, decisive, type ActionGroup} from './define.js';
import {choiceOf} from './exit.js';

function editing(state: State): ProgramEffect & {readonly type: 'edit'} {
  const {place, record} = state.search.result.items;
  return {
    type: 'edit',
    targets: chosenItems(state).map(item => place?.(item) ?? {path: Uint8Array.from(record(item))}),
  };
}

export const programActions: ActionGroup = {
  edit: action(
    'Open the chosen files in $VISUAL or $EDITOR, and come back',
    state => park(state, editing(state)),
    commandTraits,
  ),
  'edit-or-accept': action(
    'Exit and open the chosen files in the editor; if standard output is no terminal, accept',
    state => park(state, {...editing(state), insteadOf: choiceOf(state, chosenItems(state))}),
    {...commandTraits, ...decisive},
  ),
};
