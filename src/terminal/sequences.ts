/** DEC private modes. */
export const Mode = {
  lineWrap: '7',
  cursor: '25',
  mouseButtons: '1000',
  mouseDrag: '1002',
  mouseAsSgr: '1006',
  alternateScreen: '1049',
  bracketedPaste: '2004',
  synchronizedUpdate: '2026',
} as const;

export const MOUSE_MODES = [Mode.mouseButtons, Mode.mouseDrag, Mode.mouseAsSgr];

export const turnOn = (...modes: string[]): string => modes.map(mode => `\x1b[?${mode}h`).join('');
export const turnOff = (...modes: string[]): string => modes.map(mode => `\x1b[?${mode}l`).join('');

export const RESET_STYLE = '\x1b[0m';
export const ERASE_LINE = '\x1b[K';
export const ERASE_BELOW = '\x1b[J';
export const HOME = '\x1b[H';

export const toColumn = (x: number): string => (x === 0 ? '\r' : `\x1b[${x + 1}G`);
export const eraseCells = (count: number): string => `\x1b[${count}X`;
export const toRow = (y: number): string => `\x1b[${y + 1}H`;
/** Up for a negative count. */
export const down = (rows: number): string => (rows === 0 ? '' : `\x1b[${Math.abs(rows)}${rows > 0 ? 'B' : 'A'}`);
export const keepingCursor = (sequence: string): string => `\x1b7${sequence}\x1b8`;

export const ASK_CURSOR_POSITION = '\x1b[6n';
export const ASK_PASTE_MODE = `\x1b[?${Mode.bracketedPaste}$p`;
export const ASK_CELL_SIZE = '\x1b[16t';
