import {Box, Text} from 'ink';
import {memo, type ReactElement, type ReactNode} from 'react';
import type {Size} from '../base/geometry.js';
import {useTheme} from '../hooks/use-theme.js';
import {drawGapRow, type ShownItem} from '../layout/lines/item.js';
import {split} from '../layout/rects.js';
import type {Thumb} from '../layout/thumb.js';
import {fitText} from '../text/width.js';
import {Fit} from './fit.js';
import {Place, PlacedLines} from './place.js';
import {CustomRow, Row} from './row.js';
import {Scrollbar} from './scrollbar.js';
import {AS_CUT, inkText} from './spans.js';

export type ListRow = ShownItem & {
  /** The item's place in the input. */
  readonly index: number;
  /** How many rows of the gap after it are shown. */
  readonly gapHeight?: number;
};

/** The room of a list in a layout. */
type Viewport = Size & {
  /** Whether the first row is at the bottom. */
  readonly isUpward?: boolean;
  /** The rows between two items. */
  readonly gap?: number;
  /** With this, the last column is the scrollbar's. It is counted from the top. */
  readonly thumb?: Thumb | undefined;
};

type Props<R extends ListRow> = {
  /** Only those in view. */
  readonly rows: readonly R[];
  /** What to draw after the pointer and the marker, in the place of the text. */
  readonly renderItem?: ((row: R) => ReactNode) | undefined;
  /** Without it, the list is as tall as its rows, and as wide as flexbox makes it. */
  readonly viewport?: Viewport;
};

/** Wider than any terminal, so that a huge line is not measured whole. */
const WIDEST = 1000;

export function List<R extends ListRow>({rows, renderItem, viewport}: Props<R>) {
  const {signs, format} = useTheme();
  if (viewport !== undefined) return <FixedList rows={rows} renderItem={renderItem} viewport={viewport} />;
  if (renderItem !== undefined) {
    return (
      <Box flexDirection="column">
        {rows.map(row => (
          <CustomRow key={row.index} {...row}>
            {renderItem(row)}
          </CustomRow>
        ))}
      </Box>
    );
  }
  const widest = Math.max(0, ...rows.map(({text}) => fitText(text, WIDEST, format).width));
  return (
    <Fit wanted={signs.pointerWidth + signs.markerWidth + widest}>
      {width => rows.map(row => <Row key={row.index} {...row} width={width} />)}
    </Fit>
  );
}

function FixedList<R extends ListRow>({rows, renderItem, viewport}: Props<R> & {readonly viewport: Viewport}) {
  const {width, height, isUpward = false, gap = 0, thumb} = viewport;
  const {background} = useTheme().boxes.list;
  const rowWidth = Math.max(0, thumb === undefined ? width : width - 1);
  const isPlainText = renderItem === undefined;

  const parts: ReactElement[] = [];
  let usedHeight = 0;
  for (const row of rows) {
    const {index, height: rowHeight = 1, gapHeight = 0} = row;
    usedHeight += rowHeight + gapHeight;
    parts.push(
      isPlainText ? (
        <Row key={index} width={rowWidth} isInText {...row} />
      ) : (
        <CustomRow key={index} {...row} height={rowHeight}>
          {renderItem(row)}
        </CustomRow>
      ),
    );
    for (let place = 1; place <= gapHeight; place++) {
      const lineEnd = place === gap ? width - 1 : 0;
      parts.push(<GapRow key={`${index} ${place}`} width={rowWidth} lineEnd={lineEnd} isInText={isPlainText} />);
    }
  }
  if (isUpward) parts.reverse();

  const [rowArea] = split({x: 0, y: 0, width, height}, 'left', rowWidth);
  const [used, unused] = split(rowArea, isUpward ? 'bottom' : 'top', usedHeight);
  return (
    <Box width={width} height={height} flexShrink={0}>
      {/* Inside one <Text>, flexbox does not lay the rows out one by one. */}
      <Place rect={used}>{isPlainText ? <Text wrap={AS_CUT}>{parts}</Text> : parts}</Place>
      <PlacedLines rect={unused} lines={[]} background={background} />
      {thumb && width > 0 && <Scrollbar {...thumb} column={rowWidth} height={height} of="list" />}
    </Box>
  );
}

type GapProps = {readonly width: number; readonly lineEnd: number; readonly isInText: boolean};

const GapRow = memo(function GapRow({width, lineEnd, isInText}: GapProps) {
  return (
    <Text wrap="truncate">
      {inkText(drawGapRow(width, lineEnd, useTheme()))}
      {isInText && '\n'}
    </Text>
  );
});
