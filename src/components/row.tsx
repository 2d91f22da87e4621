import {memo, useMemo} from 'react';
import {renderRows} from '../layout/lines/decoration.js';
import {drawItem, type ItemStatus, type ItemText} from '../layout/lines/item.js';
import type {Look} from '../layout/theme.js';

type Props = ItemStatus & {
  readonly item: number;
  /** Decodes an item and finds its matched characters. It stays the same function while the result does. */
  readonly read: (item: number) => ItemText;
  readonly look: Look;
};

/**
 * One item and the gap after it, as lines within the list's `<Text>`. Moving the pointer draws only two of these anew,
 * and Ink has one node to lay out however tall the list is.
 */
export const Row = memo(function Row(props: Props) {
  const {item, read, look} = props;
  const {layout, options, theme} = look;
  const text = useMemo(() => read(item), [read, item]);
  const width = layout.list.width - layout.columns.scrollbar;
  return `${renderRows(drawItem(text, props, look), width, theme.boxes.list.background, options)}\n`;
});
