import {UserError} from '../base/user-error.js';
import {parseActions, type ActionCall} from '../grammar/bindings.js';
import {parseKeyList} from '../grammar/keys.js';
import {optionsFrom} from '../options/from-object.js';
import type {Options} from '../options/options.js';
import {grepActions} from '../state/actions/grep.js';
import {actionTable} from '../state/actions/index.js';
import {reloadActions} from '../state/actions/reload.js';
import {checkType} from './checks.js';
import {commandOnlyOptions, type Binding, type SharedOptions} from './types.js';

/** The options that the library reads itself, with the type of each. */
const OWN_OPTIONS = {
  text: 'function',
  itemKey: 'function',
  validate: 'function',
  debounce: 'number',
  initialSelected: 'array',
} as const;

function checkAction({name}: ActionCall): void {
  if (name === 'become') throw new UserError('become is an action of the command only: it would end your program');
  if (!(name in reloadActions || name in grepActions)) return;
  throw new UserError(`${name} is an action of the command only: give other items, or a function of the query`);
}

const isTable = <Item>(bind: SharedOptions<Item>['bind']): bind is Readonly<Record<string, Binding<Item>>> =>
  typeof bind === 'object' && !Array.isArray(bind);

/** Splits lists of keys, so that a bound function can be looked up by the key that was pressed. */
export function bindingsByKey<Item>({bind}: SharedOptions<Item>): Map<string, Binding<Item>> {
  const entries = isTable(bind) ? Object.entries(bind) : [];
  return new Map(entries.flatMap(([keys, binding]) => parseKeyList(keys).map(key => [key, binding] as const)));
}

/** The command's options for what the caller gave. Functions become the actions that call them. */
export function optionsOf<Item>(given: SharedOptions<Item>): Options {
  const misplaced = commandOnlyOptions.find(name => name in given);
  if (misplaced !== undefined) throw new UserError(`${misplaced} is an option of the command only`);
  for (const [name, type] of Object.entries(OWN_OPTIONS)) {
    checkType(name, given[name as keyof typeof OWN_OPTIONS], type);
  }
  const {preview, bind} = given;
  const fromTable = [...bindingsByKey(given)].map(
    ([key, binding]) => `${key}:${typeof binding === 'string' ? binding : `call:${key}`}`,
  );
  const input = Object.fromEntries(Object.entries(given).filter(([name]) => !(name in OWN_OPTIONS)));
  const options = optionsFrom(
    {
      ...input,
      accessible: given.accessible ?? process.env.INK_SCREEN_READER === 'true',
      preview: typeof preview === 'string' ? preview : undefined,
      bind: isTable(bind) ? fromTable : bind,
    },
    actionTable,
  );
  for (const {actions} of options.bind) actions.forEach(checkAction);
  return options;
}

/** A list of actions that a program may run. It throws for any other text. */
export function checkedActions(text: string): ActionCall[] {
  const calls = parseActions(text, actionTable, {allowsBarePut: true});
  calls.forEach(checkAction);
  return calls;
}
