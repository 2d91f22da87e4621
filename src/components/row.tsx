import {memo, useMemo} from 'react';
import {drawItem, type ItemStatus, type ItemText} from '../layout/lines/item.js';
import type {Look} from '../layout/theme.js';
import {Lines} from './lines.js';

type Props = ItemStatus & {
  readonly item: number;
  /** Decodes an item and finds its matched characters. It stays the same function while the result does. */
  readonly read: (item: number) => ItemText;
  readonly look: Look;
};

/** One item of the list, with the gap after it. Moving the pointer draws only two of these anew. */
export const Row = memo(function Row({item, read, look, ...status}: Props) {
  const {layout, options, theme} = look;
  const text = useMemo(() => read(item), [read, item]);
  return (
    <Lines
      rows={drawItem(text, status, look)}
      width={layout.list.width - layout.columns.scrollbar}
      background={theme.boxes.list.background}
      metrics={options}
    />
  );
});
