import type {Size} from '../base/geometry.js';
import type {Options} from '../options/options.js';
import type {BorderLayout, Edge} from './lines/border.js';
import {borderInsets} from './shapes.js';
import {borderedPanel, type Panel} from './stack.js';
import type {Theme} from './theme/theme.js';

/** A rounded border around all of `size`, with a label on its top line. */
export function roundedBorder(size: Size, label: string, {format, signs}: Theme): BorderLayout {
  const box = {x: 0, y: 0, ...size};
  const {role, shape, top, bottom} = borderedPanel('outer', 'rounded', box, box);
  const insets = borderInsets(shape, {ambidouble: format.ambidouble, unicode: signs.unicode});
  return {...size, role, shape, insets, top: top && {label: {text: label}}, bottom: bottom && {}};
}

/** The border of a panel, with its labels. `previewTitle` serves where the preview has no label of its own. */
export function borderOf(panel: Panel, options: Options, previewTitle: string): BorderLayout {
  const {role, shape, box, inner} = panel;
  const [left, top] = [inner.x - box.x, inner.y - box.y];
  return {
    role,
    shape,
    width: box.width,
    height: box.height,
    insets: {left, top, right: box.width - left - inner.width, bottom: box.height - top - inner.height},
    top: edgeOf(panel, 'top', options, previewTitle),
    bottom: edgeOf(panel, 'bottom', options, previewTitle),
  };
}

function edgeOf(panel: Panel, side: 'top' | 'bottom', options: Options, previewTitle: string): Edge | undefined {
  const line = panel[side];
  if (line?.labelledAs === undefined) return line;
  const {isDivider, labelledAs: role} = line;
  const name = role === 'outer' ? 'border' : role;
  const {column, bottom} = options[`${name}LabelPos`];
  const text = options[`${name}Label`] || (role === 'preview' ? previewTitle : '');
  const labelSide = bottom || panel.shape === 'bottom' ? 'bottom' : 'top';
  return {isDivider, label: isDivider || side === labelSide ? {text, column, role} : undefined};
}
