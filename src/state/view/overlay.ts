import type {Size} from '../../base/geometry.js';
import {CONFIRMATION_FRAME_ROWS, confirmationLines} from '../../layout/overlays.js';
import {layoutOf} from '../layout.js';
import type {State} from '../state.js';

/** The palette's least height, even when the finder is only a few rows tall. */
const PALETTE_ROWS = 16;

/** The finder's size, which grows where an overlay needs more rows than `--height` gives. */
export function screenSize(state: State): Size {
  const {overlay, options, screen} = state;
  const {size} = layoutOf(state);
  if (overlay === undefined) return size;
  const wanted =
    overlay.kind === 'palette'
      ? PALETTE_ROWS
      : confirmationLines(overlay.question, size.width, options).length + CONFIRMATION_FRAME_ROWS;
  return {width: size.width, height: Math.max(size.height, Math.min(wanted, screen.terminal.height))};
}
