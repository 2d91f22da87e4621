import type {Point} from '../base/geometry.js';
import {changedCells, changedSegments, parseRow, type ScreenRow} from './row-changes.js';
import {
  down,
  ERASE_BELOW,
  ERASE_LINE,
  keepingCursor,
  Mode,
  RESET_STYLE,
  toColumn,
  toRow,
  turnOff,
  turnOn,
} from './sequences.js';
import type {Frame} from './types.js';

const BLANK_ROW: ScreenRow = {text: '', segments: []};
const UPDATE_START = turnOn(Mode.synchronizedUpdate) + turnOff(Mode.cursor, Mode.lineWrap) + RESET_STYLE;

export type FrameWriterSettings = {
  readonly isFullscreen: boolean;
  /** False under `--no-clear`, which leaves what lies below the finder. */
  readonly clear: boolean;
};

/** Turns frames into the text that changes the screen from one to the next. */
type FrameWriter = {
  /** Empty if nothing has changed. */
  readonly update: (frame: Frame, height: number) => string;
  /** Makes the next update start from an erased area. */
  readonly forget: () => void;
  readonly moveTo: (point: Point) => string;
};

const isSamePoint = (one: Point | undefined, other: Point | undefined) => one?.x === other?.x && one?.y === other?.y;

/**
 * The cursor must be on the finder's first row. Under `--height` all moves are relative, which needs no answer from
 * the terminal and stays right when it scrolls.
 */
export function createFrameWriter({isFullscreen, clear}: FrameWriterSettings): FrameWriter {
  let shown: Frame | undefined;
  let cursorRow = 0;
  let roomHeight = 0;
  let drawnRows: ScreenRow[] = [];

  function moveTo({x, y}: Point): string {
    const vertical = isFullscreen ? toRow(y) : down(y - cursorRow);
    cursorRow = y;
    return vertical + toColumn(x);
  }

  /** Line feeds make the terminal scroll where rows are lacking. */
  function makeRoom(height: number): string {
    const start = moveTo({x: 0, y: 0}) + (clear || isFullscreen || height < roomHeight ? ERASE_BELOW : ERASE_LINE);
    roomHeight = height;
    drawnRows = [];
    return isFullscreen ? start : start + `\n${ERASE_LINE}`.repeat(height - 1) + down(1 - height);
  }

  function drawRows({rows}: Frame, changesOf: typeof changedSegments): string {
    let changes = '';
    for (let y = 0; y < roomHeight; y++) {
      const old = drawnRows[y] ?? BLANK_ROW;
      const text = rows[y] ?? '';
      if (text === old.text) continue;
      const row = parseRow(text);
      drawnRows[y] = row;
      changes += moveTo({x: 0, y}) + changesOf(old, row);
    }
    return changes;
  }

  const drawImages = ({images}: Frame): string =>
    images.map(image => moveTo(image) + keepingCursor(image.sequence)).join('');

  /** The last frame, unless the next must start afresh. */
  function baseFor({images}: Frame, height: number): Frame | undefined {
    if (shown === undefined || height !== roomHeight) return undefined;
    return shown.images === images || shown.images.length + images.length === 0 ? shown : undefined;
  }

  function update(frame: Frame, height: number): string {
    const base = baseFor(frame, height);
    shown = frame;
    const changes = base
      ? drawRows(frame, frame.images.length > 0 ? changedCells : changedSegments)
      : makeRoom(height) + drawRows(frame, changedSegments) + drawImages(frame);
    if (changes === '' && isSamePoint(base?.cursor, frame.cursor)) return '';
    const cursor = frame.cursor
      ? moveTo({x: frame.cursor.x, y: Math.min(frame.cursor.y, height - 1)}) + turnOn(Mode.cursor)
      : '';
    return UPDATE_START + changes + RESET_STYLE + cursor + turnOn(Mode.lineWrap) + turnOff(Mode.synchronizedUpdate);
  }

  return {update, moveTo, forget: () => (shown = undefined)};
}
