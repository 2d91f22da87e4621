import {Text, Transform} from 'ink';
import {memo, type ReactNode} from 'react';
import {useTheme} from '../hooks/use-theme.js';
import type {Role} from '../layout/boxes.js';
import {drawFixedLine, type FixedLine} from '../layout/lines/line.js';
import {inkText, Lines} from './spans.js';

type HeaderProps = {
  /** Whatever a `<Text>` may hold. */
  readonly children?: ReactNode;
};

type Props = HeaderProps & {
  /** In the place of children: lines that are each cut to `width`, as an item would be. */
  readonly lines?: readonly FixedLine[];
  readonly width?: number;
  /** Whose background lies behind the lines, if they have no box of their own. */
  readonly within?: Role;
};

/** Text that stays in place before the list. */
export const Header = memo(function Header(props: Props) {
  return <FixedText section="header" {...props} />;
});

/** Text that stays in place after the list. */
export const Footer = memo(function Footer(props: Props) {
  return <FixedText section="footer" {...props} />;
});

function FixedText({
  section,
  lines,
  width = 0,
  within = section,
  children,
}: Props & {readonly section: 'header' | 'footer'}) {
  const theme = useTheme();
  const style = theme[section];
  if (lines === undefined) {
    return (
      <Transform transform={text => inkText([{text, style}])}>
        <Text>{children}</Text>
      </Transform>
    );
  }
  const drawn = lines.map(line => drawFixedLine(line, width, style, theme));
  return <Lines lines={drawn} width={width} background={theme.boxes[within].background} />;
}
