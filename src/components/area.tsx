import {Box} from 'ink';
import type {ReactNode} from 'react';
import type {Rect} from '../grammar/geometry.js';

type Props = {
  readonly rect: Rect;
  /** Whether the children are stacked from the bottom. */
  readonly upward?: boolean;
  readonly children: ReactNode;
};

/** Puts its children where the layout says. */
export function Area({rect: {x, y, width, height}, upward = false, children}: Props) {
  if (width === 0 || height === 0) return null;
  return (
    <Box
      position="absolute"
      marginLeft={x}
      marginTop={y}
      width={width}
      height={height}
      flexDirection={upward ? 'column-reverse' : 'column'}
    >
      {children}
    </Box>
  );
}
