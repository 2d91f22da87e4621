import {Box, Text} from 'ink';
import {memo, useMemo, type ReactNode} from 'react';
import type {Point} from '../base/geometry.js';
import {useTheme} from '../hooks/use-theme.js';
import {drawBorder, glyphsOf, insideOf, type BorderLayout} from '../layout/lines/border.js';
import {decorate} from '../layout/lines/decoration.js';
import {hasSide, type Shape} from '../layout/shapes.js';
import type {Theme} from '../layout/theme/theme.js';
import {Place, PlacedLines} from './place.js';
import {inkText} from './spans.js';

type BorderProps = {
  /** The default is `rounded`. */
  readonly shape?: Shape;
  /** Lies in the middle of the top line. */
  readonly label?: string;
  readonly children?: ReactNode;
};

type Props = BorderProps & {
  /** The size, dividers and labels, where a layout has fixed them. It takes the place of `shape` and `label`. */
  readonly layout?: BorderLayout;
  /** Where such a border lies in the box around it, if flexbox is not to place it. */
  readonly at?: Point;
};

/** A box with lines around it. Its children follow one another from the top down. */
export function Border({layout, at, children, ...looks}: Props) {
  if (layout === undefined) return <FlexibleBorder {...looks}>{children}</FlexibleBorder>;
  const {width, height} = layout;
  const inside = insideOf(layout);
  const isBare = inside.width === width && inside.height === height;
  if (width === 0 || height === 0 || (isBare && !children)) return null;
  const place = at && ({position: 'absolute', marginLeft: at.x, marginTop: at.y} as const);
  return (
    <Box {...place} width={width} height={height} flexShrink={0} flexDirection="column">
      {!isBare && <BorderLines layout={layout} />}
      {isBare ? children : children && <Place rect={inside}>{children}</Place>}
    </Box>
  );
}

/** Ink's own borders have no dividers, backgrounds or double-width lines, so those of a known size are drawn as text. */
const BorderLines = memo(function BorderLines({layout}: {readonly layout: BorderLayout}) {
  return drawBorder(layout, useTheme()).map((strip, index) => <PlacedLines key={index} {...strip} />);
});

/** Where flexbox decides the size, only Ink knows it in time for the frame. So Ink draws the lines, from our signs. */
function FlexibleBorder({shape = 'rounded', label = '', children}: BorderProps) {
  const theme = useTheme();
  const {outer} = theme.boxes;
  // Ink 6 draws the omitted sides again whenever the style object changes.
  const borderStyle = useMemo(() => inkBorder(shape, theme), [shape, theme]);
  if (theme.signs.accessible) {
    return (
      <Box flexDirection="column" flexGrow={1}>
        {label !== '' && <Text wrap="truncate">{inkText(decorate(label, outer.label, theme).spans)}</Text>}
        {children}
      </Box>
    );
  }
  return (
    <Box flexDirection="column" flexGrow={1}>
      <Box
        key={shape}
        flexDirection="column"
        flexGrow={1}
        borderStyle={borderStyle}
        borderTop={hasSide(shape, 'top')}
        borderBottom={hasSide(shape, 'bottom')}
        borderLeft={hasSide(shape, 'left')}
        borderRight={hasSide(shape, 'right')}
        paddingLeft={Number(hasSide(shape, 'left'))}
        paddingRight={Number(hasSide(shape, 'right'))}
      >
        {children}
      </Box>
      {label !== '' && hasSide(shape, 'top') && (
        <Box position="absolute" width="100%" paddingX={1} justifyContent="center">
          <Text wrap="truncate">{inkText(decorate(label, outer.label, theme).spans)}</Text>
        </Box>
      )}
    </Box>
  );
}

function inkBorder(shape: Shape, theme: Theme) {
  const glyphs = glyphsOf(shape, theme);
  const styled = (signs: string) => [...signs].map(text => inkText([{text, style: theme.boxes.outer.border}]));
  const [topLeft = '', top = '', topRight = ''] = styled(glyphs.top);
  const [left = '', , right = ''] = styled(glyphs.sides);
  const [bottomLeft = '', bottom = '', bottomRight = ''] = styled(glyphs.bottom);
  return {topLeft, top, topRight, left, right, bottomLeft, bottom, bottomRight};
}
