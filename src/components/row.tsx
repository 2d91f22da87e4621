import {memo, useMemo} from 'react';
import type {ItemStatus} from '../layout/lines/item-status.js';
import {drawItem} from '../layout/lines/item.js';
import {renderRows} from '../layout/lines/rows.js';
import type {Look} from '../layout/theme/theme.js';
import type {State} from '../state/state.js';
import {readItem} from '../state/view/list.js';

type Props = ItemStatus & Pick<State, 'result'> & {readonly item: number; readonly look: Look};

/**
 * One item and the gap after it, as lines within the list's `<Text>`. Moving the pointer draws only two of these anew,
 * and Ink has one node to lay out however tall the list is.
 */
export const Row = memo(function Row(props: Props) {
  const {item, result, look} = props;
  const {layout, options, theme} = look;
  const text = useMemo(() => readItem(result, item, options), [result, item, options]);
  return `${renderRows(drawItem(text, props, look), layout.columns.row, theme.boxes.list.background, options)}\n`;
});
