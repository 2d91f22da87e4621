import {useMemo} from 'react';
import {UserError} from '../base/user-error.js';
import type {Options} from '../options/options.js';
import {currentItem, totalCount} from '../state/list/list.js';
import {rowsInView} from '../state/view/list.js';
import {checkCount} from './checks.js';
import {optionsOf} from './settings.js';
import type {Declared, Row, WithText} from './types.js';
import {DEFAULT_HEIGHT, useEmbeddedFinder, withIgnored, type EmbeddedProps} from './use-embedded-finder.js';

export type UseFinderOptions<Item> = EmbeddedProps<Item> & {
  /** How many rows are in view. The default is 10. */
  readonly height?: number;
};

export type FinderState<Item> = {
  readonly query: string;
  /** An index into the query. */
  readonly cursor: number;
  /** Those in view, from the top down. */
  readonly rows: readonly Row<Item>[];
  /** The item that has the pointer. */
  readonly current: Item | undefined;
  /** The marked items, in the order of selecting. */
  readonly selected: readonly Item[];
  readonly matchCount: number;
  readonly totalCount: number;
  readonly isLoading: boolean;
  /** Why the list could not be made or, until the next key, why the choice was refused. */
  readonly error: Error | undefined;
  /** Runs actions, such as `select-all+accept`, after the keys that came before. */
  readonly run: (actions: string) => void;
};

/** The host cuts the rows, so the reducer's screen only has to be wide enough for any query. */
const WIDTH = 4096;

const OVERLAY_ACTIONS = ['confirm', 'toggle-help'];

/** What would take rows from the list, or turn it upside down. */
const SCREEN_OPTIONS = [
  'layout',
  'info',
  'border',
  'listBorder',
  'inputBorder',
  'headerBorder',
  'headerLinesBorder',
  'margin',
  'padding',
  'previewWindow',
] as const;

/** The options of a screen that holds only the list, from the top down, and one row for the input. */
function forBareList(options: Options): Options {
  const unseen = options.bind.flatMap(({actions}) => actions).find(({name}) => OVERLAY_ACTIONS.includes(name));
  if (unseen !== undefined) throw new UserError(`${unseen.name} needs <Finder>, since useFinder draws nothing`);
  const defaults = optionsOf({reverse: true, info: 'inline', previewWindow: 'hidden'});
  const bare: Partial<Options> = Object.fromEntries(SCREEN_OPTIONS.map(name => [name, defaults[name]]));
  // These keys would change a screen that nobody draws.
  return withIgnored(
    {...options, ...bare, header: [], footer: [], gap: 0, wrap: 'none', multiLine: false},
    'f1',
    'ctrl-/',
    'alt-/',
  );
}

/** A finder that draws nothing: it reads keys, and gives what there is to draw. */
export function useFinder<Item>(options: UseFinderOptions<Item> & WithText<Item>): FinderState<Item>;
export function useFinder<Item extends string>(options: UseFinderOptions<Item>): FinderState<Item>;
export function useFinder<Item, Options extends UseFinderOptions<Item> = UseFinderOptions<Item>>(
  options: UseFinderOptions<Item> & Declared<Options>,
): FinderState<Item>;
export function useFinder<Item>({height = DEFAULT_HEIGHT, ...props}: UseFinderOptions<Item>): FinderState<Item> {
  checkCount('height', height);
  const {state, valueAt, rowOf, run, listError} = useEmbeddedFinder(withoutDrawing(props), {
    sizeFor: ({input, headerLines}) => ({width: WIDTH, height: height + headerLines + Number(input)}),
    adapt: forBareList,
  });
  const {editor, search, list, screen} = state;
  const current = currentItem(state);
  const refusal = useMemo(() => (screen.error === undefined ? undefined : new Error(screen.error)), [screen.error]);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the values change only with these.
  const selected = useMemo(() => [...list.selection].map(valueAt), [list.selection, props.items]);
  return {
    query: editor.text,
    cursor: editor.cursor,
    rows: rowsInView(state).map(rowOf),
    current: current === undefined ? undefined : valueAt(current),
    selected,
    matchCount: search.result.count,
    totalCount: totalCount(state),
    isLoading: search.source.reading,
    error: refusal ?? (search.source.error === undefined ? undefined : (listError ?? new Error(search.source.error))),
    run,
  };
}

const DRAWING_PROPS = ['width', 'itemHeight', 'renderItem', 'renderPreview', 'preview'];

/** The hook takes all the props of `<Finder>`, so that a component can pass its own on. */
const withoutDrawing = <Props extends object>(props: Props): Props =>
  Object.fromEntries(Object.entries(props).filter(([name]) => !DRAWING_PROPS.includes(name))) as Props;
