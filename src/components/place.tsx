import {Box} from 'ink';
import type {ReactNode} from 'react';
import type {Rect} from '../base/geometry.js';
import {isPlain, PLAIN, type Style, type StyledText} from '../text/style.js';
import {Lines} from './spans.js';

type Props = {readonly rect: Rect; readonly children: ReactNode};

/** Puts its children in a rectangle that is counted from the corner of the box around it. */
export function Place({rect: {x, y, width, height}, children}: Props) {
  if (width === 0 || height === 0) return null;
  return (
    <Box position="absolute" marginLeft={x} marginTop={y} width={width} height={height} flexDirection="column">
      {children}
    </Box>
  );
}

type PlacedLinesProps = {readonly rect: Rect; readonly lines: readonly StyledText[]; readonly background?: Style};

/** A `<Place>` filled with lines from its top, and with the background wherever they leave room. */
export function PlacedLines({rect, lines, background = PLAIN}: PlacedLinesProps) {
  if (lines.length === 0 && isPlain(background)) return null;
  return (
    <Place rect={rect}>
      <Lines lines={lines} width={rect.width} height={rect.height} background={background} />
    </Place>
  );
}
