import {drawFixedLine, type FixedLine} from '../layout/lines/line.js';
import type {Panel} from '../layout/stack.js';
import type {Look} from '../layout/theme/theme.js';
import type {Style} from '../text/style.js';
import {Patch} from './patch.js';

export type SectionProps = {readonly panel: Panel; readonly look: Look};
type Props = SectionProps & {readonly lines: readonly FixedLine[]; readonly style: Style};

/** Lines that neither scroll nor wrap, each cut as an item would be. */
export function FixedText({lines, style, panel: {inner, role}, look}: Props) {
  const rows = lines.map(line => drawFixedLine(line, inner.width, style, look));
  return <Patch rect={inner} rows={rows} background={look.theme.boxes[role].background} metrics={look.options} />;
}
