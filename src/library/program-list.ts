import type {ListProvider} from '../runtime/list/runner.js';
import {debounced, type Source} from '../runtime/list/sources.js';
import {kindOf} from './checks.js';
import {createFeed, isIterable, isPromise, type ItemFeed} from './feed.js';
import {Listing} from './listing.js';
import type {Items, ItemSource, Settings} from './types.js';

const DEFAULT_DEBOUNCE_MS = 100;

export function checkItems(items: unknown): void {
  if (typeof items === 'function' || isIterable(items) || isPromise(items)) return;
  const kinds = 'an array, another iterable, a promise or a function of the query';
  throw new TypeError(`the items must be ${kinds}, not ${kindOf(items)}`);
}

/** The items as an array, if they are an array or a set. */
export function arrayOf<Item>(items: ItemSource<Item>): readonly Item[] | undefined {
  if (items instanceof Set) return [...(items as Set<Item>)];
  return Array.isArray(items) ? (items as Item[]) : undefined;
}

/** Where an error came from. */
export type ErrorSource = 'iterable' | 'promise' | 'function';

/** What new props mean for the list: nothing, other values behind the same texts, or another list. */
type ListChange = 'none' | 'values' | 'list';

/** A program's items as a controller's list. The settings are asked for anew at each use, since props change. */
export class ProgramList<Item> {
  readonly #settings: () => Settings<Item>;
  readonly #onError: (error: unknown, origin: ErrorSource) => void;
  #items: ItemSource<Item> | undefined;
  /** Undefined while a function makes the list. */
  #content: Listing<Item> | ItemFeed<Item> | undefined;
  /** What the engine has now, if that is an array. */
  #written: Listing<Item> | undefined;
  #hasCalled = false;

  constructor(settings: () => Settings<Item>, onError: (error: unknown, origin: ErrorSource) => void) {
    this.#settings = settings;
    this.#onError = onError;
    this.update();
  }

  /** Whether the items are all in memory, so that nothing is ever waited for. */
  get isArray(): boolean {
    return this.#content instanceof Listing;
  }

  forController(): ListProvider {
    return {sourceFor: ({command}) => this.#sourceFor(command.query), listsByQuery: this.#content === undefined};
  }

  /** Takes the items from the settings again. `inView` are the places at which to look for a change of `text`. */
  update(inView: readonly number[] = []): ListChange {
    const settings = this.#settings();
    const {items} = settings;
    const before = this.#items;
    checkItems(items);
    this.#items = items;
    const old = this.#content instanceof Listing ? this.#content : undefined;
    const reusable = old?.agreesWith(settings, inView) === true ? old : undefined;
    // An array that was changed in place is noticed only by its length, or by what is in view.
    const isSameArray = items === before && Array.isArray(items) && items.length === reusable?.values.length;
    if (isSameArray && inView.every(index => items[index] === reusable.values[index])) return 'none';

    const array = arrayOf(items);
    if (array !== undefined) return this.#takeArray(Listing.of(array, settings, reusable), old);
    if (items === before || (typeof items === 'function' && typeof before === 'function')) return 'none';
    this.close();
    this.#content = typeof items === 'function' ? undefined : this.#feedOf(items);
    return 'list';
  }

  close(): void {
    if (!(this.#content instanceof Listing)) this.#content?.close();
  }

  #takeArray(listing: Listing<Item>, old: Listing<Item> | undefined): ListChange {
    const {length} = listing.values;
    if (old?.values.length === length && old.commonLength(listing) === length) {
      old.values = listing.values;
      return 'values';
    }
    this.close();
    this.#content = listing;
    return 'list';
  }

  #feedOf(items: Items<Item> | PromiseLike<Items<Item>>): ItemFeed<Item> {
    const origin = isPromise(items) ? 'promise' : 'iterable';
    return createFeed(
      () => items,
      this.#settings,
      error => this.#onError(error, origin),
    );
  }

  #sourceFor(query: string): Source {
    const content = this.#content;
    if (content instanceof Listing) return this.#arraySource(content);
    this.#written = undefined;
    if (content !== undefined) {
      return open => content.pipeTo(open({read0: true, identity: content.listing.identity(false)}));
    }
    const delay = this.#hasCalled ? (this.#settings().debounce ?? DEFAULT_DEBOUNCE_MS) : 0;
    this.#hasCalled = true;
    return delay > 0 ? debounced(this.#querySource(query), delay) : this.#querySource(query);
  }

  #arraySource(listing: Listing<Item>): Source {
    return open => {
      const unchanged = this.#written?.commonLength(listing) ?? 0;
      const intake = open({read0: true, identity: listing.identity(false), unchanged});
      this.#written = listing;
      intake.write(listing.records(intake.keptCount ?? 0));
      intake.end();
      return () => undefined;
    };
  }

  #querySource(query: string): Source {
    return open => {
      const {items} = this.#settings();
      const load = (signal: AbortSignal) => (typeof items === 'function' ? items(query, {signal}) : []);
      const feed = createFeed(load, this.#settings, error => this.#onError(error, 'function'));
      feed.pipeTo(open({read0: true, identity: feed.listing.identity(true)}));
      return feed.close;
    };
  }
}
