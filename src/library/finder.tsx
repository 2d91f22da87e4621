import {Box, useStdout} from 'ink';
import {useEffect, useState, type ReactElement, type ReactNode} from 'react';
import {Screen} from '../app.js';
import {Content} from '../components/content.js';
import {useWidth} from '../hooks/use-width.js';
import {currentItem} from '../state/list/list.js';
import {checkCount, checkType} from './checks.js';
import type {Declared, ItemSource, Row, WithText} from './types.js';
import {DEFAULT_HEIGHT, useEmbeddedFinder, type EmbeddedProps} from './use-embedded-finder.js';

export type FinderProps<Item> = EmbeddedProps<Item> & {
  /** In columns, or a share of its parent such as `100%`. The default is the terminal's width. */
  readonly width?: number | `${number}%`;
  /** In rows. The default is 10. */
  readonly height?: number;
  /** What to draw after the pointer and the marker, in the place of an item's text. */
  readonly renderItem?: (row: Row<Item>) => ReactNode;
  /** The rows that each item gets from `renderItem`. The default is 1. */
  readonly itemHeight?: number;
  /** What the preview window shows for the item that has the pointer. */
  readonly renderPreview?: (item: Item) => ReactNode;
};

const DEFAULT_WIDTH = 80;

/** The finder as a part of another Ink program. */
export function Finder<Item>(props: FinderProps<Item> & WithText<Item>): ReactElement;
// eslint-disable-next-line @typescript-eslint/unified-signatures -- a union would be harder to read in a message.
export function Finder<Item>(props: FinderProps<Item> & {readonly items: ItemSource<string>}): ReactElement;
export function Finder<Item, Props extends FinderProps<Item> = FinderProps<Item>>(
  props: FinderProps<Item> & Declared<Props>,
): ReactElement;
export function Finder<Item>(props: FinderProps<Item>): ReactElement {
  const columns = useColumns();
  const {width = columns, height = DEFAULT_HEIGHT} = props;
  const isShare = typeof width === 'string' && /^[\d.]+%$/.test(width);
  if (!isShare) checkCount('width', width);
  checkCount('height', height);
  const [ref, measured] = useWidth(0);
  const [isMeasured, setMeasured] = useState(false);
  if (measured > 0 && !isMeasured) setMeasured(true);
  return (
    <Box ref={ref} width={width} height={height} flexShrink={isShare ? 1 : 0}>
      {(!isShare || isMeasured) && (
        <Box position="absolute">
          <SizedFinder {...props} width={typeof width === 'number' ? width : measured} height={height} />
        </Box>
      )}
    </Box>
  );
}

function SizedFinder<Item>(props: FinderProps<Item> & Readonly<Record<'width' | 'height', number>>) {
  const {width, height, renderItem, itemHeight = 1, renderPreview, ...rest} = props;
  checkType('renderItem', renderItem, 'function');
  checkType('renderPreview', renderPreview, 'function');
  checkCount('itemHeight', itemHeight);
  const {state, valueAt, rowOf, takesKeys} = useEmbeddedFinder(rest, {
    sizeFor: () => ({width, height}),
    itemHeight: renderItem ? Math.max(1, itemHeight) : undefined,
    drawsPreview: renderPreview !== undefined,
  });
  const current = currentItem(state);
  return (
    <Screen
      state={state}
      drawsCursor={takesKeys}
      renderItem={renderItem && (row => renderItem(rowOf(row)))}
      preview={renderPreview && <Content>{current !== undefined && renderPreview(valueAt(current))}</Content>}
    />
  );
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
