import {clamp} from '../base/geometry.js';
import type {Options} from '../options/options.js';
import {stripAnsi} from '../text/ansi.js';
import {clusterStart} from '../text/clusters.js';
import {fitTail, fitText, textWidth} from '../text/width.js';
import type {Layout} from './layout.js';

type QueryView = {
  /** `cursor` and `offset`, the first character shown, are indexes into `text`. */
  readonly editor: {readonly text: string; readonly cursor: number; readonly offset: number};
  readonly layout: Layout;
  readonly options: Options;
};

export const promptWidth = (options: Options): number => textWidth(stripAnsi(options.prompt), options);

/** The columns for the query. The last one of the row is kept for the cursor. */
const queryRoom = ({layout, options}: QueryView): number =>
  Math.max(1, (layout.input ?? layout.list).width - promptWidth(options) - 1);

/** The offset nearest to the present one that shows the cursor, and some of the text before it. */
export function scrollQuery(view: QueryView): number {
  const {options} = view;
  const {text, cursor, offset} = view.editor;
  const room = queryRoom(view);
  const before = text.slice(0, cursor);
  const lowest = fitTail(before, room, options);
  if (offset <= lowest) return lowest;
  const slack = Math.min(room, [...before].length) >> 1;
  const highest = lowest + [...before.slice(lowest)].slice(0, slack).join('').length;
  return clusterStart(text, clamp(offset, lowest, highest));
}

/** The part of the query that is shown. */
export function shownQuery(view: QueryView): string {
  const rest = view.editor.text.slice(view.editor.offset);
  return rest.slice(0, fitText(rest, queryRoom(view), view.options).end);
}

/** The cursor's column, counted from the prompt's start. */
export const cursorColumn = ({editor: {text, cursor, offset}, options}: QueryView): number =>
  promptWidth(options) + textWidth(text.slice(offset, cursor), options);

/** The index into the query of the character at a column, counted from the prompt's start. */
export const indexAtColumn = ({editor: {text, offset}, options}: QueryView, column: number): number =>
  offset + fitText(text.slice(offset), column - promptWidth(options), options).end;
