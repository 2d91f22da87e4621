import type {ActionCatalog} from '../../grammar/bindings.js';
import {actionSections} from './actions-page.js';
import {paragraph, section, type ManualBlock} from './document.js';
import {keySections, type DefaultKeys} from './keys-page.js';
import {toMarkdown} from './markdown.js';
import {optionSections} from './option-list.js';
import {optionSources, valueSections} from './option-values.js';
import {commands, description, exitStatuses, searchSyntax, SUMMARY, usage, variables} from './overview.js';
import {toRoff} from './roff.js';

/** The tables of the reducer, which this folder may not import. */
type ActionTables = {
  readonly actionTable: ActionCatalog;
  readonly actionGroups: Readonly<Record<string, ActionCatalog>>;
  readonly defaultKeys: DefaultKeys;
};

const chaptersOf = ({actionTable, actionGroups, defaultKeys}: ActionTables) => ({
  options: [optionSources(), ...optionSections({isFull: true}), ...valueSections()],
  keys: keySections(actionTable, defaultKeys),
  actions: actionSections(actionTable, actionGroups),
});

export function formatManPage(tables: ActionTables, release: string): string {
  const {options, keys, actions} = chaptersOf(tables);
  const only = (block: ManualBlock) => [section('', block)];
  return toRoff('inkling', release, [
    {title: 'NAME', sections: only(paragraph(`inkling - ${SUMMARY}`))},
    {title: 'SYNOPSIS', sections: only(usage('inkling'))},
    {title: 'DESCRIPTION', sections: [...only(description()), commands(), searchSyntax()]},
    {title: 'OPTIONS', sections: options},
    {title: 'KEYS AND EVENTS', sections: keys},
    {title: 'ACTIONS', sections: actions},
    {title: 'ENVIRONMENT', sections: only(variables())},
    {title: 'EXIT STATUS', sections: only(exitStatuses())},
  ]);
}

/** The reference pages of docs/, by file name. */
export function formatDocs(tables: ActionTables): Record<string, string> {
  const {options, keys, actions} = chaptersOf(tables);
  const closing = [section('Environment', variables()), section('Exit status', exitStatuses())];
  return {
    'options.md': toMarkdown('Options', [...options, ...closing]),
    'keys.md': toMarkdown('Keys and events', keys),
    'actions.md': toMarkdown('Actions', actions),
  };
}
