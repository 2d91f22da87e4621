import type {Rect} from '../../base/geometry.js';
import type {Options} from '../../options/options.js';
import {blanks, textOf, type StyledText} from '../../text/style.js';
import {cutSpans, textWidth} from '../../text/width.js';
import {shrink, split} from '../rects.js';
import {hasSide, type Shape} from '../shapes.js';
import type {Panel, Rule} from '../stack.js';
import type {Look} from '../theme/theme.js';
import {repeatOver} from './decoration.js';
import {withLabel} from './label.js';

/** Rows of text, and where they go. */
type Patch = {readonly rect: Rect; readonly rows: readonly StyledText[]};

/** Each line as its left end, its middle and its right end. */
type Glyphs = Readonly<Record<'top' | 'sides' | 'divider' | 'bottom', string>>;

const SHARP: Glyphs = {top: '┌─┐', sides: '│ │', divider: '├─┤', bottom: '└─┘'};
const ASCII: Glyphs = {top: '+-+', sides: '| |', divider: '+-+', bottom: '+-+'};
const GLYPHS: Readonly<Partial<Record<Shape, Glyphs>>> = {
  rounded: {top: '╭─╮', sides: '│ │', divider: '├─┤', bottom: '╰─╯'},
  bold: {top: '┏━┓', sides: '┃ ┃', divider: '┣━┫', bottom: '┗━┛'},
  double: {top: '╔═╗', sides: '║ ║', divider: '╠═╣', bottom: '╚═╝'},
  dashed: {top: '╭╶╮', sides: '┆ ┆', divider: '├╶┤', bottom: '╰╶╯'},
  block: {top: '▛▀▜', sides: '▌ ▐', divider: '▌ ▐', bottom: '▙▄▟'},
  thinblock: {top: '🭽▔🭾', sides: '▏ ▕', divider: '▏ ▕', bottom: '🭼▁🭿'},
};

const glyphsOf = (shape: Shape, {unicode}: Options): Glyphs => (unicode ? (GLYPHS[shape] ?? SHARP) : ASCII);

/** All of a panel that is not its inside: the lines, the label, and the blank cells between them and the inside. */
export function borderPatches(panel: Panel, look: Look): Patch[] {
  const {box, inner, top, bottom} = panel;
  const [topRow, belowTop] = split(box, 'top', top ? 1 : 0);
  const [bottomRow, between] = split(belowTop, 'bottom', bottom ? 1 : 0);
  const [left, besideLeft] = split(between, 'left', inner.x - box.x);
  const [middle, right] = split(besideLeft, 'left', inner.width);
  const [above, rest] = split(middle, 'top', Math.max(0, inner.y - between.y));
  const below = shrink(rest, {top: inner.height, right: 0, bottom: 0, left: 0});
  const column = (rect: Rect, side: 'left' | 'right') =>
    hasSide(panel.shape, side) ? Array<StyledText>(rect.height).fill(sideRow(panel, side, rect.width, look)) : [];
  return [
    {rect: topRow, rows: top ? [ruleRow(panel, top, 'top', look)] : []},
    {rect: left, rows: column(left, 'left')},
    {rect: above, rows: []},
    {rect: below, rows: []},
    {rect: right, rows: column(right, 'right')},
    {rect: bottomRow, rows: bottom ? [ruleRow(panel, bottom, 'bottom', look)] : []},
  ];
}

function sideRow({role, shape}: Panel, side: 'left' | 'right', width: number, {options, theme}: Look): StyledText {
  const {border, background} = theme.boxes[role];
  const [left = '', , right = ''] = glyphsOf(shape, options).sides;
  const line = {text: side === 'left' ? left : right, style: border};
  const row = side === 'left' ? [line] : [blanks(width - textWidth(right, options), background), line];
  return cutSpans(row, width, options);
}

function ruleRow(panel: Panel, rule: Rule, side: 'top' | 'bottom', look: Look): StyledText {
  const {options, theme} = look;
  const {width} = panel.box;
  const style = theme.boxes[panel.role].border;
  const glyphs = glyphsOf(panel.shape, options);
  const [, middle = ''] = glyphs[side];
  const [left = '', , right = ''] = hasSide(panel.shape, 'left') ? glyphs[rule.isDivider ? 'divider' : side] : '';
  const filling = repeatOver([{text: middle, style}], width - textWidth(left + right, options), style, options);
  const line = cutSpans([{text: left + textOf(filling) + right, style}], width, options);
  return withLabel(line, panel, side, look);
}
