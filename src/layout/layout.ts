import {clamp, type Rect, type Size} from '../base/geometry.js';
import {isBeside, type PreviewWindow} from '../grammar/preview-window.js';
import type {Options} from '../options/options.js';
import {listShape, planBoxes, type Plan, type Section} from './boxes.js';
import {finderHeight} from './height.js';
import {outerBoxes, outerShape} from './margins.js';
import {
  leastPreview,
  previewLayout,
  previewShape,
  previewThickness,
  takesRoom,
  windowInForce,
  type PreviewLayout,
} from './preview/box.js';
import {shrink, split, widen} from './rects.js';
import {hasSide, sectionInsets} from './shapes.js';
import {borderedPanel, spareRows, stackPanels, type Panel} from './stack.js';
import {signsOf} from './theme/signs.js';

type LayoutInput = {
  readonly options: Options;
  /** The options at the start, which alone decide the height. */
  readonly initialOptions: Options;
  readonly terminal: Size;
  /** Whether there is something to preview, hidden or not. */
  readonly hasPreview: boolean;
  readonly headerHidden: boolean;
  /** The item count from which `--height=~` was worked out: at most `itemsToFit`. */
  readonly fittedItems: number;
};

export type Layout = {
  readonly height: number | 'fullscreen';
  readonly size: Size;
  /** The area inside margin, outer border and padding. */
  readonly content: Rect;
  /** The outer border and the padding. */
  readonly outer: Panel;
  readonly panels: readonly Panel[];
  /** The rows of the items, from the pointer's column to the scrollbar's. */
  readonly list: Rect;
  /** The rows of the prompt and the info. */
  readonly input: Rect | undefined;
  readonly columns: Columns;
  readonly hasSeparator: boolean;
  readonly preview: PreviewLayout | undefined;
  /** The preview options that apply at this size, whether or not they show a window. */
  readonly previewWindow: PreviewWindow;
};

/** The widths of the parts of a list row, from left to right. */
type Columns = {
  readonly pointer: number;
  readonly marker: number;
  readonly text: number;
  readonly scrollbar: number;
};

export function computeLayout(input: LayoutInput): Layout {
  const {options, terminal, hasPreview} = input;
  const height = finderHeight(input.initialOptions, terminal, input.fittedItems);
  const size = height === 'fullscreen' ? terminal : {width: terminal.width, height};
  const needsRoom = hasPreview && takesRoom(options.previewWindow);
  const {box, content} = outerBoxes(options, size, needsRoom ? options.previewWindow : undefined);

  const previewWindow = windowInForce(options.previewWindow, content, options);
  const window = hasPreview && takesRoom(previewWindow) ? previewWindow : undefined;
  const isNext = (hasPreview ? previewWindow : options.previewWindow).position === 'next';
  const previewSlot = isNext ? {shape: previewShape(previewWindow, options), isOpen: window !== undefined} : undefined;
  const plan = planBoxes(options, input.headerHidden, previewSlot);
  const area = content.width > 0 && reachesBorder(plan, window, options) ? widen(content, 1) : content;
  const stacked =
    window === undefined ? stackPanels(plan, area, options) : panelsWithPreview(plan, window, content, area, options);

  const list = panelOf(stacked, 'list')?.inner ?? content;
  const columns = columnsOf(list.width, window, options);
  const previewBox = panelOf(stacked, 'preview')?.box;
  const preview = window && previewBox && previewLayout(window, previewBox, options);
  const panels = stacked.map(panel =>
    panel.section === 'preview' && preview !== undefined
      ? {...panel, inner: widen(preview.text, preview.scrollbar === undefined ? 0 : 1)}
      : withTextArea(panel, list, columns, options),
  );
  const shape = outerShape(options);
  return {
    height,
    size,
    content,
    outer: borderedPanel('outer', shape, shape === 'none' ? area : box, area),
    panels,
    list,
    input: panelOf(panels, 'input')?.inner,
    columns,
    hasSeparator: plan.hasSeparator,
    preview,
    previewWindow,
  };
}

export const panelOf = (panels: readonly Panel[], section: Section) => panels.find(panel => panel.section === section);

/** Whether the content extends over the blank before the right border, so that its scrollbar touches the border. */
function reachesBorder({boxes}: Plan, window: PreviewWindow | undefined, options: Options): boolean {
  if (!hasSide(outerShape(options), 'right')) return false;
  if (window !== undefined && window.position !== 'left' && hasSide(previewShape(window, options), 'right')) {
    return false;
  }
  if (window?.position === 'right') return true;
  return !boxes.some(({role, shape}) => role !== 'footer' && hasSide(shape, 'right'));
}

function panelsWithPreview(plan: Plan, window: PreviewWindow, content: Rect, area: Rect, options: Options): Panel[] {
  const least = leastPreview(window, options).height;
  const wanted = previewThickness(window, content, options);
  const thickness = isBeside(window) ? wanted : clamp(wanted, least, spareRows(plan, content.height) - least);
  if (window.position === 'next') return stackPanels(plan, area, options, thickness);

  const side = ({up: 'top', down: 'bottom', left: 'left', right: 'right'} as const)[window.position];
  const [box, rest] = split(area, side, thickness);
  const shape = previewShape(window, options);
  const preview: Panel = {...borderedPanel('preview', shape, box, box), section: 'preview'};
  if (side !== 'left' || listShape(options) !== 'none') return [...stackPanels(plan, rest, options), preview];
  const [gap, beyond] = split(rest, 'left', 1);
  return [preview, borderedPanel('list', 'none', gap, widen(gap, -gap.width)), ...stackPanels(plan, beyond, options)];
}

function columnsOf(width: number, window: PreviewWindow | undefined, options: Options): Columns {
  const {pointerWidth: pointer, markerWidth: marker} = signsOf(options);
  const hasRightSide = hasSide(outerShape(options), 'right') || hasSide(listShape(options), 'right');
  const scrollbar = options.scrollbar !== '' || hasRightSide || window?.position === 'right' ? 1 : 0;
  return {pointer, marker, text: Math.max(0, width - scrollbar - pointer - marker), scrollbar};
}

/** Narrows a panel's inside to its text, which lines up with the list's where it can, and reaches no further. */
function withTextArea(panel: Panel, list: Rect, columns: Columns, options: Options): Panel {
  const {section, shape, inner} = panel;
  if (section === undefined || section === 'list' || section === 'preview') return panel;
  const shift = sectionInsets(listShape(options), options).left - sectionInsets(shape, options).left;
  const indent = Math.max(0, section === 'input' ? shift : shift + columns.pointer + columns.marker);
  const surplus = Math.max(0, inner.width - list.width - Math.max(0, shift));
  const right = section === 'input' ? Math.max(0, surplus - indent) : surplus + columns.scrollbar;
  return {...panel, inner: shrink(inner, {top: 0, right, bottom: 0, left: indent})};
}
