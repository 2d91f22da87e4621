import {pathToFileURL} from 'node:url';
import type * as Library from '../src/index.js';
import {projectPath} from '../test/support/scratch.js';
import {mean, median, type Figures} from './run-suite.js';
import {prefixesOf} from './searching.js';
import {CLEAR_QUERY} from './session.js';

// React chooses its build when it is loaded, and the one for development looks through every prop at each render.
process.env.NODE_ENV = 'production';
const {render} = await import('ink-testing-library');
const {createElement, useLayoutEffect} = await import('react');
const {createMatcher, useFinder} = (await import(
  pathToFileURL(projectPath('dist/library/index.js')).href
)) as typeof Library;

const CHANGES = 9;

type Item = {readonly path: string};
type Props = {readonly items: readonly Item[]; readonly query: string};
type Seen = Library.FinderState<Item>;

/** The hook without any drawing. `timeOf` gives the time from a change until it returns what is wanted. */
function mountHook(first: Props) {
  let watch: ((seen: Seen) => void) | undefined;
  function Host(props: Props) {
    const seen = useFinder({...props, text: item => item.path});
    useLayoutEffect(() => void watch?.(seen));
    return null;
  }
  const {stdin, rerender, unmount} = render(createElement(Host, first));
  const timeOf = (change: () => void, isDone: (seen: Seen) => boolean) =>
    new Promise<number>(resolve => {
      const start = performance.now();
      watch = seen => isDone(seen) && resolve(performance.now() - start);
      change();
    });
  return {stdin, unmount, timeOf, give: (props: Props) => rerender(createElement(Host, props))};
}

type Hook = ReturnType<typeof mountHook>;

async function loaded(items: readonly Item[]): Promise<Hook> {
  const hook = mountHook({items, query: ''});
  await hook.timeOf(
    () => undefined,
    seen => seen.totalCount === items.length,
  );
  return hook;
}

export function embedded(paths: string[], queries: readonly string[]): () => Promise<Figures> {
  const items = paths.map(path => ({path}));
  const matcher = createMatcher(paths);
  const steps = queries
    .flatMap(query => ['', ...prefixesOf(query)])
    .slice(1)
    .map(query => ({query, count: matcher.match(query).length}));

  async function searching(change: (hook: Hook, query: string) => void): Promise<number> {
    const hook = await loaded(items);
    const times = [];
    for (const {query, count} of steps) {
      times.push(
        await hook.timeOf(
          () => change(hook, query),
          seen => seen.query === query && seen.matchCount === count,
        ),
      );
    }
    hook.unmount();
    return mean(times);
  }

  /** Under a query, so that the items must be indexed before there is an answer. */
  async function changing(change: (old: readonly Item[], added: Item) => Item[]): Promise<number> {
    const hook = await loaded(items);
    const times = [];
    let list = items;
    for (let round = 0; round <= CHANGES; round++) {
      const props = {items: (list = change(list, {path: `added/${round}`})), query: queries[0] ?? ''};
      times.push(
        await hook.timeOf(
          () => hook.give(props),
          seen => seen.totalCount === props.items.length,
        ),
      );
    }
    hook.unmount();
    return median(times.slice(1));
  }

  return async () => ({
    'A typed key, mean (ms)': await searching(({stdin}, query) => stdin.write(/ ?.$/u.exec(query)?.[0] ?? CLEAR_QUERY)),
    'A change of `query`, mean (ms)': await searching(({give}, query) => give({items, query})),
    'An item appended (ms)': await changing((old, added) => [...old, added]),
    'An item put first, so that all are indexed again (ms)': await changing((old, added) => [added, ...old]),
  });
}
