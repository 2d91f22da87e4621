import {useIsScreenReaderEnabled} from 'ink';
import {useCallback, useLayoutEffect, useMemo, useState, useSyncExternalStore} from 'react';
import type {Size} from '../base/geometry.js';
import type {ListRow} from '../components/list.js';
import type {Binding} from '../grammar/bindings.js';
import {withCurrentInWords} from '../options/implied.js';
import type {Options} from '../options/options.js';
import {hasResult} from '../state/list/list.js';
import type {State} from '../state/state.js';
import {withColorScheme} from '../system/color-scheme.js';
import {checkType} from './checks.js';
import {EmbeddedFinder, type FinderCallbacks} from './embedded-finder.js';
import {firstState} from './first-state.js';
import {checkItems} from './program-list.js';
import {checkedActions, optionsOf} from './settings.js';
import {valueOf} from './start.js';
import type {Row, Settings} from './types.js';
import {useKeys} from './use-keys.js';

export const DEFAULT_HEIGHT = 10;

/** What `useFinder` and `<Finder>` both take. */
export type EmbeddedProps<Item> = Omit<Settings<Item>, 'height' | 'minHeight'> &
  FinderCallbacks<Item> & {
    /** While false, it takes no keys. */
    readonly isActive?: boolean;
  };

/** How the caller draws the finder. */
type Drawing = {
  readonly sizeFor: (options: Options) => Size;
  readonly itemHeight?: number;
  readonly drawsPreview?: boolean;
  /** Changes the options to suit. It must be the same function at each render. */
  readonly adapt?: (options: Options) => Options;
};

/** Default bindings, which the program's own still replace. */
export const withIgnored = (options: Options, ...keys: string[]): Options => ({
  ...options,
  bind: [...keys.map((trigger): Binding => ({trigger, actions: [{name: 'ignore'}], append: false})), ...options.bind],
});

/**
 * Inline props are new objects at each render, so they are compared as JSON. Functions are left out of the comparison.
 */
const signatureOf = (options: object) =>
  JSON.stringify({...options, query: undefined, initialSelected: undefined}, (_, value: unknown) =>
    typeof value === 'function' ? '()' : value,
  );

function useOptions<Item>(given: Omit<Settings<Item>, 'items'>, adapt: Drawing['adapt']): Options {
  // Computed once, since finding the colour scheme may run `tput`.
  const [scheme] = useState(() => withColorScheme(optionsOf({}), process.env).color.scheme);
  const signature = signatureOf(given);
  return useMemo(() => {
    const parsed = withCurrentInWords(optionsOf({...given, query: undefined}));
    const options = {...parsed, color: {...parsed.color, scheme: parsed.color.scheme ?? scheme}};
    // When the host owns the text field, ctrl-d is for deleting there, and must not abort on an empty query.
    const own = options.input ? options : withIgnored(options, 'ctrl-d');
    return adapt?.(own) ?? own;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the signature stands for what was given.
  }, [signature, scheme, adapt]);
}

/**
 * The value of an item. The `items` prop is tried first, since a new array reaches the controller only after a render.
 */
function latestValue<Item>({items: given, text, itemKey = text}: Settings<Item>, {search}: State, item: number): Item {
  const {items} = search.result;
  const known = valueOf<Item>(items, item);
  if (!Array.isArray(given) || !(item in given)) return known;
  const value = given[item] as Item;
  return value === known || Object.is(itemKey ? itemKey(value) : value, items.identity?.keyOf(item)) ? value : known;
}

/** Like any option, the query may be given as a list, of which the last counts, or be turned off with a boolean. */
function queryOf(given: Settings<unknown>['query']): string {
  const texts = [given].flat().filter(text => typeof text !== 'boolean');
  return texts.slice(-1).join();
}

/** Runs a finder for as long as the component is mounted, and gives its state. */
export function useEmbeddedFinder<Item>(props: EmbeddedProps<Item>, drawing: Drawing) {
  const {items, isActive = true, onAccept, onAbort, onQueryChange, onCurrentChange, onSelectionChange, ...rest} = props;
  const handlers = {onAccept, onAbort, onQueryChange, onCurrentChange, onSelectionChange};
  checkItems(items);
  for (const [name, handler] of Object.entries(handlers)) checkType(name, handler ?? undefined, 'function');
  const hasScreenReader = useIsScreenReaderEnabled();
  const options = useOptions({...rest, accessible: rest.accessible ?? (hasScreenReader || undefined)}, drawing.adapt);
  const settings = {...rest, items};
  // The query is kept out of the options: it may change at each key, and they would all be parsed again.
  const query = queryOf(rest.query);
  const size = drawing.sizeFor(options);
  const host = {
    type: 'host',
    hasRenderer: drawing.drawsPreview === true || typeof rest.preview === 'function',
    validates: rest.validate !== undefined,
    itemHeight: drawing.itemHeight,
  } as const;

  const given = {settings, options, query, size, host, handlers};
  const [finder] = useState(() => new EmbeddedFinder(given));
  const [first] = useState(() => firstState(settings, {...options, query}, size, host));
  useLayoutEffect(() => finder.update(given));
  useLayoutEffect(() => finder.start(), [finder]);
  useKeys(finder.feed, {isActive, takesPastes: options.input});
  const run = useCallback((actions: string) => finder.run(checkedActions(actions)), [finder]);

  const {
    state: live,
    listError,
    failure,
    hasEnded = false,
  } = useSyncExternalStore(finder.subscribe, finder.getSnapshot);
  if (failure !== undefined) throw failure.error;
  const state = live === undefined || (hasResult(first) && !hasResult(live)) ? first : live;
  const valueAt = (item: number) => latestValue(settings, state, item);
  const rowOf = ({index, text, positions = [], isCurrent = false, isSelected = false}: ListRow): Row<Item> => ({
    item: valueAt(index),
    index,
    text,
    positions,
    isCurrent,
    isSelected,
  });
  return {state, valueAt, rowOf, run, listError, takesKeys: isActive && !hasEnded};
}
