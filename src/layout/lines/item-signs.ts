// The two columns before an item's text.
import {blanks, type Span} from '../../text/style.js';
import {textWidth} from '../../text/width.js';
import type {Look} from '../theme/theme.js';
import {rowThemeOf, type ItemStatus} from './item-status.js';

const padSign = (sign: string, width: number, {options}: Look) =>
  sign + ' '.repeat(Math.max(0, width - textWidth(sign, options)));

export function gutterOf(isAlternate: boolean, look: Look): Span {
  const {options, theme, layout} = look;
  const {pointer} = layout.columns;
  const text = pointer === 0 ? '' : padSign(options.raw ? options.gutterRaw : options.gutter, pointer, look);
  return {text, style: isAlternate ? theme.alternate.gutter : theme.gutter};
}

export function pointerOf(status: ItemStatus, look: Look): Span {
  const row = rowThemeOf(status, look);
  const sign = status.jumpLabel ?? (status.isCurrent ? look.options.pointer : '');
  if (sign !== '') return {text: padSign(sign, look.layout.columns.pointer, look), style: row.pointer};
  return status.isCurrent ? blanks(look.layout.columns.pointer, row.blank) : gutterOf(status.isAlternate, look);
}

/** Whether a row is the very first of its item, and the very last. */
type Place = {readonly isFirst: boolean; readonly isLast: boolean};

function markerSign({isSelected}: ItemStatus, {isFirst, isLast}: Place, {options}: Look): string {
  if (!isSelected) return isFirst ? options.markerUnselected : '';
  const [top, middle, bottom] = options.markerMultiLine;
  if (isFirst) return isLast ? options.marker : top;
  return isLast ? bottom : middle;
}

export function markerOf(status: ItemStatus, place: Place, look: Look): Span {
  const {marker, blank} = rowThemeOf(status, look);
  const text = padSign(markerSign(status, place, look), look.layout.columns.marker, look);
  return {text, style: status.isSelected ? marker : blank};
}
