import {memo, useMemo} from 'react';
import {drawFixedLine} from '../layout/lines/line.js';
import type {Panel} from '../layout/stack.js';
import type {Look} from '../layout/theme.js';
import {fixedLines, type FixedSection, type HeaderItems} from '../state/view/headers.js';
import {Patch} from './patch.js';

type Props = {
  readonly section: FixedSection;
  readonly panel: Panel;
  /** The input, from which `--header-lines` are taken. */
  readonly items?: HeaderItems;
  readonly look: Look;
};

/** Fixed lines of text: the header, the header lines or the footer. */
export const Header = memo(function Header({section, panel: {inner, role}, items, look}: Props) {
  const {options, theme} = look;
  const lines = useMemo(() => fixedLines(section, inner.height, options, items), [section, inner, options, items]);
  const style = section === 'footer' ? theme.footer : theme.header;
  const rows = lines.map(line => drawFixedLine(line, inner.width, style, look));
  return <Patch rect={inner} rows={rows} background={theme.boxes[role].background} metrics={options} />;
});
