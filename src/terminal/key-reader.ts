import type {TerminalInput} from '../grammar/input.js';
import {decodeKeys, isKeyAlready, type Reply, type Report} from './key-decoder.js';
import {createDoubleClickDetector} from './mouse.js';

const DEFAULT_ESCAPE_DELAY_MS = 100;
/** An incomplete sequence cannot be a key, so it waits longer for its rest than a lone ESC does. */
const SLOW_LINE_DELAY_MS = 1000;

type KeyReaderSettings = {
  /** The value of `$ESCDELAY`. */
  readonly escapeDelay?: string | undefined;
  /** All that one read held, in order. Mouse cells count from the screen's corner. */
  readonly onInput: (inputs: readonly TerminalInput[]) => void;
  readonly onReply?: (reply: Reply) => void;
};

type KeyReader = {
  readonly feed: (bytes: Uint8Array) => void;
  /** Forgets an unfinished sequence, and the timer that waits for it. */
  readonly reset: () => void;
};

const isReply = (report: Report): report is Reply =>
  report.type === 'cursor-position' || report.type === 'paste-mode' || report.type === 'cell-height';

/** Adds the timing to the key decoder: the wait after a lone ESC, and double clicks. */
export function createKeyReader({escapeDelay = '', onInput, onReply}: KeyReaderSettings): KeyReader {
  const escapeDelayMs = /^\d{1,9}$/.test(escapeDelay) ? Number(escapeDelay) : DEFAULT_ESCAPE_DELAY_MS;
  const detectDoubleClick = createDoubleClickDetector();
  let undecided: Uint8Array = new Uint8Array();
  let timer: NodeJS.Timeout | undefined;

  function awaitMore(rest: Uint8Array): void {
    // After a busy period, timers run before input is read. Reading first keeps a split arrow key from being Esc.
    const giveUp = () => setImmediate(() => undecided === rest && decode(rest, true));
    timer = setTimeout(giveUp, isKeyAlready(rest) ? escapeDelayMs : Math.max(escapeDelayMs, SLOW_LINE_DELAY_MS));
  }

  function decode(bytes: Uint8Array, isFinal: boolean): void {
    const {reports, rest} = decodeKeys(bytes, isFinal);
    clearTimeout(timer);
    undecided = rest;
    if (rest.length > 0) awaitMore(rest);
    const inputs: TerminalInput[] = [];
    for (const report of reports) {
      if (isReply(report)) onReply?.(report);
      else inputs.push(report.type === 'mouse' ? detectDoubleClick(report, Date.now()) : report);
    }
    if (inputs.length > 0) onInput(inputs);
  }

  return {
    feed: bytes => decode(Buffer.concat([undecided, bytes]), false),
    reset: () => decode(new Uint8Array(), true),
  };
}
