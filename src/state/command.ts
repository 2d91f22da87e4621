import type {Command} from '../grammar/command.js';
import {templateNeeds} from '../grammar/placeholders.js';
import {environmentOf} from './environment.js';
import {currentItem, itemsOf, listOf, requireOrder} from './list/list.js';
import type {State} from './state.js';

export function commandFor(state: State, template: string): Command {
  if (template.includes('*') && templateNeeds(template).all) requireOrder(state, Infinity);
  return {
    template,
    query: state.editor.text,
    prompt: state.options.prompt,
    action: state.chain.lastAction,
    current: currentItem(state),
    selected: state.list.selection,
    listed: itemsOf(listOf(state)),
    items: state.search.result.items,
    delimiter: state.options.delimiter,
    separator: state.options.print0 ? '\0' : '\n',
    environment: environmentOf(state),
  };
}

/** With no current item, a command runs only if it names no item, or uses the query, `{*}` or a non-empty selection. */
export function canRun(state: State, template: string): boolean {
  if (currentItem(state) !== undefined) return true;
  const {item, selection, all, query} = templateNeeds(template);
  return query || all || (selection ? state.list.selection.size > 0 : !item);
}
