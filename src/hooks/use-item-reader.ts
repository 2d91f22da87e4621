import {useCallback} from 'react';
import type {ItemText} from '../layout/lines/item.js';
import type {State} from '../state/state.js';
import {readItem} from '../state/view/list.js';

/** A function that reads an item of the result. Rows keep what it gave them until it changes. */
export const useItemReader = ({result, options: {ansi, raw}}: State): ((item: number) => ItemText) =>
  useCallback(item => readItem(result, item, {ansi, raw}), [result, ansi, raw]);
