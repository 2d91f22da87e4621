import type {Command} from '../../grammar/command.js';
import {canRun, commandFor} from '../command.js';
import type {BlockingEffect, ProgramEffect} from '../effects.js';
import {chosenItems} from '../list/list.js';
import type {State} from '../state.js';
import {emit, withChain, type Change, type Step} from '../step.js';
import {action, actionWith, barrier, commandTraits, ignoresList, type Action, type ActionGroup} from './define.js';
import {acceptanceOf} from './exit.js';

/** The rest of the agenda waits until the runtime answers with `resume`. */
export const park = (state: State, effect: BlockingEffect): Step => emit(withChain(state, {parked: 'command'}), effect);

export const commandAction = (
  help: string,
  run: (state: State, command: Command) => Change,
  traits: Partial<Action> = {},
): Action =>
  actionWith(help, (state, template) => (canRun(state, template) ? run(state, commandFor(state, template)) : state), {
    ...commandTraits,
    ...traits,
  });

function editEffect(state: State): ProgramEffect & {readonly type: 'edit'} {
  const {place, record} = state.search.result.items;
  return {
    type: 'edit',
    targets: chosenItems(state).map(item => place?.(item) ?? {path: Uint8Array.from(record(item))}),
  };
}

export const commandActions: ActionGroup = {
  execute: commandAction('Run a command that gets the terminal', (state, command) =>
    park(state, {type: 'execute', command}),
  ),
  'execute-multi': commandAction('As execute, but every placeholder stands for the selected items', (state, command) =>
    park(state, {type: 'execute', command: {...command, forcesSelection: true}}),
  ),
  'execute-silent': commandAction('Run a command without the terminal, and drop its output', (state, command) =>
    park(state, {type: 'execute-silent', command}),
  ),
  become: commandAction(
    "Exit, and run a command in the finder's place",
    (state, command) => park(state, {type: 'become', command}),
    barrier,
  ),
  call: actionWith(
    'In the library, call the function that was bound to this key',
    (state, key) => emit(withChain(state, {parked: 'function'}), {type: 'call', command: commandFor(state, key)}),
    commandTraits,
  ),
  'bg-cancel': action(
    'End the background transforms, and ignore what they printed',
    state => emit(withChain(state, {backgroundEpoch: state.chain.backgroundEpoch + 1}), {type: 'cancel-background'}),
    ignoresList,
  ),
  edit: action(
    'Open the chosen files in $VISUAL or $EDITOR, and come back',
    state => park(state, editEffect(state)),
    commandTraits,
  ),
  'edit-or-accept': action(
    'Exit and open the chosen files in the editor; if standard output is no terminal, accept',
    state => park(state, {...editEffect(state), insteadOf: acceptanceOf(state, chosenItems(state))}),
    {...commandTraits, ...barrier},
  ),
};
