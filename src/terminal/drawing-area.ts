import type {Point} from '../base/geometry.js';
import {canPollKeyboard} from '../platform/console.js';
import {createFrameWriter, type FrameWriterSettings} from './frame-writer.js';
import type {Questions} from './questions.js';
import {down, ERASE_BELOW, HOME, Mode, RESET_STYLE, turnOff, turnOn} from './sequences.js';
import type {Frame} from './types.js';

const ORIGIN: Point = {x: 0, y: 0};

type AreaSettings = FrameWriterSettings & {
  readonly write: (text: string) => void;
  readonly questions: Questions;
  readonly terminalHeight: () => number;
  readonly onPlaced: (top: number) => void;
};

/** The finder's part of the screen, from the moment it is taken until it is released. */
export type DrawingArea = {
  readonly draw: (frame: Frame) => void;
  readonly repaint: () => void;
  /** Switches between the main and the alternate screen, and returns a function that switches back. */
  readonly swap: () => () => void;
  readonly release: (options: {readonly erase: boolean}) => void;
};

/** Under `--height` nothing is drawn until the terminal has told where the cursor is. The latest frame waits. */
export function takeArea(settings: AreaSettings): DrawingArea {
  const {isFullscreen, clear, write, questions, terminalHeight, onPlaced} = settings;
  const writer = createFrameWriter(settings);
  let phase: 'asking' | 'shown' | 'swapped' | 'released' = isFullscreen ? 'shown' : 'asking';
  let latest: Frame | undefined;
  let startsBelowText = false;
  /** The height at which the top row was asked for: a greater one may scroll the screen. */
  let locatedHeight: number | undefined;

  function locate(height: number, {cursor}: Frame): string {
    if (isFullscreen || locatedHeight === height) return '';
    locatedHeight = height;
    const question = questions.cursorPosition(position => onPlaced(position?.y ?? terminalHeight() - height));
    return writer.moveTo(ORIGIN) + question + writer.moveTo(cursor ?? ORIGIN);
  }

  function paint(): void {
    if (phase !== 'shown' || latest === undefined) return;
    const height = Math.max(1, Math.min(latest.height === 'fullscreen' ? Infinity : latest.height, terminalHeight()));
    write(writer.update(latest, height) + locate(height, latest));
  }

  function repaint(): void {
    writer.forget();
    locatedHeight = undefined;
    paint();
  }

  function start(cursor: Point | undefined): void {
    if (phase !== 'asking') return;
    startsBelowText = clear && cursor !== undefined && cursor.x > 0;
    if (startsBelowText) write(`${ERASE_BELOW}\n`);
    phase = 'shown';
    paint();
  }

  function swap(): () => void {
    const [enter, leave] = [turnOn(Mode.alternateScreen), turnOff(Mode.alternateScreen)];
    phase = 'swapped';
    write((isFullscreen ? leave : enter + HOME) + turnOn(Mode.cursor));
    return () => {
      if (phase !== 'swapped') return;
      phase = 'shown';
      write(isFullscreen ? enter : leave);
      repaint();
    };
  }

  function leaving(erase: boolean): string {
    if (isFullscreen) return erase && phase === 'shown' ? turnOff(Mode.alternateScreen) : '';
    if (phase === 'asking') return '';
    const toOrigin = (phase === 'swapped' ? turnOff(Mode.alternateScreen) : '') + writer.moveTo(ORIGIN);
    return erase ? toOrigin + down(startsBelowText ? -1 : 0) + ERASE_BELOW : toOrigin;
  }

  // On Windows we cannot wait for a reply at exit, so it could reach the shell. Only what is needed is asked there.
  const features = canPollKeyboard ? questions.features() : '';
  const asking = canPollKeyboard || !isFullscreen ? features + questions.cursorPosition(start) : '';
  write((isFullscreen ? turnOn(Mode.alternateScreen) : '') + asking);
  if (isFullscreen) onPlaced(0);
  return {
    draw(frame) {
      latest = frame;
      paint();
    },
    repaint,
    swap,
    release({erase}) {
      write(RESET_STYLE + leaving(erase) + turnOn(Mode.cursor));
      phase = 'released';
    },
  };
}
