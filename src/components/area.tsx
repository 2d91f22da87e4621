import {Box, Text} from 'ink';
import type {ReactNode} from 'react';
import type {Rect} from '../base/geometry.js';

type Props = {readonly rect: Rect; readonly children: ReactNode};

/**
 * Text in the place that the layout gave it. Its styles travel as SGR sequences: a nested `<Text>` for each would cost
 * a keystroke hundreds of nodes, and would lose its colours whenever standard output is not the terminal.
 */
export function Area({rect: {x, y, width, height}, children}: Props) {
  if (width === 0 || height === 0) return null;
  return (
    <Box position="absolute" marginLeft={x} marginTop={y} width={width} height={height} flexDirection="column">
      {/* The rows are cut already. `end` leaves them alone even where Ink takes an emoji to be wider than we do. */}
      <Text wrap="end">{children}</Text>
    </Box>
  );
}
