import type {Point, Size} from '../base/geometry.js';
import type {TerminalInput} from '../grammar/input.js';
import type {TtyDescriptors} from '../platform/console.js';

export type Frame = {
  /** Rows of text with SGR and OSC 8 sequences, and moves to a column. */
  readonly rows: readonly string[];
  /** How many of the terminal's rows the finder takes. */
  readonly height: number | 'fullscreen';
  /** Where the cursor rests, or undefined to hide it. */
  readonly cursor: Point | undefined;
  /** Graphics sequences, written unchanged after the rows. They are sent again only when this array is a new one. */
  readonly images: readonly (Point & {readonly sequence: string})[];
};

export type TerminalListener = {
  /** All that one read held, in order. */
  readonly onInput: (inputs: readonly TerminalInput[]) => void;
  readonly onResize: (size: Size) => void;
  /** The finder's top row on the screen is now known, or has changed. */
  readonly onPlaced?: (top: number) => void;
  /** The terminal has gone away. */
  readonly onHangUp: () => void;
};

/** The one owner of the tty and its modes. */
export type Terminal = {
  readonly size: () => Size;
  /** The screen row of the finder's first row. It is not known before the first frame. */
  readonly top: () => number | undefined;
  /** The height of one cell in pixels, if the terminal tells. */
  readonly cellHeight: () => number | undefined;
  /** Turns raw mode on and starts reading. Until then the terminal is left alone. */
  readonly listen: (listener: TerminalListener) => void;
  /** Takes the screen on first use, and afterwards sends only what changed. */
  readonly draw: (frame: Frame) => void;
  /** Draws the last frame again from scratch. */
  readonly repaint: () => void;
  /**
   * Called when the input ends. It turns raw mode on again, since a Node program that produced the input turns it off
   * at exit, and repaints over whatever that program wrote to the terminal.
   */
  readonly renew: () => void;
  readonly bell: () => void;
  /** Gives the whole terminal to a child, swapping screens, and takes it back when `borrow` settles. */
  readonly lend: <T>(borrow: (tty: TtyDescriptors) => Promise<T>) => Promise<T>;
  /** Leaves raw mode but keeps the screen, so that ctrl-c reaches a child. Returns a function that undoes this. */
  readonly allowInterrupt: () => () => void;
  /** Stops the process group as ctrl-z does, and repaints when it goes on. */
  readonly suspend: () => void;
  /** Restores everything, at once. Safe to call twice, and from an exit handler. */
  readonly close: () => void;
};
