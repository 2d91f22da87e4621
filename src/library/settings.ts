import {Mistake} from '../base/mistake.js';
import {parseActions} from '../grammar/bindings.js';
import {parseKeyList} from '../grammar/keys.js';
import {optionsFrom} from '../options/from-object.js';
import type {Options} from '../options/options.js';
import type {ActionGroup} from '../state/actions/define.js';
import {actionTable} from '../state/actions/index.js';
import {reloadActions} from '../state/actions/reload.js';
import {commandOnlyOptions, type Binding, type SharedOptions} from './types.js';

/** `become` would end the caller's process, and after a reload the items would no longer be the caller's. */
function libraryActions(): ActionGroup {
  const names = ['become', ...Object.keys(reloadActions)];
  return Object.fromEntries(Object.entries(actionTable).filter(([name]) => !names.includes(name)));
}

const isTable = <Item>(bind: SharedOptions<Item>['bind']): bind is Readonly<Record<string, Binding<Item>>> =>
  typeof bind === 'object' && !Array.isArray(bind);

/** Each key by itself, so that a function is found by the key that was pressed. */
export function bindingsByKey<Item>({bind}: SharedOptions<Item>): Map<string, Binding<Item>> {
  const entries = isTable(bind) ? Object.entries(bind) : [];
  return new Map(entries.flatMap(([keys, binding]) => parseKeyList(keys).map(key => [key, binding] as const)));
}

/** The command's options for what the caller gave. Functions become the actions that call them. */
export function optionsOf<Item>(given: SharedOptions<Item>): Options {
  const misplaced = commandOnlyOptions.find(name => name in given);
  if (misplaced !== undefined) throw new Mistake(`${misplaced} is an option of the command only`);
  const {preview, bind} = given;
  const fromTable = [...bindingsByKey(given)].map(
    ([key, binding]) => `${key}:${typeof binding === 'string' ? binding : `call:${key}`}`,
  );
  const input = Object.fromEntries(Object.entries(given).filter(([name]) => name !== 'text'));
  return optionsFrom(
    {...input, preview: typeof preview === 'string' ? preview : undefined, bind: isTable(bind) ? fromTable : bind},
    libraryActions(),
  );
}

/** What a bound function answered, if that is a list of actions. A faulty one is the program's mistake, and throws. */
export function checkedActions(answer: unknown): string {
  if (typeof answer !== 'string') return '';
  parseActions(answer, libraryActions(), {allowsBarePut: true});
  return answer;
}
