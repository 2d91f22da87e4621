import {Box} from 'ink';
import type {ReactNode} from 'react';
import {useWidth} from '../hooks/use-width.js';

type Props = {
  /** The width at which nothing would be cut. */
  readonly wanted: number;
  readonly children: (width: number) => ReactNode;
};

/** Asks flexbox for room, and tells its children how much they got, so that they can cut their text as fzf does. */
export function Fit({wanted, children}: Props) {
  const [ref, width] = useWidth(wanted);
  return (
    <Box>
      <Box ref={ref} width={wanted} flexGrow={1} flexDirection="column">
        {children(width)}
      </Box>
    </Box>
  );
}
