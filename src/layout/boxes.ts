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
export type Box = {readonly role: Role; readonly shape: Shape; readonly parts: readonly PlannedSection[]};

export type Plan = {
  /** From the input's end of the finder to the other. */
  readonly boxes: readonly Box[];
  readonly hasSeparator: boolean;
  /** 0 under `--no-input`, 1 for the prompt alone, 2 with the info row. */
  readonly inputRows: number;
};

/** A section, and where it wants to be: in the list's box, in the header's, or behind a border of its own. */
type SectionPlacement = Pick<PlannedSection, 'section' | 'rows' | 'isLabelled'> & {
  readonly home: 'list' | 'header' | BorderStyle;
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
function neighborOfInput(boxes: readonly Box[], options: Options): Shape {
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

export function planBoxes(options: Options, headerHidden: boolean, band?: PreviewSlot): Plan {
  const boxes = groupIntoBoxes(orderedWishes(options, headerHidden, band), options);
  const neighbor = neighborOfInput(boxes, options);
  const rows = inputRows(options, neighbor);
  const sized = (part: PlannedSection) => (part.section === 'input' ? {...part, rows} : part);
  return {
    boxes: boxes.map(box => ({...box, parts: box.parts.map(sized)})),
    hasSeparator: hasSeparator(options, neighbor),
    inputRows: rows,
  };
}

function orderedWishes(options: Options, headerHidden: boolean, band: PreviewSlot | undefined): SectionPlacement[] {
  const {input, header, headerLines, list, footer} = wishes(options, headerHidden, band !== undefined);
  const preview = band?.isOpen ? [wish('preview', 1, band.shape, farEnd(options))] : [];
  const isListReversed = options.layout === 'reverse-list';
  const headers = isListReversed ? [header] : [header, headerLines];
  const leading = header.rows > 0 || isListReversed ? header : headerLines;
  const goesFirst = (candidate: SectionPlacement) =>
    options.headerFirst && candidate === leading && candidate.home !== 'inline';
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

const wish = (section: Section, rows: number, home: SectionPlacement['home'], lineSide: Side): SectionPlacement => ({
  section,
  rows,
  home,
  lineSide,
  isLabelled: true,
});

function wishes(options: Options, headerHidden: boolean, hasBand: boolean) {
  const {layout, headerFirst, headerLinesBorder} = options;
  const headerRows = headerHidden ? 0 : options.header.length + Number(options.browse);
  const lineRows = headerHidden ? 0 : options.headerLines;
  const linesAreAlone =
    lineRows > 0 && (headerLinesBorder !== undefined || layout === 'reverse-list' || (headerRows > 0 && headerFirst));
  const headersNeedBox = headerRows + lineRows > 0 && (options.headerBorder !== 'none' || headerFirst);
  const isApart = options.inputBorder !== 'none' || headersNeedBox || linesAreAlone;

  const allowsInline = borderRows(listShape(options)) === 2;
  const usable = (style: BorderStyle) => (style === 'inline' && !allowsInline ? 'line' : style);
  const headerHome = isApart ? usable(options.headerBorder) : 'list';
  const sharedHome = headerRows > 0 && isApart ? 'header' : headerHome;
  const ownHome = usable(headerLinesBorder ?? (headerRows > 0 ? 'none' : options.headerBorder));
  const facingList = farEnd(options);
  const linesSide = layout === 'reverse-list' ? 'bottom' : facingList;
  return {
    input: wish('input', inputRows(options), isApart || hasBand ? options.inputBorder : 'list', facingList),
    header: wish('header', headerRows, headerHome, facingList),
    headerLines: {
      ...wish('headerLines', lineRows, linesAreAlone ? ownHome : sharedHome, linesSide),
      isLabelled: !linesAreAlone,
    },
    list: wish('list', 1, 'list', facingList),
    footer: wish(
      'footer',
      options.footer.length + options.hints.length,
      usable(options.footerBorder),
      inputEnd(options),
    ),
  };
}

function groupIntoBoxes(ordered: readonly SectionPlacement[], options: Options): Box[] {
  const listParts: PlannedSection[] = [];
  const boxes: Box[] = [];
  let lastParts = listParts;
  for (const {home, lineSide, ...part} of ordered) {
    const isInline = home === 'inline' || (home === 'header' && lastParts === listParts);
    if (home === 'list' || isInline) lastParts = listParts;
    else if (home !== 'header') {
      lastParts = [];
      boxes.push({role: roleOf(part.section), shape: shapeOf(home, lineSide), parts: lastParts});
    }
    lastParts.push({...part, isInline, sharesBorder: home === 'header'});
    if (part.section === 'list') boxes.push({role: 'list', shape: listShape(options), parts: listParts});
  }
  return boxes;
}
