import unicode11 from '@xterm/addon-unicode11';
import headless, {type IBufferLine} from '@xterm/headless';
import {describeStyles} from './cell-styles.js';

export type View = {
  /** The rows, without trailing spaces or trailing empty rows. Every frame of the spinner reads as `⠋`. */
  readonly screen: readonly string[];
  /** The styled ranges of each row that has any. */
  readonly styles: Readonly<Record<number, string>>;
  /** `column,row` from 0, or null while hidden. */
  readonly cursor: string | null;
};

const CURSOR_MODE = 25;

/** An xterm without a window, which says what a person would see. */
export class Emulator {
  readonly xterm: headless.Terminal;
  #showsCursor = true;

  constructor(columns: number, rows: number) {
    this.xterm = new headless.Terminal({cols: columns, rows, scrollback: 200, allowProposedApi: true, logLevel: 'off'});
    this.xterm.loadAddon(new unicode11.Unicode11Addon());
    this.xterm.unicode.activeVersion = '11';
    // The public interface reports every mode but this one.
    for (const final of ['h', 'l']) {
      this.xterm.parser.registerCsiHandler({prefix: '?', final}, modes => {
        if (modes.includes(CURSOR_MODE)) this.#showsCursor = final === 'h';
        return false;
      });
    }
  }

  screen(): string[] {
    const rows = this.#lines().map(line => this.#textOf(line));
    return rows.slice(0, rows.findLastIndex(row => row !== '') + 1);
  }

  view(): View {
    const {cols, buffer} = this.xterm;
    const styledRows = this.#lines().map((line, row) => [row, describeStyles(line, cols)] as const);
    // After a character in the last column, xterm holds the cursor one cell beyond it.
    const column = Math.min(buffer.active.cursorX, cols - 1);
    return {
      screen: this.screen(),
      styles: Object.fromEntries(styledRows.filter(([, ranges]) => ranges !== '')),
      cursor: this.#showsCursor ? `${column},${buffer.active.cursorY}` : null,
    };
  }

  /** The modes that a fresh terminal does not have. */
  modesOn(): string[] {
    const {modes, buffer} = this.xterm;
    const isOn = {
      'alternate screen': buffer.active === buffer.alternate,
      'mouse tracking': modes.mouseTrackingMode !== 'none',
      'bracketed paste': modes.bracketedPasteMode,
      'no wraparound': !modes.wraparoundMode,
      'hidden cursor': !this.#showsCursor,
    };
    return Object.entries(isOn).flatMap(([name, on]) => (on ? [name] : []));
  }

  #lines(): IBufferLine[] {
    const {active} = this.xterm.buffer;
    return Array.from({length: this.xterm.rows}, (_, row) => active.getLine(active.baseY + row) ?? []).flat();
  }

  #textOf(line: IBufferLine): string {
    return line
      .translateToString(false, 0, this.xterm.cols)
      .replace(/ +$/, '')
      .replace(/[⠙⠹⠸⠼⠴⠦⠧⠇⠏]/g, '⠋');
  }
}
