import {optionsFrom, type OptionInput} from '../options/from-object.js';
import {indexStrings} from '../search/string-index.js';
import type {StringMatch} from '../search/types.js';
import {textOfItem} from './item-text.js';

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

/** Items other than strings need `text`. */
type OptionsArgument<Item> = [Item] extends [string]
  ? [options?: MatchOptions<Item>]
  : [options: MatchOptions<Item> & {readonly text: (item: Item) => string}];

function checkedLimit(limit: number): number {
  if (limit === Infinity || (Number.isInteger(limit) && limit >= 0)) return limit;
  throw new RangeError(`limit must be a whole number from 0, not ${limit}`);
}

/** Indexes the items as they are now, for searching again and again. */
export function createMatcher<Item>(items: Iterable<Item>, ...[given]: OptionsArgument<Item>): Matcher<Item> {
  const {text, limit: defaultLimit = Infinity, ...input}: MatchOptions<Item> = given ?? {};
  const options = optionsFrom(input);
  const list = [...items];
  const texts = list.map((item, index) => textOfItem(item, index, text));
  const {search} = indexStrings(texts, options);
  const withItem = ({index, score, positions}: StringMatch) => ({item: list[index] as Item, index, score, positions});
  return {
    match: (query, {limit = defaultLimit} = {}) =>
      search({query, sort: options.sort, typos: options.typos}, checkedLimit(limit)).map(withItem),
  };
}

/** The items that match a query in fzf's syntax, best first. */
export const match = <Item>(items: Iterable<Item>, query: string, ...options: OptionsArgument<Item>): Match<Item>[] =>
  createMatcher(items, ...options).match(query);
