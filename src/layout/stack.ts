// Divides the rows of an area among the boxes of a plan.
import type {Rect} from '../base/geometry.js';
import type {Options} from '../options/options.js';
import {
  farEnd,
  inputEnd,
  roleOf,
  type Plan,
  type PlannedBox,
  type PlannedSection,
  type Role,
  type Section,
} from './boxes.js';
import {shrink, split} from './rects.js';
import {borderRows, hasSide, sectionInsets, type Shape} from './shapes.js';

/** A horizontal line of a border. */
type BorderLine = {readonly isDivider: boolean; readonly labelledAs: Role | undefined};

/** A rectangle with its stretch of a border. Panels never overlap, but for the outer one, which holds the others. */
export type Panel = {
  /** What is drawn inside, if anything. */
  readonly section?: Section;
  readonly role: Role;
  readonly shape: Shape;
  readonly box: Rect;
  readonly inner: Rect;
  readonly top?: BorderLine | undefined;
  readonly bottom?: BorderLine | undefined;
};

const PRIORITY: readonly Section[] = ['input', 'header', 'headerLines', 'footer', 'preview'];

/** A panel with a whole border to itself. */
export function borderedPanel(role: Role, shape: Shape, box: Rect, inner: Rect): Panel {
  const line = {isDivider: false, labelledAs: role};
  const bottom = hasSide(shape, 'bottom') && box.height > 0 ? line : undefined;
  const top = hasSide(shape, 'top') && box.height > (bottom ? 1 : 0) ? line : undefined;
  return {role, shape, box, inner, top, bottom};
}

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
const sectionsOf = (box: PlannedBox) => box.parts.map(({section}) => section);
const rowsNeeded = ({shape, parts}: PlannedBox) =>
  borderRows(shape) + sum(parts.map(({section, rows}) => (section === 'list' ? 0 : rows)));

/** All rows that are not items, less the dividers of inline sections. */
export const fixedRows = ({boxes}: Plan): number => sum(boxes.map(rowsNeeded));

/** The rows that the input and the boxes beside the list's leave. */
export function spareRows(plan: Plan, height: number): number {
  const others = plan.boxes.filter(({role}) => role !== 'list' && role !== 'preview');
  return Math.max(0, height - sharedInputRows(plan) - sum(others.map(rowsNeeded)));
}

const sharedInputRows = ({boxes, inputRows}: Plan) => (boxes.some(({role}) => role === 'input') ? 0 : inputRows);

/** `previewHeight` is the height of the plan's preview box, if it has one. */
export function stackPanels(plan: Plan, area: Rect, options: Options, previewHeight = 0): Panel[] {
  const heights = new Map<PlannedBox, number>();
  let left = Math.max(0, area.height - sharedInputRows(plan));
  for (const section of PRIORITY) {
    const box = plan.boxes.find(candidate => candidate.role !== 'list' && sectionsOf(candidate)[0] === section);
    if (box === undefined) continue;
    const height = Math.min(left, section === 'preview' ? previewHeight : rowsNeeded(box));
    heights.set(box, height);
    left -= height;
  }
  const listHeight = area.height - sum([...heights.values()]);
  let rest = area;
  return plan.boxes.flatMap(box => {
    const [rect, remaining] = split(rest, inputEnd(options), heights.get(box) ?? listHeight);
    rest = remaining;
    return panelsOfBox(box, rect, options);
  });
}

/** A part with the rows that it gets, and on which side it has a divider. */
type SizedSection = {
  readonly part: PlannedSection;
  readonly rows: number;
  readonly divider?: 'top' | 'bottom' | undefined;
};

function divideRows({parts}: PlannedBox, height: number, options: Options): SizedSection[] {
  const granted = new Map<PlannedSection, number>();
  const listIndex = parts.findIndex(({section}) => section === 'list');
  let left = height;
  for (const part of PRIORITY.flatMap(section => parts.filter(candidate => candidate.section === section))) {
    const divider = part.isInline && !part.sharesBorder ? 1 : 0;
    const room = part.isInline ? Math.max(0, left - divider - 1) : left;
    const rows = part.section === 'preview' ? room : Math.min(part.rows, room);
    granted.set(part, rows);
    if (rows > 0) left -= rows + divider;
  }
  const sized = parts
    .map((part, index) => ({part, rows: granted.get(part) ?? left, isPastList: index > listIndex}))
    .filter(({part, rows}) => rows > 0 || !part.isInline);
  return sized.map(({part, rows, isPastList}, index) => {
    const hasDivider = part.isInline && sized[index + 1]?.part.sharesBorder !== true;
    const sideOfList = isPastList ? inputEnd(options) : farEnd(options);
    return {part, rows, divider: hasDivider ? sideOfList : undefined};
  });
}

function panelsOfBox(box: PlannedBox, rect: Rect, options: Options): Panel[] {
  const {shape} = box;
  const insets = sectionInsets(shape, options);
  const whole = borderedPanel(box.role, shape, rect, shrink(rect, insets));
  const sized = divideRows(box, whole.inner.height, options);
  if (inputEnd(options) === 'bottom') sized.reverse();
  const isLabelled = box.role === 'list' || box.parts.some(part => part.isLabelled);
  const edge = (line: BorderLine | undefined) => line && {...line, labelledAs: isLabelled ? box.role : undefined};

  let rest = rect;
  return sized.map(({part, rows, divider}, index) => {
    const role = part.isInline ? roleOf(part.section) : box.role;
    const dividerLine = {isDivider: true, labelledAs: part.isLabelled ? role : undefined};
    const top = divider === 'top' ? dividerLine : index === 0 ? edge(whole.top) : undefined;
    const bottom = divider === 'bottom' ? dividerLine : index === sized.length - 1 ? edge(whole.bottom) : undefined;
    const lineRows = {top: top ? 1 : 0, bottom: bottom ? 1 : 0};
    const [strip, remaining] = split(rest, 'top', rows + lineRows.top + lineRows.bottom);
    rest = remaining;
    return {
      section: part.section,
      role,
      shape,
      box: strip,
      inner: shrink(strip, {...insets, ...lineRows}),
      top,
      bottom,
    };
  });
}
