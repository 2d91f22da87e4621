import {Box, useStdin, useStdout} from 'ink';
import {useEffect, useState, type ReactElement} from 'react';
import {Screen} from '../app.js';
import {useStore} from '../hooks/use-store.js';
import type {Store} from '../runtime/store.js';
import {createEmbeddedTerminal, type EmbeddedTerminal} from './embedded-terminal.js';
import type {Choice, Items, SharedOptions, TextFor} from './types.js';
import {useFinder} from './use-finder.js';

export type FinderProps<Item> = Omit<SharedOptions<Item>, 'height' | 'minHeight'> & {
  readonly items: Items<Item>;
  /** In columns. The default is the terminal's width. */
  readonly width?: number;
  /** In rows. The default is 10. */
  readonly height?: number;
  /** While false, it takes no keys. */
  readonly isActive?: boolean;
  readonly onAccept?: (choice: Choice<Item>) => void;
  readonly onAbort?: (choice: Choice<Item>) => void;
};

const DEFAULT_HEIGHT = 10;
const DEFAULT_WIDTH = 80;

/** The finder as a part of another Ink program. */
export function Finder<Item>(props: FinderProps<Item> & TextFor<Item>): ReactElement {
  const columns = useColumns();
  const {
    items,
    width = columns,
    height = DEFAULT_HEIGHT,
    isActive = true,
    onAccept,
    onAbort,
    ...options
  }: FinderProps<Item> = props;
  const [terminal] = useState(() => createEmbeddedTerminal({width, height}));
  const store = useFinder(terminal, {
    items,
    options,
    onChoice: choice => (choice.aborted ? onAbort : onAccept)?.(choice),
  });
  useEffect(() => terminal.resize({width, height}), [terminal, width, height]);
  useKeys(terminal, isActive);

  return (
    <Box width={width} height={height} flexShrink={0}>
      {store && <Running store={store} isActive={isActive} />}
    </Box>
  );
}

function Running({store, isActive}: {readonly store: Store; readonly isActive: boolean}) {
  return <Screen state={useStore(store)} drawsCursor={isActive} />;
}

function useColumns(): number {
  const {stdout} = useStdout();
  const [columns, setColumns] = useState(stdout.columns);
  useEffect(() => {
    const measure = () => setColumns(stdout.columns);
    stdout.on('resize', measure);
    return () => void stdout.off('resize', measure);
  }, [stdout]);
  return columns || DEFAULT_WIDTH;
}

/** `useInput` has no name for many keys and takes backspace for delete, so the bytes go to our own decoder. */
function useKeys({feed}: EmbeddedTerminal, isActive: boolean): void {
  const {setRawMode, internal_eventEmitter: input} = useStdin();
  useEffect(() => {
    if (!isActive) return;
    setRawMode(true);
    input.on('input', feed);
    return () => {
      input.off('input', feed);
      setRawMode(false);
    };
  }, [feed, input, isActive, setRawMode]);
}
