import type {Rect, Size} from '../../base/geometry.js';
import {blanks, isPlain, sliceSpans, textOf, type StyledText} from '../../text/style.js';
import {cutSpans, fitTail, padSpans, spansWidth, textWidth} from '../../text/width.js';
import type {Role} from '../boxes.js';
import {shrink} from '../rects.js';
import {hasSide, type Insets, type Shape} from '../shapes.js';
import type {Theme} from '../theme/theme.js';
import {cutLabel, decorate, repeatOver} from './decoration.js';

export type Label = {
  readonly text: string;
  /** Counted from 1 at the left, or from -1 at the right. The default, 0, is the middle. */
  readonly column?: number;
  /** Whose label colour it has, if not the border's own. */
  readonly role?: Role;
};

/** A horizontal line. A divider joins the sides, where an end of the box has corners. */
export type Edge = {readonly isDivider?: boolean; readonly label?: Label | undefined};

/** All that there is to know about a border of a known size. */
export type BorderLayout = Size & {
  readonly role: Role;
  readonly shape: Shape;
  /** What lies between the box and its content, the lines included. */
  readonly insets: Insets;
  readonly top: Edge | undefined;
  readonly bottom: Edge | undefined;
};

/** Lines of text, and where they go. */
type Strip = {readonly rect: Rect; readonly lines: readonly StyledText[]};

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

export const glyphsOf = (shape: Shape, {signs}: Theme): Glyphs => (signs.unicode ? (GLYPHS[shape] ?? SHARP) : ASCII);

export const insideOf = ({width, height, insets}: BorderLayout): Rect => shrink({x: 0, y: 0, width, height}, insets);

/**
 * All of a box that is not its inside: the lines, the labels, and the background between them and the inside. The first
 * strip has all that starts at the left edge, and the second what lies to the right of the inside.
 */
export function drawBorder(layout: BorderLayout, theme: Theme): [Strip, Strip] {
  const {width, height, top, bottom} = layout;
  const inside = insideOf(layout);
  const {background} = theme.boxes[layout.role];
  const fill = (line: StyledText, columns: number) =>
    isPlain(background) ? line : padSpans(line, columns, background, theme.format);
  const rightX = inside.x + inside.width;
  const left = drawSide(layout, 'left', inside.x, theme);
  const right = fill(drawSide(layout, 'right', width - rightX, theme), width - rightX);

  function fromLeftEdge(y: number): StyledText {
    if (top && y === 0) return fill(drawEdge(layout, top, 'top', theme), width);
    if (bottom && y === height - 1) return fill(drawEdge(layout, bottom, 'bottom', theme), width);
    return fill(left, y >= inside.y && y < inside.y + inside.height ? inside.x : rightX);
  }

  const sides = shrink({x: 0, y: 0, width, height}, {top: top ? 1 : 0, right: 0, bottom: bottom ? 1 : 0, left: rightX});
  return [
    {rect: {x: 0, y: 0, width, height}, lines: Array.from({length: height}, (_, y) => fromLeftEdge(y))},
    {rect: sides, lines: Array<StyledText>(sides.height).fill(right)},
  ];
}

/** For a screen reader a border is only its label. */
function labelAlone({role, width}: BorderLayout, label: Label | undefined, theme: Theme): StyledText {
  if (label === undefined || label.text === '') return [];
  return cutLabel(decorate(label.text, theme.boxes[label.role ?? role].label, theme), width, theme);
}

function drawSide({role, shape}: BorderLayout, side: 'left' | 'right', width: number, theme: Theme): StyledText {
  if (!hasSide(shape, side) || theme.signs.accessible) return [];
  const {border, background} = theme.boxes[role];
  const [left = '', , right = ''] = glyphsOf(shape, theme).sides;
  const line = {text: side === 'left' ? left : right, style: border};
  const row = side === 'left' ? [line] : [blanks(width - textWidth(right, theme.format), background), line];
  return cutSpans(row, width, theme.format);
}

function drawEdge(layout: BorderLayout, {isDivider, label}: Edge, side: 'top' | 'bottom', theme: Theme): StyledText {
  if (theme.signs.accessible) return labelAlone(layout, label, theme);
  const {role, shape, width} = layout;
  const {format} = theme;
  const style = theme.boxes[role].border;
  const glyphs = glyphsOf(shape, theme);
  const [, middle = ''] = glyphs[side];
  const [left = '', , right = ''] = hasSide(shape, 'left') ? glyphs[isDivider ? 'divider' : side] : '';
  const filling = repeatOver([{text: middle, style}], width - textWidth(left + right, format), style, format);
  const line = cutSpans([{text: left + textOf(filling) + right, style}], width, format);
  return label === undefined || label.text === '' ? line : withLabel(line, label, layout, theme);
}

function withLabel(line: StyledText, label: Label, {role, width}: BorderLayout, theme: Theme): StyledText {
  const {format} = theme;
  const {background} = theme.boxes[role];
  const owner = label.role ?? role;
  const style = theme.boxes[owner].label;
  // The list's label may lie on the edge that an inline section has painted.
  const whole = decorate(label.text, owner === role ? style : {...style, bg: background.bg}, theme);
  const shown = cutLabel(whole, width, theme);
  const column = labelColumn(label.column ?? 0, width - whole.width);
  const room = spansWidth(line, format) - column - spansWidth(shown, format);
  const before = padSpans(cutSpans(line, column, format), column, background, format);
  const after = sliceSpans(line, fitTail(textOf(line), room, format));
  return [...before, ...shown, blanks(room - spansWidth(after, format), background), ...after];
}

function labelColumn(position: number, spare: number): number {
  if (position === 0) return Math.max(0, spare >> 1);
  return Math.max(0, position > 0 ? Math.min(position - 1, spare) : spare + position + 1);
}
