import type {Point} from '../../grammar/geometry.js';
import {type Region, regionAt} from '../../layout/hit-test.js';
import {indexAtColumn} from '../../layout/query.js';
import {visibleItems} from '../../layout/scroll.js';
import {listView} from '../pointer.js';
import type {State} from '../state.js';
import {fixedLines, type FixedSection} from './headers.js';

/** What the mouse points at. Rows, lines and columns count from 0. */
export type Target =
  /** `row` counts in the list's direction. `position` is that of the item there, if there is one. */
  | {readonly kind: 'list' | 'scrollbar'; readonly row: number; readonly position: number | undefined}
  | {readonly kind: 'query'; readonly index: number}
  /** `lines` are all that the section shows, from the top. The header's include the header lines. */
  | {
      readonly kind: 'header' | 'footer';
      readonly lines: readonly string[];
      readonly line: number;
      readonly column: number;
    }
  | Extract<Region, {kind: `preview${string}`}>;

export function targetAt(state: State, point: Point): Target | undefined {
  const region = regionAt(state.layout, state.options, point);
  switch (region?.kind) {
    case 'list':
    case 'scrollbar':
      return {...region, position: positionAtRow(state, region.row)};
    case 'prompt':
      return {kind: 'query', index: indexAtColumn(state, region.column)};
    case 'footer':
      return {kind: 'footer', lines: shownLines(state, 'footer'), line: region.row, column: region.column};
    case 'header':
    case 'headerLines':
      return headerTarget(state, region.kind, region.row, region.column);
    default:
      return region;
  }
}

/** The gap after an item belongs to it. */
export const positionAtRow = (state: State, row: number): number | undefined =>
  visibleItems(listView(state)).find(item => row >= item.row && row < item.row + item.rows + item.gapRows)?.position;

function shownLines({layout, options, result}: State, section: FixedSection): string[] {
  const height = layout.panels.find(panel => panel.section === section)?.inner.height ?? 0;
  return fixedLines(section, height, options, result.items).map(({text}) => text);
}

function headerTarget(state: State, section: FixedSection, row: number, column: number): Target {
  const [upper, lower] =
    state.options.layout === 'reverse' ? (['header', 'headerLines'] as const) : (['headerLines', 'header'] as const);
  const upperLines = shownLines(state, upper);
  const line = section === upper ? row : upperLines.length + row;
  return {kind: 'header', lines: [...upperLines, ...shownLines(state, lower)], line, column};
}
