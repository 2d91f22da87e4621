/** What the user does at the terminal, as the key decoder reports it. */
export type TerminalInput = KeyInput | MouseInput | {readonly type: 'paste-begin'} | {readonly type: 'paste-end'};

export type KeyInput = {
  readonly type: 'key';
  /** The key's first spelling, as in `$FZF_KEY`: `a`, `space`, `ctrl-a`, `alt-backspace`, `f1`. */
  readonly key: string;
  /** What the key types, if it is a printable character. */
  readonly text?: string;
};

export type MouseInput = {
  readonly type: 'mouse';
  readonly gesture: 'press' | 'drag' | 'release' | 'double-click' | 'scroll-up' | 'scroll-down';
  readonly button: 'left' | 'right' | 'other';
  /** Whether shift, alt or ctrl was held. */
  readonly modified: boolean;
  /** The cell, counted from the finder's top left corner. */
  readonly x: number;
  readonly y: number;
};
