// Which sections share a border, and in what order they come. Nothing here depends on the terminal's size.
import type {BorderStyle} from '../grammar/borders.js';
import type {PreviewWindow} from '../grammar/preview-window.js';
import type {Options} from '../options/options.js';
import {borderRows, hasSide, shapeOf, type Shape, type Side} from './shapes.js';

export type Section = 'input' | 'header' | 'headerLines' | 'list' | 'footer' | 'preview';

/** Which section's border colour, background and label apply. */
export type Role = 'outer' | 'input' | 'header' | 'list' | 'footer' | 'preview';

export type PlannedSection = {
  readonly section: Section;
  /** The rows that its text needs. The list takes what the others leave. */
  readonly rows: number;
  /** Whether it lies inside the list's border, behind a divider. */
  readonly isInline: boolean;
  /** Whether it follows the section before it without a divider, as header lines in the header's box do. */
  readonly sharesBorder: boolean;
  readonly isLabelled: boolean;
};

/** One border and the sections inside it, from the input's end of the finder to the other. */
export type PlannedBox = {readonly role: Role; readonly shape: Shape; readonly parts: readonly PlannedSection[]};

export type Plan = {
  /** From the input's end of the finder to the other. */
  readonly boxes: readonly PlannedBox[];
  readonly hasSeparator: boolean;
  /** 0 under `--no-input`, 1 for the prompt alone, 2 with the info row. */
  readonly inputRows: number;
};

/** A section, and where it wants to be: in the list's box, in the header's, or behind a border of its own. */
type SectionPlacement = Pick<PlannedSection, 'section' | 'rows' | 'isLabelled'> & {
  readonly place: 'list' | 'header' | BorderStyle;
  readonly lineSide: Side;
};

export const roleOf = (section: Section): Role => (section === 'headerLines' ? 'header' : section);

/** The side of the finder at which the input lies. */
export const inputEnd = ({layout}: Options): 'top' | 'bottom' => (layout === 'reverse' ? 'top' : 'bottom');
export const farEnd = ({layout}: Options): 'top' | 'bottom' => (layout === 'reverse' ? 'bottom' : 'top');

export const listShape = (options: Options): Shape => shapeOf(options.listBorder, 'none');
const inputShape = (options: Options): Shape => shapeOf(options.inputBorder, farEnd(options));

/** The default separator is dropped where a border line takes its place. One that the user gave stays. */
function hasSeparator(options: Options, neighbor: Shape): boolean {
  if (options.separatorIsGiven) return options.separator !== '';
  return !hasSide(inputShape(options), farEnd(options)) && !hasSide(neighbor, inputEnd(options));
}

/** The rows of the prompt and the info. `neighbor` is the border of the box on the input's list side. */
export function inputRows(options: Options, neighbor: Shape = 'none'): number {
  if (!options.input) return 0;
  const {style} = options.info;
  if (style === 'default' || style === 'right') return 2;
  return style !== 'inline' && hasSeparator(options, neighbor) ? 2 : 1;
}

/**
 * The border next to the input, which may replace the separator. If the preview can lie there, its layout depends on
 * its size, which depends on the separator. To break that cycle, its line counts only if every layout would draw it.
 */
function neighborOfInput(boxes: readonly PlannedBox[], options: Options): Shape {
  const input = boxes.findIndex(({role}) => role === 'input');
  const neighbor = input < 0 ? undefined : boxes[input + 1];
  if (neighbor === undefined) return 'none';
  const {previewWindow} = options;
  const windows = previewWindow.alternative ? [previewWindow, previewWindow.alternative.window] : [previewWindow];
  if (windows.every(({position}) => position !== 'next')) return neighbor.shape;
  const drawsLine = ({position, hidden, border}: PreviewWindow) =>
    position === 'next' && !hidden && hasSide(shapeOf(border, farEnd(options)), inputEnd(options));
  return neighbor.role === 'preview' && windows.every(drawsLine) ? neighbor.shape : 'none';
}

/** The slot of `--preview-window=next`. It gives the input its own box even while the window is closed. */
type PreviewSlot = {readonly shape: Shape; readonly isOpen: boolean};

export function planBoxes(options: Options, headerHidden: boolean, previewSlot?: PreviewSlot): Plan {
  const boxes = groupIntoBoxes(orderedPlacements(options, headerHidden, previewSlot), options);
  const neighbor = neighborOfInput(boxes, options);
  const rows = inputRows(options, neighbor);
  const sized = (part: PlannedSection) => (part.section === 'input' ? {...part, rows} : part);
  return {
    boxes: boxes.map(box => ({...box, parts: box.parts.map(sized)})),
    hasSeparator: hasSeparator(options, neighbor),
    inputRows: rows,
  };
}

function orderedPlacements(
  options: Options,
  headerHidden: boolean,
  previewSlot: PreviewSlot | undefined,
): SectionPlacement[] {
  const {input, header, headerLines, list, footer} = placements(options, headerHidden, previewSlot !== undefined);
  const preview = previewSlot?.isOpen ? [placement('preview', 1, previewSlot.shape, farEnd(options))] : [];
  const isListReversed = options.layout === 'reverse-list';
  const headers = isListReversed ? [header] : [header, headerLines];
  const leading = header.rows > 0 || isListReversed ? header : headerLines;
  const goesFirst = (candidate: SectionPlacement) =>
    options.headerFirst && candidate === leading && candidate.place !== 'inline';
  return [
    ...headers.filter(goesFirst),
    input,
    ...preview,
    ...headers.filter(candidate => !goesFirst(candidate)),
    list,
    ...(isListReversed ? [headerLines] : []),
    footer,
  ].filter(({rows}) => rows > 0);
}

const placement = (
  section: Section,
  rows: number,
  place: SectionPlacement['place'],
  lineSide: Side,
): SectionPlacement => ({
  section,
  rows,
  place,
  lineSide,
  isLabelled: true,
});

function placements(options: Options, headerHidden: boolean, hasPreviewSlot: boolean) {
  const {layout, headerFirst, headerLinesBorder} = options;
  const headerRows = headerHidden ? 0 : options.header.length + Number(options.browse);
  const lineRows = headerHidden ? 0 : options.headerLines;
  const linesAreAlone =
    lineRows > 0 && (headerLinesBorder !== undefined || layout === 'reverse-list' || (headerRows > 0 && headerFirst));
  const headersNeedBox = headerRows + lineRows > 0 && (options.headerBorder !== 'none' || headerFirst);
  const isApart = options.inputBorder !== 'none' || headersNeedBox || linesAreAlone;

  const allowsInline = borderRows(listShape(options)) === 2;
  const usable = (style: BorderStyle) => (style === 'inline' && !allowsInline ? 'line' : style);
  const headerPlace = isApart ? usable(options.headerBorder) : 'list';
  const sharedPlace = headerRows > 0 && isApart ? 'header' : headerPlace;
  const ownPlace = usable(headerLinesBorder ?? (headerRows > 0 ? 'none' : options.headerBorder));
  const facingList = farEnd(options);
  const linesSide = layout === 'reverse-list' ? 'bottom' : facingList;
  return {
    input: placement('input', inputRows(options), isApart || hasPreviewSlot ? options.inputBorder : 'list', facingList),
    header: placement('header', headerRows, headerPlace, facingList),
    headerLines: {
      ...placement('headerLines', lineRows, linesAreAlone ? ownPlace : sharedPlace, linesSide),
      isLabelled: !linesAreAlone,
    },
    list: placement('list', 1, 'list', facingList),
    footer: placement(
      'footer',
      options.footer.length + options.hints.length,
      usable(options.footerBorder),
      inputEnd(options),
    ),
  };
}

function groupIntoBoxes(ordered: readonly SectionPlacement[], options: Options): PlannedBox[] {
  const listParts: PlannedSection[] = [];
  const boxes: PlannedBox[] = [];
  let lastParts = listParts;
  for (const {place, lineSide, ...part} of ordered) {
    const isInline = place === 'inline' || (place === 'header' && lastParts === listParts);
    if (place === 'list' || isInline) lastParts = listParts;
    else if (place !== 'header') {
      lastParts = [];
      boxes.push({role: roleOf(part.section), shape: shapeOf(place, lineSide), parts: lastParts});
    }
    lastParts.push({...part, isInline, sharesBorder: place === 'header'});
    if (part.section === 'list') boxes.push({role: 'list', shape: listShape(options), parts: listParts});
  }
  return boxes;
}
