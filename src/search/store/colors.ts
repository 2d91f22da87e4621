import {parseAnsi} from '../../text/ansi.js';
import {PLAIN, renderSpans, type Style} from '../../text/style.js';

const ESCAPE = 0x1b;
const LONGEST_SEQUENCE = 96;
/** Most programs reset all attributes often. For those that never do, looking back stops here. */
const MOST_SEQUENCES = 256;

/** The style that is in force after some bytes. It reads them from the end, back to the last reset. */
export function styleAfter(bytes: Buffer, initial: Style): Style {
  let sequences = '';
  let at = bytes.length;
  for (let count = 0; count < MOST_SEQUENCES && at > 0; count++) {
    at = bytes.lastIndexOf(ESCAPE, at - 1);
    if (at < 0) break;
    const sequence = /^\x1b\[[\d;:]*m/.exec(bytes.toString('latin1', at, at + LONGEST_SEQUENCE))?.[0] ?? '';
    sequences = sequence + sequences;
    if (/^\x1b\[(?:0*m|0+;)/.test(sequence)) return parseAnsi(sequences, PLAIN).style;
  }
  return parseAnsi(sequences, initial).style;
}

/** The sequences that put a style in force. */
export const openingOf = (style: Style): string => renderSpans([{text: '\0', style}]).replace(/\0.*/s, '');
