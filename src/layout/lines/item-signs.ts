// The two columns before an item's text.
import {parseAnsi} from '../../text/ansi.js';
import {blanks, inherit, PLAIN, withoutColors, type Span, type StyledText} from '../../text/style.js';
import {textWidth} from '../../text/width.js';
import type {RowTheme, Theme} from '../theme/theme.js';

/** The flags that decide an item's pointer, marker and background. */
export type ItemStatus = {
  readonly isCurrent?: boolean;
  readonly isSelected?: boolean;
  /** Whether it is the second, fourth, … item shown. */
  readonly isAlternate?: boolean;
  /** While `jump` waits for a key: the item's label, which is empty if there are too few. */
  readonly jumpLabel?: string | undefined;
};

export function rowThemeOf({isCurrent, isSelected}: ItemStatus, {rows}: Theme): RowTheme {
  if (isCurrent) return isSelected ? rows.currentSelected : rows.current;
  return isSelected ? rows.selected : rows.plain;
}

const padSign = (sign: string, width: number, {format}: Theme) =>
  sign + ' '.repeat(Math.max(0, width - textWidth(sign, format)));

export function drawGutter({isAlternate}: ItemStatus, theme: Theme): Span {
  const {gutter, pointerWidth} = theme.signs;
  const text = pointerWidth === 0 ? '' : padSign(gutter, pointerWidth, theme);
  return {text, style: isAlternate ? theme.alternate.gutter : theme.gutter};
}

export function drawPointer(status: ItemStatus, theme: Theme): Span {
  const {pointer, pointerWidth} = theme.signs;
  const row = rowThemeOf(status, theme);
  const sign = status.jumpLabel ?? (status.isCurrent ? pointer : '');
  if (sign !== '') return {text: padSign(sign, pointerWidth, theme), style: row.pointer};
  return status.isCurrent ? blanks(pointerWidth, row.blank) : drawGutter(status, theme);
}

/** Whether a line is the very first of its item, and the very last. */
type LinePlace = {readonly isFirst: boolean; readonly isLast: boolean};

function markerSign({isSelected}: ItemStatus, {isFirst, isLast}: LinePlace, {signs}: Theme): string {
  if (!isSelected) return isFirst ? signs.markerUnselected : '';
  const [top, middle, bottom] = signs.markerMultiLine;
  if (isFirst) return isLast ? signs.marker : top;
  return isLast ? bottom : middle;
}

export function drawMarker(status: ItemStatus, place: LinePlace, theme: Theme): Span {
  const {marker, blank} = rowThemeOf(status, theme);
  const text = padSign(markerSign(status, place, theme), theme.signs.markerWidth, theme);
  return {text, style: status.isSelected ? marker : blank};
}

/** Puts a badge over the blanks at the end of the marker's column. */
export function withBadge(marker: Span, badge: string | undefined, {signs, colored}: Theme): StyledText {
  if (!badge || signs.badgeWidth === 0) return [marker];
  const background = {...PLAIN, bg: marker.style.bg};
  const spans = parseAnsi(badge).spans.map(({text, style}) => ({
    text,
    style: inherit(colored ? style : withoutColors(style), background),
  }));
  return [
    {...marker, text: marker.text.slice(0, -signs.badgeWidth)},
    ...spans,
    blanks(signs.badgeWidth - 1, background),
  ];
}

/** Both columns for `height` lines that a program draws itself, and that therefore lack the row's background. */
export function drawBareSigns(status: ItemStatus, height: number, theme: Theme): StyledText[] {
  const {bg} = theme.boxes.list.background;
  return Array.from({length: height}, (_, index) => {
    const marker = drawMarker(status, {isFirst: index === 0, isLast: index === height - 1}, theme);
    return [drawPointer(status, theme), marker].map(({text, style}) => ({text, style: {...style, bg}}));
  });
}
