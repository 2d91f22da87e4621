import type {Point} from '../base/geometry.js';
import type {Reply} from './key-decoder.js';
import {ASK_CELL_SIZE, ASK_CURSOR_POSITION, ASK_PASTE_MODE, keepingCursor} from './sequences.js';

const REPLY_TIMEOUT_MS = 500;

type OnPosition = (position: Point | undefined) => void;

/** What we ask the terminal. Each question is returned as text, for the caller to send along with its own. */
export type Questions = {
  /** `onPosition` gets undefined from a terminal that does not answer in time. */
  readonly cursorPosition: (onPosition: OnPosition) => string;
  /** Not all terminals answer these, so `cursorPosition` must follow: its reply is the last. */
  readonly features: () => string;
  readonly hear: (reply: Reply) => void;
  readonly wasPasteOn: () => boolean;
  readonly cellHeight: () => number | undefined;
  /** Whether a reply is on its way, which would reach the next program as typed text if we stopped reading. */
  readonly isReplyDue: () => boolean;
  readonly giveUp: () => void;
};

export function createQuestions(): Questions {
  const waiting: OnPosition[] = [];
  let timer: NodeJS.Timeout | undefined;
  let deadline = 0;
  let isMute = false;
  let wasPasteOn = false;
  let cellHeight: number | undefined;

  function giveUp(): void {
    clearTimeout(timer);
    isMute ||= waiting.length > 0;
    for (const onPosition of waiting.splice(0)) onPosition(undefined);
  }

  function cursorPosition(onPosition: OnPosition): string {
    const patience = isMute ? 0 : REPLY_TIMEOUT_MS;
    waiting.push(onPosition);
    deadline = Date.now() + patience;
    clearTimeout(timer);
    const ownTimer = setTimeout(() => {
      // After a busy period, timers run before input is read, and the reply may be waiting there.
      setImmediate(() => timer === ownTimer && giveUp());
    }, patience);
    timer = ownTimer;
    return isMute ? '' : ASK_CURSOR_POSITION;
  }

  function hear(reply: Reply): void {
    if (reply.type === 'paste-mode') wasPasteOn = reply.isOn;
    else if (reply.type === 'cell-height') cellHeight = reply.pixels;
    else waiting.shift()?.(reply);
  }

  return {
    cursorPosition,
    // Apple's Terminal prints the last letter of the first question, which moves the cursor.
    features: () => keepingCursor(ASK_PASTE_MODE + ASK_CELL_SIZE),
    hear,
    wasPasteOn: () => wasPasteOn,
    cellHeight: () => cellHeight,
    isReplyDue: () => waiting.length > 0 && Date.now() < deadline,
    giveUp,
  };
}
