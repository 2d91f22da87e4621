import {Box, Text} from 'ink';
import {memo, type ReactNode} from 'react';
import {useTheme} from '../hooks/use-theme.js';
import {drawBareSigns} from '../layout/lines/item-signs.js';
import {linesOfItem, type ShownItem} from '../layout/lines/item.js';
import {Content} from './content.js';
import {Highlight} from './highlight.js';
import {inkText, Lines} from './spans.js';

type Props = ShownItem & {
  readonly width: number;
  /** For a row inside a `<Text>` that it shares with others. It then ends in a line break. */
  readonly isInText?: boolean;
};

/** An item behind its pointer and marker, cut or wrapped to `width` columns. */
export const Row = memo(function Row(props: Props) {
  const {text, positions, width, isInText = false} = props;
  const lines = linesOfItem(props, width, useTheme());
  const content = lines.flatMap((line, index) => [
    inkText(line.signs),
    <Highlight key={index} text={text} positions={positions} line={line} />,
    (isInText || index < lines.length - 1) && '\n',
  ]);
  return isInText ? content : <Text wrap="truncate">{content}</Text>;
});

/** The pointer and the marker, before whatever a program draws for an item. */
export function CustomRow({children, ...item}: ShownItem & {readonly children: ReactNode}) {
  const theme = useTheme();
  const {height} = item;
  const width = theme.signs.pointerWidth + theme.signs.markerWidth;
  return (
    <Box height={height} flexShrink={0}>
      <Box width={width} flexShrink={0}>
        <Lines lines={drawBareSigns(item, height ?? 1, theme)} width={width} />
      </Box>
      <Box flexGrow={1} flexDirection="column" overflow={height === undefined ? 'visible' : 'hidden'}>
        <Content>{children}</Content>
      </Box>
    </Box>
  );
}
