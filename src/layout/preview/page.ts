import type {Lines} from '../../text/lines.js';
import {PLAIN} from '../../text/style.js';
import {extractImages, forTerminal, imagePlaceholder, rowsOfImage, type Graphics} from './images.js';
import {parseLine, rowsOfLine, type PreviewRow, type RowFormat} from './rows.js';

/** A text, and the window through which it is seen. */
export type PreviewView = RowFormat & {
  readonly lines: Lines;
  /** The index of the first line below the fixed ones. */
  readonly offset: number;
  /** How many lines stay at the top: the N of `~N`. */
  readonly fixed: number;
  readonly unicode: boolean;
  readonly graphics: Graphics;
};

type PlacedImage = {readonly row: number; readonly sequence: string};

/** What the window shows. */
export type PreviewPage = {
  readonly rows: readonly PreviewRow[];
  readonly images: readonly PlacedImage[];
  readonly isScrollable: boolean;
};

type Draft = {readonly rows: PreviewRow[]; readonly images: PlacedImage[]};

const UNDER_IMAGE: PreviewRow = {spans: []};

function addImage({rows, images}: Draft, sequence: string, view: PreviewView): void {
  const room = view.height - rows.length;
  if (room === 0) return;
  const needed = rowsOfImage(sequence, view.height, view.graphics);
  if (needed > room) {
    const placeholder = imagePlaceholder(view.width, room, view.unicode);
    rows.push(...placeholder.flatMap(text => rowsOfLine(parseLine(text, PLAIN, view), {...view, wrap: 'none'}, 1)));
  } else {
    images.push({row: rows.length, sequence: forTerminal(sequence, view.graphics)});
    rows.push(...Array<PreviewRow>(needed).fill(UNDER_IMAGE));
  }
}

/** Colours carry from line to line, but only from `start` on: finding the one in force would mean reading all before. */
function addLines(draft: Draft, start: number, end: number, view: PreviewView): void {
  const room = () => view.height - draft.rows.length;
  let style = PLAIN;
  for (let index = start; index < end && room() > 0; index++) {
    const {text, images} = extractImages(view.lines.at(index) ?? '');
    for (const image of images) addImage(draft, image, view);
    const line = parseLine(text, style, view);
    style = line.style;
    const heldOnlyImages = images.length > 0 && /^\r*$/.test(text);
    if (!heldOnlyImages && room() > 0) draft.rows.push(...rowsOfLine(line, view, room()));
  }
}

function pinsFixedLines({lines, fixed, height}: PreviewView): boolean {
  if (fixed >= lines.length || fixed >= height) return false;
  return Array.from({length: fixed}, (_, index) => extractImages(lines.at(index) ?? '')).every(
    ({images}) => images.length === 0,
  );
}

export function pageOf(view: PreviewView): PreviewPage {
  const {lines, offset, fixed, height} = view;
  const draft: Draft = {rows: [], images: []};
  const isPinned = pinsFixedLines(view);
  if (isPinned) addLines(draft, 0, fixed, view);
  addLines(draft, isPinned ? Math.max(offset, fixed) : Math.max(0, offset - fixed), lines.length, view);
  const textReachesLastRow = draft.rows.length >= height && draft.rows.at(-1) !== UNDER_IMAGE;
  return {...draft, isScrollable: offset > fixed || lines.length > height || textReachesLastRow};
}
