import type {Size} from '../base/geometry.js';
import {UserError} from '../base/user-error.js';
import {createKeyReader} from '../terminal/key-reader.js';
import type {Terminal, TerminalListener} from '../terminal/types.js';
import {legacyKey} from './kitty-keys.js';

export type EmbeddedTerminal = Terminal & {
  /** Takes the terminal input that the host's Ink has read. */
  readonly feed: (text: string) => void;
  readonly resize: (size: Size) => void;
};

const leaveToHost = () => undefined;

/** What stands in for the terminal inside another Ink program, which owns the real one and does the drawing. */
export function createEmbeddedTerminal(initialSize: Size): EmbeddedTerminal {
  let size = initialSize;
  let listener: TerminalListener | undefined;
  const early: string[] = [];
  // Mouse cells count from the screen's corner, and nothing tells where on the screen the finder is.
  const keys = createKeyReader({onInput: inputs => listener?.onInput(inputs.filter(({type}) => type !== 'mouse'))});

  function feed(text: string) {
    if (listener === undefined) return void early.push(text);
    const legacy = legacyKey(text);
    keys.feed(Buffer.from(legacy ?? text));
    // A Kitty key is complete, so an Esc need not wait for the rest of a sequence.
    if (legacy !== undefined) keys.reset();
  }

  return {
    feed,
    resize(changed) {
      if (changed.width === size.width && changed.height === size.height) return;
      size = changed;
      listener?.onResize(size);
    },
    size: () => size,
    top: () => 0,
    cellHeight: leaveToHost,
    listen(given) {
      listener = given;
      early.splice(0).forEach(feed);
    },
    draw: leaveToHost,
    repaint: leaveToHost,
    renew: leaveToHost,
    bell: leaveToHost,
    suspend: leaveToHost,
    lend: () =>
      Promise.reject(new UserError('execute needs the whole terminal, which <Finder> does not have: bind a function')),
    allowInterrupt: () => leaveToHost,
    close() {
      listener = undefined;
      keys.reset();
    },
  };
}
