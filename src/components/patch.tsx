import type {Rect} from '../base/geometry.js';
import {renderRows} from '../layout/lines/rows.js';
import {isPlain, type Style, type StyledText} from '../text/style.js';
import type {Metrics} from '../text/width.js';
import {Area} from './area.js';

type Props = {
  readonly rect: Rect;
  readonly rows: readonly StyledText[];
  readonly background: Style;
  readonly metrics: Metrics;
};

/** A rectangle filled with rows from its top, and with the background wherever they leave room. */
export function Patch({rect, rows, background, metrics}: Props) {
  if (rows.length === 0 && isPlain(background)) return null;
  const height = isPlain(background) ? Math.min(rows.length, rect.height) : rect.height;
  const filled = Array.from({length: height}, (_, index) => rows[index] ?? []);
  return <Area rect={rect}>{renderRows(filled, rect.width, background, metrics)}</Area>;
}
