import {useEffect, useLayoutEffect, useMemo, useRef, useState} from 'react';
import type {Store} from '../runtime/store.js';
import type {Stage} from '../runtime/terminal.js';
import type {Terminal} from '../terminal/types.js';
import {createFeed} from './feed.js';
import {startFinder} from './start.js';
import type {Choice, Items, SharedOptions} from './types.js';

type Settings<Item> = {
  readonly items: Items<Item>;
  readonly options: SharedOptions<Item>;
  readonly onChoice: (choice: Choice<Item>) => void;
};

/** Props are often written in place, and so are new at every render. Only another content means other items. */
function useStableItems<Item>(items: Items<Item>, text: SharedOptions<Item>['text']): Items<Item> {
  const [stable, setStable] = useState(items);
  const isSameItem = (one: Item, other: Item) => one === other || (text !== undefined && text(one) === text(other));
  const isSame =
    items === stable ||
    (isList(items) &&
      isList(stable) &&
      items.length === stable.length &&
      items.every((item, at) => isSameItem(item, stable[at] as Item)));
  if (!isSame) setStable(items);
  return isSame ? stable : items;
}

const isList = <Item>(items: Items<Item>): items is readonly Item[] => Array.isArray(items);

/** Functions count as equal: the newest are always the ones that are called. */
const signatureOf = (options: object) =>
  JSON.stringify(options, (_, value: unknown) => (typeof value === 'function' ? '()' : value));

/**
 * Runs a finder until the user has chosen, and gives its store once there is something to draw. It starts afresh, but
 * for what was typed, when the items or the options change.
 */
export function useFinder<Item>(terminal: Terminal, settings: Settings<Item>): Store | undefined {
  const items = useStableItems(settings.items, settings.options.text);
  const feed = useMemo(() => createFeed(items), [items]);
  const signature = signatureOf(settings.options);
  const latest = useRef(settings);
  // What was typed outlasts a restart, unless the `query` prop has changed since.
  const typed = useRef<{readonly queryProp: string | undefined; readonly query: string}>(undefined);
  const [store, setStore] = useState<Store>();
  const [failure, setFailure] = useState<{readonly error: unknown}>();

  useLayoutEffect(() => {
    latest.current = settings;
  });

  useEffect(() => feed.close, [feed]);

  useEffect(() => {
    let isCurrent = true;
    const queryProp = latest.current.options.query;
    const earlier = typed.current;
    const query = earlier !== undefined && earlier.queryProp === queryProp ? earlier.query : queryProp;
    const valueAt = (item: number) =>
      isList(latest.current.items) ? (latest.current.items[item] as Item) : feed.valueAt(item);

    function show({store: shown}: Stage) {
      const update = () => {
        if (shown.getState().phase !== 'shown') return;
        typed.current = {queryProp, query: shown.getState().editor.text};
        setStore(shown);
      };
      update();
      return shown.subscribe(update);
    }

    const started = startFinder({...feed, valueAt}, () => ({...latest.current.options, query}), {
      terminal,
      loadScreen: () => show,
    });
    async function run() {
      const {choose} = await started;
      if (!isCurrent) return;
      const choice = await choose();
      latest.current.onChoice(choice);
    }
    run().catch((error: unknown) => setFailure({error}));
    return () => {
      isCurrent = false;
      terminal.close();
      started.then(
        ({finder}) => finder.close(),
        () => undefined,
      );
    };
  }, [feed, signature, terminal]);

  if (failure !== undefined) throw failure.error;
  return store;
}
