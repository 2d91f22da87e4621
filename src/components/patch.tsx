import type {Rect} from '../grammar/geometry.js';
import {isPlain, type Style, type StyledText} from '../text/style.js';
import type {Metrics} from '../text/width.js';
import {Area} from './area.js';
import {Lines} from './lines.js';

type Props = {
  readonly rect: Rect;
  readonly rows: readonly StyledText[];
  readonly background: Style;
  readonly metrics: Metrics;
};

/** A rectangle filled with rows from its top, and with the background wherever they leave room. */
export function Patch({rect, rows, background, metrics}: Props) {
  if (rows.length === 0 && isPlain(background)) return null;
  const allRows = Array.from({length: rect.height}, (_, index) => rows[index] ?? []);
  return (
    <Area rect={rect}>
      <Lines rows={allRows} width={rect.width} background={background} metrics={metrics} />
    </Area>
  );
}
