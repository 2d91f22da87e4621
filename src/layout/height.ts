import type {Size} from '../base/geometry.js';
import {percent} from '../grammar/numbers.js';
import {isBeside, type PreviewWindow} from '../grammar/preview-window.js';
import type {Options} from '../options/options.js';
import {inputRows, planBoxes} from './boxes.js';
import {isFullscreen, outerBoxes, outerShape} from './margins.js';
import {leastPreview} from './preview/box.js';
import {cellsOf} from './rects.js';
import {borderRows, shapeOf} from './shapes.js';
import {fixedRows} from './stack.js';

/** The rows that `--min-height N+` keeps for a preview window above the list. */
const PREVIEW_ROWS = 10;

const previewOf = (options: Options): PreviewWindow | undefined =>
  options.preview !== '' || options.previewFile !== undefined ? options.previewWindow : undefined;

const shownPreviewOf = (options: Options) => (options.previewWindow.hidden ? undefined : previewOf(options));

/** The rows of a border as `--min-height` counts them: `line` and `inline` take none. */
const countedRows = (style: Options['border']) => borderRows(shapeOf(style, 'none'));

function minimumHeight(options: Options): number {
  const {minHeight, header, headerLines, margin, padding} = options;
  if (!minHeight.countsItems) return minHeight.rows;
  const preview = shownPreviewOf(options);
  const headerRows = header.length + Number(options.browse);
  const spacing = [margin.top, margin.bottom, padding.top, padding.bottom];
  return [
    minHeight.rows,
    countedRows(options.border) + countedRows(options.listBorder),
    options.input ? inputRows(options) + countedRows(options.inputBorder) : 0,
    headerRows > 0 ? headerRows + countedRows(options.headerBorder) : 0,
    headerLines > 0 ? headerLines + countedRows(options.headerLinesBorder ?? 'rounded') : 0,
    preview?.position === 'up' ? PREVIEW_ROWS + leastPreview(preview, options).height - 1 : 0,
    ...spacing.map(({amount, isPercent}) => (isPercent ? 0 : amount)),
  ].reduce((total, rows) => total + rows);
}

function requestedHeight(options: Options, terminalRows: number): number {
  if (options.height === undefined || isFullscreen(options)) return terminalRows;
  const {amount, isPercent, isRemainder} = options.height;
  if (!isPercent) return isRemainder ? terminalRows - amount : amount;
  const share = percent(isRemainder ? 100 - amount : amount);
  return Math.max(cellsOf(share, terminalRows), minimumHeight(options));
}

function greatestHeight(options: Options, terminalRows: number): number {
  const preview = previewOf(options);
  const previewRows = preview === undefined || isBeside(preview) ? 0 : leastPreview(preview, options).height;
  const floor = 1 + Math.max(1, inputRows(options)) + borderRows(outerShape(options)) + previewRows;
  return Math.min(terminalRows, Math.max(requestedHeight(options, terminalRows), floor));
}

/** How the greatest height divides up under `--height=~`. */
function rowBudget(options: Options, terminal: Size) {
  const height = greatestHeight(options, terminal.height);
  const {content} = outerBoxes(options, {width: terminal.width, height}, shownPreviewOf(options));
  const fixed = fixedRows(planBoxes(options, false));
  return {around: height - content.height, fixed, items: content.height - fixed};
}

/** How many items fill the greatest height of `--height=~`. It is 0 for any other height. */
export const itemsToFit = (options: Options, terminal: Size): number =>
  options.height?.fits === true && !isFullscreen(options) ? Math.max(0, rowBudget(options, terminal).items) : 0;

function withPreview(rows: number, options: Options): number {
  const preview = shownPreviewOf(options);
  if (preview === undefined) return rows;
  const least = leastPreview(preview, options).height;
  if (isBeside(preview)) return Math.max(rows, least);
  const {amount, isPercent} = preview.size;
  return isPercent ? Math.max(Math.floor((100 * rows) / (100 - amount)), rows + least) : rows + amount + least - 1;
}

/** The finder's height, from the options that it started with: a later `change-header` does not make it taller. */
export function finderHeight(options: Options, terminal: Size, fittedItems: number): number | 'fullscreen' {
  if (isFullscreen(options)) return 'fullscreen';
  const budget = options.height?.fits === true ? rowBudget(options, terminal) : undefined;
  if (budget === undefined || budget.items < 0) return greatestHeight(options, terminal.height);
  const rows = budget.around + withPreview(budget.fixed + fittedItems, options);
  return Math.max(1, Math.min(terminal.height, rows));
}
