import {commandActions} from './commands.js';
import type {Action, ActionGroup} from './define.js';
import {displayActions} from './display.js';
import {editingActions} from './editing.js';
import {exitActions} from './exit.js';
import {flowActions} from './flow.js';
import {grepActions} from './grep.js';
import {movementActions} from './movement.js';
import {previewActions} from './preview.js';
import {reloadActions} from './reload.js';
import {searchActions} from './search.js';
import {selectionActions} from './selection.js';
import {subjectActions} from './subjects.js';

/** The actions under the headings of the manual. */
export const actionGroups: Readonly<Record<string, ActionGroup>> = {
  Editing: editingActions,
  Moving: movementActions,
  Selecting: selectionActions,
  Searching: {...searchActions, ...grepActions},
  Display: displayActions,
  Preview: previewActions,
  Commands: commandActions,
  Reloading: reloadActions,
  'Changing and transforming': subjectActions,
  Bindings: flowActions,
  Leaving: exitActions,
};

const aliases: Readonly<Record<string, string>> = {
  top: 'first',
  track: 'track-current',
  'clear-selection': 'clear-multi',
  'line-discard': 'unix-line-discard',
  'word-rubout': 'unix-word-rubout',
  'previous-history': 'prev-history',
  'prev-selected': 'up-selected',
  'next-selected': 'down-selected',
};

/** Every action, by each of its names. */
export const actionTable: ActionGroup = withAliases(Object.values(actionGroups));

function withAliases(groups: readonly ActionGroup[]): ActionGroup {
  const table = Object.create(null) as Record<string, Action>;
  for (const group of groups) Object.assign(table, group);
  for (const [alias, name] of Object.entries(aliases)) {
    const original = table[name];
    if (original === undefined) throw new Error(`there is no action ${name} to give another name`);
    table[alias] = {reportedAs: name, ...original, help: `The same as ${name}`};
  }
  return table;
}
