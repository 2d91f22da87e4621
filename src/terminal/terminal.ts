import type {Size} from '../base/geometry.js';
import {sleep, sleepSync} from '../base/sleep.js';
import type {TerminalInput} from '../grammar/input.js';
import {suspendGroup, type TtyDescriptors} from '../platform/console.js';
import {CARRIAGE_RETURN, LINE_FEED} from '../text/lines.js';
import {takeArea, type DrawingArea} from './drawing-area.js';
import {createKeyReader} from './key-reader.js';
import {createQuestions} from './questions.js';
import {Mode, MOUSE_MODES, turnOff, turnOn} from './sequences.js';
import {openTty, type Keyboard, type Tty} from './tty.js';
import type {Frame, Terminal, TerminalListener} from './types.js';

type TerminalSettings = {
  readonly ttyDefault?: string | undefined;
  readonly mouse: boolean;
  /** False under `--no-clear`. */
  readonly clear: boolean;
};

type Phase = 'ours' | 'interruptible' | 'lent' | 'closed';

class TtyTerminal implements Terminal {
  readonly #tty: Tty;
  readonly #clear: boolean;
  readonly #questions = createQuestions();
  readonly #keys = createKeyReader({
    escapeDelay: process.env.ESCDELAY,
    onInput: inputs => this.#deliver(inputs),
    onReply: this.#questions.hear,
  });
  readonly #firstSize: Size;
  #size: Size;
  #wantsMouse: boolean;
  #listener: TerminalListener | undefined;
  #keyboard: Keyboard | undefined;
  #area: DrawingArea | undefined;
  #top: number | undefined;
  #frame: Frame | undefined;
  #isReporting = false;
  #phase: Phase = 'ours';

  constructor({ttyDefault, mouse, clear}: TerminalSettings) {
    this.#tty = openTty(ttyDefault);
    process.on('SIGWINCH', this.#onResize).on('SIGCONT', this.renew);
    this.#size = this.#firstSize = this.#tty.measure();
    this.#wantsMouse = mouse;
    this.#clear = clear;
  }

  readonly size = () => this.#size;
  readonly top = () => this.#top;
  readonly cellHeight = this.#questions.cellHeight;
  readonly bell = () => this.#write('\x07');

  readonly listen = (listener: TerminalListener) => {
    this.#listener = listener;
    this.#resume();
    this.#readTypeahead();
    if (this.#size !== this.#firstSize) listener.onResize(this.#size);
  };

  readonly draw = (frame: Frame) => {
    this.#frame = frame;
    if (this.#area === undefined) this.#resume();
    else this.#area.draw(frame);
  };

  readonly repaint = () => this.#area?.repaint();

  readonly renew = () => {
    if (this.#phase !== 'ours' || this.#keyboard === undefined) return;
    this.#tty.forceRaw();
    this.repaint();
  };

  readonly lend = async <T>(borrow: (tty: TtyDescriptors) => Promise<T>): Promise<T> => {
    while (this.#questions.isReplyDue()) await sleep(1);
    this.#questions.giveUp();
    this.#enter('lent');
    this.#stopReading();
    const swapBack = this.#area?.swap();
    try {
      return await borrow(this.#tty.descriptors);
    } finally {
      this.#enter('ours');
      this.#remeasure();
      this.#startReading();
      swapBack?.();
      this.#resume();
    }
  };

  readonly allowInterrupt = () => {
    this.#enter('interruptible');
    this.#setReporting(false);
    this.#keyboard?.setRaw(false);
    return () => {
      this.#enter('ours');
      this.#keyboard?.setRaw(true);
      this.#resume();
      this.repaint();
    };
  };

  readonly suspend = () => {
    this.#release({erase: true});
    suspendGroup();
    if (this.#frame?.height !== 'fullscreen') this.#wantsMouse = false;
    this.#resume();
    this.#remeasure();
  };

  readonly close = () => {
    if (this.#phase === 'closed') return;
    process.off('SIGWINCH', this.#onResize).off('SIGCONT', this.renew);
    this.#release({erase: this.#clear});
    this.#enter('closed');
    this.#tty.close();
  };

  #enter(phase: Phase): void {
    if (this.#phase !== 'closed') this.#phase = phase;
  }

  #write(text: string): void {
    if (this.#phase !== 'closed' && text !== '') this.#tty.write(text);
  }

  readonly #onPlaced = (top: number) => {
    this.#top = top;
    // Not from within `draw`, since the listener may well draw again.
    queueMicrotask(() => this.#listener?.onPlaced?.(top));
  };

  #deliver(inputs: readonly TerminalInput[]): void {
    this.#listener?.onInput(
      inputs.map(input => (input.type === 'mouse' ? {...input, y: input.y - (this.#top ?? 0)} : input)),
    );
  }

  /** Repaints even at the same size: the terminal may have lost text, and plugins send SIGWINCH to fire `resize`. */
  readonly #onResize = () => {
    this.#report(this.#tty.measure());
    this.repaint();
  };

  #remeasure(): void {
    const size = this.#tty.measure();
    if (size.width !== this.#size.width || size.height !== this.#size.height) this.#report(size);
  }

  #report(size: Size): void {
    if (this.#phase === 'closed') return;
    this.#size = size;
    this.#listener?.onResize(size);
  }

  #setReporting(isOn: boolean): void {
    if (this.#isReporting === isOn) return;
    this.#isReporting = isOn;
    const mouse = this.#wantsMouse ? MOUSE_MODES : [];
    const paste = this.#questions.wasPasteOn() ? [] : [Mode.bracketedPaste];
    this.#write(isOn ? turnOn(...mouse, Mode.bracketedPaste) : turnOff(...mouse, ...paste));
  }

  #startReading(): void {
    const listener = this.#listener;
    if (this.#phase === 'ours' && listener) {
      this.#keyboard ??= this.#tty.openKeyboard(this.#keys.feed, listener.onHangUp);
    }
  }

  /** Before raw mode the terminal turns Enter into a line feed, which is ctrl-j. A CR shows that it did not. */
  #readTypeahead(): void {
    const bytes: number[] = [];
    for (let byte; (byte = this.#keyboard?.readNow()[0]) !== undefined;) bytes.push(byte);
    const enter = bytes.includes(CARRIAGE_RETURN) ? undefined : LINE_FEED;
    if (bytes.length > 0) this.#keys.feed(Uint8Array.from(bytes, byte => (byte === enter ? CARRIAGE_RETURN : byte)));
  }

  #stopReading(): void {
    this.#setReporting(false);
    this.#keyboard?.close();
    this.#keyboard = undefined;
    this.#keys.reset();
  }

  /** Takes over the keyboard, the screen and the terminal's modes, where they are needed and not yet ours. */
  #resume(): void {
    this.#startReading();
    if (this.#phase !== 'ours' || this.#frame === undefined) return;
    this.#area ??= takeArea({
      isFullscreen: this.#frame.height === 'fullscreen',
      clear: this.#clear,
      write: text => this.#write(text),
      questions: this.#questions,
      terminalHeight: () => this.#size.height,
      onPlaced: this.#onPlaced,
    });
    this.#setReporting(true);
    this.#area.draw(this.#frame);
  }

  #release(options: {readonly erase: boolean}): void {
    this.#swallowReplies();
    this.#area?.release(options);
    this.#area = undefined;
    this.#questions.giveUp();
    this.#stopReading();
  }

  /** Blocks, because an exit handler cannot wait in any other way. Keys that come before the reply are dropped. */
  #swallowReplies(): void {
    const listener = this.#listener;
    this.#listener = undefined;
    while (this.#keyboard !== undefined && this.#questions.isReplyDue()) {
      const bytes = this.#keyboard.readNow();
      if (bytes.length > 0) this.#keys.feed(bytes);
      else sleepSync(1);
    }
    this.#listener = listener;
  }
}

export const openTerminal = (settings: TerminalSettings): Terminal => new TtyTerminal(settings);
