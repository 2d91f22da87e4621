import {UserError} from '../base/user-error.js';
import {optionsFrom, type OptionInput} from '../options/from-object.js';
import {indexStrings} from '../search/string-index.js';
import type {StringMatch} from '../search/types.js';
import {kindOf, textOfItem} from './checks.js';
import type {Declared, WithText} from './types.js';

type SearchOption =
  | 'algo'
  | 'delimiter'
  | 'exact'
  | 'extended'
  | 'ignoreCase'
  | 'literal'
  | 'nth'
  | 'scheme'
  | 'smartCase'
  | 'sort'
  | 'tac'
  | 'tiebreak'
  | 'typos';

export type Match<Item> = {
  readonly item: Item;
  /** The item's place in the list that was given. */
  readonly index: number;
  readonly score: number;
  /** Where the matched characters start in the item's text, as indexes of the JavaScript string, ascending. */
  readonly positions: readonly number[];
};

export type Limit = {
  /** The most matches to return. A small limit makes a search of a large list many times faster. */
  readonly limit?: number;
};

/** The command's options that bear on matching, in camel case. */
export type MatchOptions<Item> = Pick<OptionInput, SearchOption> &
  Limit & {
    /** What is searched of an item. Strings need none. */
    readonly text?: (item: Item) => string;
  };

export type Matcher<Item> = {
  /** The items that match a query in fzf's syntax, best first. */
  readonly match: (query: string, options?: Limit) => Match<Item>[];
};

function checkedLimit(limit: number): number {
  if (limit === Infinity || (Number.isInteger(limit) && limit >= 0)) return limit;
  throw new RangeError(`limit must be a whole number from 0, not ${limit}`);
}

function matcherOf<Item>(items: Iterable<Item>, given: MatchOptions<Item>): Matcher<Item> {
  if (!(Symbol.iterator in Object(items))) {
    throw new TypeError(`the items must be an array or another iterable, not ${kindOf(items)}`);
  }
  const {text, limit: defaultLimit = Infinity, ...input}: MatchOptions<Item> = given;
  const options = optionsFrom(input);
  if (options.regex || options.remember !== undefined) {
    throw new UserError(`${options.regex ? 'regex' : 'remember'} is an option of find, <Finder> and useFinder only`);
  }
  const list = [...items];
  const texts = list.map((item, index) => textOfItem(item, index, text));
  const {search} = indexStrings(texts, options);
  const withItem = ({index, score, positions}: StringMatch) => ({item: list[index] as Item, index, score, positions});
  return {
    match: (query, {limit = defaultLimit} = {}) =>
      search({query, sort: options.sort, typos: options.typos}, checkedLimit(limit)).map(withItem),
  };
}

/** Indexes the items as they are now, for searching again and again. */
export function createMatcher<Item>(items: Iterable<Item>, options: MatchOptions<Item> & WithText<Item>): Matcher<Item>;
export function createMatcher<Item extends string>(items: Iterable<Item>, options?: MatchOptions<Item>): Matcher<Item>;
export function createMatcher<Item, Options extends MatchOptions<Item> = MatchOptions<Item>>(
  items: Iterable<Item>,
  options: Declared<Options>,
): Matcher<Item>;
export function createMatcher<Item>(items: Iterable<Item>, options?: MatchOptions<Item>): Matcher<Item> {
  return matcherOf(items, options ?? {});
}

/** The items that match a query in fzf's syntax, best first. */
export function match<Item>(
  items: Iterable<Item>,
  query: string,
  options: MatchOptions<Item> & WithText<Item>,
): Match<Item>[];
export function match<Item extends string>(
  items: Iterable<Item>,
  query: string,
  options?: MatchOptions<Item>,
): Match<Item>[];
export function match<Item, Options extends MatchOptions<Item> = MatchOptions<Item>>(
  items: Iterable<Item>,
  query: string,
  options: Declared<Options>,
): Match<Item>[];
export function match<Item>(items: Iterable<Item>, query: string, options?: MatchOptions<Item>): Match<Item>[] {
  return matcherOf(items, options ?? {}).match(query);
}
