import type {Size} from '../base/geometry.js';
import type {Options} from '../options/options.js';
import type {Role} from './boxes.js';
import type {BorderFrame, Edge} from './lines/border.js';
import {borderInsets} from './shapes.js';
import {framed, type Panel} from './stack.js';
import type {Theme} from './theme/theme.js';

/** The options that give each border's label, and where it lies. */
export type Labels = Pick<Options, `${Exclude<Role, 'outer'> | 'border'}Label${'' | 'Pos'}`>;

/** A rounded border around all of `size`, with a label on its top line. */
export function roundedFrame(size: Size, label: string, {format, signs}: Theme): BorderFrame {
  const box = {x: 0, y: 0, ...size};
  const {role, shape, top, bottom} = framed('outer', 'rounded', box, box);
  const insets = borderInsets(shape, {ambidouble: format.ambidouble, unicode: signs.unicode});
  return {...size, role, shape, insets, top: top && {label: {text: label}}, bottom: bottom && {}};
}

/** The border of a panel, with its labels. */
export function frameOf(panel: Panel, labels: Labels): BorderFrame {
  const {role, shape, box, inner} = panel;
  const [left, top] = [inner.x - box.x, inner.y - box.y];
  return {
    role,
    shape,
    width: box.width,
    height: box.height,
    insets: {left, top, right: box.width - left - inner.width, bottom: box.height - top - inner.height},
    top: edgeOf(panel, 'top', labels),
    bottom: edgeOf(panel, 'bottom', labels),
  };
}

function edgeOf(panel: Panel, side: 'top' | 'bottom', labels: Labels): Edge | undefined {
  const rule = panel[side];
  if (rule?.labelledAs === undefined) return rule;
  const {isDivider, labelledAs: role} = rule;
  const name = role === 'outer' ? 'border' : role;
  const {column, bottom} = labels[`${name}LabelPos`];
  const labelSide = bottom || panel.shape === 'bottom' ? 'bottom' : 'top';
  return {isDivider, label: isDivider || side === labelSide ? {text: labels[`${name}Label`], column, role} : undefined};
}
