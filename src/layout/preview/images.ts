import {clamp} from '../../base/geometry.js';
import {stripAnsi} from '../../text/ansi.js';
import {textWidth} from '../../text/width.js';

/** What images need to know about the terminal. */
export type Graphics = {
  /** The height of one cell in pixels, if the terminal tells. */
  readonly cellHeight: number | undefined;
  readonly isInTmux: boolean;
};

// In order: Kitty, Sixel, tmux's wrapper and iTerm2. No other escape may hide inside one, since it is sent unchanged.
const IMAGE =
  /\x1b_G[^\x1b]*\x1b\\\r?|\x1bP[\d;]*q[^\x1b]*\x1b\\|\x1bPtmux;(?:\x1b\x1b[^\x1b]*)+\x1b\\|\x1b\]1337;[^\x07\x1b]*(?:\x07|\x1b\\)/g;
const PIXELS_PER_SIXEL_BAND = 6;

const isKitty = (sequence: string) => sequence.startsWith('\x1b_G');

export function extractImages(line: string): {readonly text: string; readonly images: readonly string[]} {
  const images = line.match(IMAGE) ?? [];
  return {text: images.length === 0 ? line : line.replace(IMAGE, ''), images};
}

/** The rows that the text has to leave free. Where that cannot be known, it is the window's whole `height`. */
export function rowsOfImage(sequence: string, height: number, {cellHeight}: Graphics): number {
  if (isKitty(sequence)) return 0;
  if (!sequence.startsWith('\x1bP') || cellHeight === undefined) return height;
  return Math.ceil((PIXELS_PER_SIXEL_BAND * (sequence.split('-').length - 1)) / cellHeight);
}

/** tmux swallows Kitty's sequences unless they are wrapped. */
export function forTerminal(sequence: string, {isInTmux}: Graphics): string {
  if (!isInTmux || !isKitty(sequence)) return sequence;
  return sequence.replace(/[^]*\\/, image => `\x1bPtmux;${image.replaceAll('\x1b', '\x1b\x1b')}\x1b\\`);
}

/** What stands in for an image that does not fit. It is open at the bottom, where the image would go on. */
export function imagePlaceholder(width: number, height: number, unicode: boolean): string[] {
  const [top, side] = unicode ? ['┌╌┐', '╎ ╎'] : ['+-+', '| |'];
  const rowOf = ([left = '', middle = '', right = '']: string) => left + middle.repeat(Math.max(0, width - 2)) + right;
  return Array.from({length: height}, (_, row) => rowOf(row === 0 ? top : side));
}

/** `ESC D`, which moves the cursor straight down. Image programs end their rows with it. */
export const INDEX = '\x1bD';
const WIDEST_INDENT = 1000;

/** Turns each `INDEX` in a line into a line break, and an indent to where the cursor would be. */
export function breakAtIndexes(line: string): string {
  let column = 0;
  return line.split(INDEX).reduce((done, next, at, pieces) => {
    const ended = pieces[at - 1] ?? '';
    const movedBack = /\x1b\[(\d*)D$/.exec(ended);
    const back = movedBack === null ? 0 : Number(movedBack[1]) || 1;
    column = clamp(column + textWidth(stripAnsi(extractImages(ended).text)) - back, 0, WIDEST_INDENT);
    return `${done}\n${' '.repeat(column)}${next}`;
  });
}
