import type {Color} from '../../text/style.js';
import type {VisibleItem} from '../scroll.js';
import type {Look, RowTheme} from '../theme/theme.js';

/** How an item stands in the list. */
export type ItemStatus = Pick<VisibleItem, 'rows' | 'gapRows' | 'isCut'> & {
  readonly isCurrent: boolean;
  readonly isSelected: boolean;
  /** Whether it is the second, fourth, … item shown. */
  readonly isAlternate: boolean;
  /** While `jump` waits for a key: the item's label, which is empty if there are too few. */
  readonly jumpLabel: string | undefined;
};

export const haveSameStatus = (one: ItemStatus, other: ItemStatus): boolean =>
  one.isCurrent === other.isCurrent &&
  one.isSelected === other.isSelected &&
  one.isAlternate === other.isAlternate &&
  one.jumpLabel === other.jumpLabel &&
  one.rows === other.rows &&
  one.gapRows === other.gapRows &&
  one.isCut === other.isCut;

export function rowThemeOf({isCurrent, isSelected}: ItemStatus, {theme: {rows}}: Look): RowTheme {
  if (isCurrent) return isSelected ? rows.currentSelected : rows.current;
  return isSelected ? rows.selected : rows.plain;
}

/** The background that sets an item off from its neighbours: that of `alt-bg`, or of `jump` where there is none. */
export function stripeOf(
  {isCurrent, isSelected, isAlternate, jumpLabel}: ItemStatus,
  {theme}: Look,
): Color | undefined {
  const {alternate, rows} = theme;
  if (isCurrent || jumpLabel === '') return undefined;
  if (jumpLabel !== undefined && alternate.bg === undefined) return isAlternate ? undefined : rows.current.blank.bg;
  const hasOwnBackground = jumpLabel === undefined && isSelected && rows.selected.marker.bg !== rows.plain.marker.bg;
  return isAlternate && !hasOwnBackground ? alternate.bg : undefined;
}
