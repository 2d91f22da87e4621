import type {Point} from '../grammar/geometry.js';
import {changedCells} from './changed-cells.js';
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

const UPDATE_START = turnOn(Mode.synchronizedUpdate) + turnOff(Mode.cursor, Mode.lineWrap) + RESET_STYLE;

export type FrameWriterSettings = {
  readonly isFullscreen: boolean;
  /** False under `--no-clear`, which leaves what lies below the finder. */
  readonly clear: boolean;
};

/** Turns frames into the text that changes the screen from one to the next. */
export type FrameWriter = {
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

  function moveTo({x, y}: Point): string {
    const vertical = isFullscreen ? toRow(y) : down(y - cursorRow);
    cursorRow = y;
    return vertical + toColumn(x);
  }

  /** Line feeds make the terminal scroll where rows are lacking. */
  function makeRoom(height: number): string {
    const start = moveTo({x: 0, y: 0}) + (clear || isFullscreen || height < roomHeight ? ERASE_BELOW : ERASE_LINE);
    roomHeight = height;
    return isFullscreen ? start : start + `\n${ERASE_LINE}`.repeat(height - 1) + down(1 - height);
  }

  function drawRows({rows, images}: Frame, height: number, before: readonly string[] | undefined): string {
    let text = '';
    for (let y = 0; y < height; y++) {
      const row = rows[y] ?? '';
      const old = before?.[y] ?? '';
      if (row === old) continue;
      // Erasing first leaves nothing behind where the terminal draws a character narrower than we reckon. But it
      // would cut a stripe out of an image.
      text += moveTo({x: 0, y}) + (before && images.length > 0 ? changedCells(old, row) : ERASE_LINE + row);
    }
    return text;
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
      ? drawRows(frame, height, base.rows)
      : makeRoom(height) + drawRows(frame, height, undefined) + drawImages(frame);
    if (changes === '' && isSamePoint(base?.cursor, frame.cursor)) return '';
    const cursor = frame.cursor
      ? moveTo({x: frame.cursor.x, y: Math.min(frame.cursor.y, height - 1)}) + turnOn(Mode.cursor)
      : '';
    return UPDATE_START + changes + RESET_STYLE + cursor + turnOn(Mode.lineWrap) + turnOff(Mode.synchronizedUpdate);
  }

  return {update, moveTo, forget: () => (shown = undefined)};
}
