import {asQuery} from '../state/editor.js';
import {currentItem, hasResult} from '../state/list/list.js';
import type {State} from '../state/state.js';
import {valueOf} from './start.js';

export type ChangeHandlers<Item> = {
  /** Called for what the user and actions do to the query, and not for a change of the `query` prop. */
  readonly onQueryChange?: (query: string) => void;
  /** Called when another item gets the pointer, or none has it. */
  readonly onCurrentChange?: (item: Item | undefined) => void;
  readonly onSelectionChange?: (items: Item[]) => void;
};

/**
 * How long a reported query may take to come back as the `query` prop. After that it counts as the host's own change.
 */
const ECHO_MS = 2000;

const NO_ITEM = Symbol('no item');

const areSame = (one: readonly unknown[], other: readonly unknown[]) =>
  one.length === other.length && one.every((key, index) => Object.is(key, other[index]));

/** Calls the host's handlers for changes, and recognises a `query` prop that only echoes a reported query. */
export class Reporter<Item> {
  readonly #handlers: () => ChangeHandlers<Item>;
  #query: string;
  /** `#reported` went to the host and may be echoed. `#given` came from the host and are not on the screen yet. */
  #reported: {readonly query: string; readonly at: number}[] = [];
  #given: string[] = [];
  #currentKey: unknown = NO_ITEM;
  #selection: State['list']['selection'] | undefined;
  #selectedKeys: readonly unknown[] | undefined;

  constructor(query: string, handlers: () => ChangeHandlers<Item>) {
    this.#query = query;
    this.#handlers = handlers;
  }

  /** Whether a new value of the `query` prop is the host's own, and so is to be applied. */
  isOwnChange(query: string): boolean {
    const place = this.#reported.findIndex(report => report.query === query && Date.now() - report.at < ECHO_MS);
    this.#reported = place < 0 ? [] : this.#reported.slice(place + 1);
    if (place < 0 && (query !== this.#query || this.#given.length > 0)) this.#given.push(asQuery(query));
    return place < 0;
  }

  report(state: State): void {
    this.#reportQuery(state.editor.text);
    if (!hasResult(state)) return;
    this.#reportCurrent(state);
    this.#reportSelection(state);
  }

  #reportQuery(query: string): void {
    const place = this.#given.lastIndexOf(query);
    this.#given = this.#given.slice(place + 1);
    if (query === this.#query) return;
    this.#query = query;
    if (place >= 0) return;
    this.#given = [];
    const {onQueryChange} = this.#handlers();
    if (onQueryChange === undefined) return;
    const at = Date.now();
    this.#reported = [...this.#reported.filter(report => at - report.at < ECHO_MS), {query, at}];
    onQueryChange(query);
  }

  #reportCurrent(state: State): void {
    const {items} = state.search.result;
    const item = currentItem(state);
    const key = item === undefined ? NO_ITEM : items.identity?.keyOf(item);
    if (Object.is(key, this.#currentKey)) return;
    this.#currentKey = key;
    this.#handlers().onCurrentChange?.(item === undefined ? undefined : valueOf<Item>(items, item));
  }

  #reportSelection(state: State): void {
    const {selection} = state.list;
    const {items} = state.search.result;
    const {onSelectionChange} = this.#handlers();
    if (onSelectionChange === undefined || selection === this.#selection) return;
    const marks = [...selection];
    const keys = marks.map(item => items.identity?.keyOf(item));
    const isChanged = !areSame(keys, this.#selectedKeys ?? []);
    [this.#selection, this.#selectedKeys] = [selection, keys];
    if (isChanged) onSelectionChange(marks.map(item => valueOf<Item>(items, item)));
  }
}
