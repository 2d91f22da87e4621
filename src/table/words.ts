// The words of a line of aligned columns, and where they stand.
import {stripAnsi} from '../text/ansi.js';
import {decodeLine} from '../text/decode.js';
import {textWidth} from '../text/width.js';
import {isLineBreak, SPACE, TAB} from './lines.js';
import {Trait, traitsOfBytes} from './row.js';

const TAB_STOP = 8;

/** How the program that padded the columns counted: in cells of the screen, in characters, or in bytes. */
export const PADDING_UNITS = ['cells', 'characters', 'bytes'] as const;
type PaddingUnit = (typeof PADDING_UNITS)[number];

export type AlignedWord = {
  /** In the input. */
  readonly start: number;
  end: number;
  /** In the line, as its padding counts. */
  readonly left: number;
  readonly right: number;
  traits: number;
  /** Its first byte. */
  readonly initial: number;
  /** Whether a tab, or more than one space, comes before it. */
  readonly followsGap: boolean;
};

function sizeOf(bytes: Buffer, unit: PaddingUnit): number {
  const text = stripAnsi(decodeLine(bytes));
  if (unit === 'cells') return textWidth(text);
  return unit === 'characters' ? [...text].length : stripAnsi(bytes.toString('latin1')).length;
}

/** Gives the function that cuts the line at a place into words. */
export function wordReader(input: Buffer, unit: PaddingUnit): (lineStart: number) => AlignedWord[] {
  const traitsByByte = traitsOfBytes();
  // Text that is copied from a web page may be padded with no-break spaces.
  const isNoBreakSpace = (at: number) => input[at] === 0xc2 && input[at + 1] === 0xa0;
  const endsWord = (at: number, byte = input[at] ?? 0) =>
    byte > SPACE ? isNoBreakSpace(at) : byte === SPACE || byte === TAB || isLineBreak(byte);
  return lineStart => {
    const words: AlignedWord[] = [];
    let followsGap = false;
    for (let at = lineStart, left = 0, byte; !isLineBreak((byte = input[at] ?? 0));) {
      if (endsWord(at)) {
        followsGap ||= byte === TAB || input[at - 1] === SPACE || isNoBreakSpace(at - 2);
        left += byte === TAB ? TAB_STOP - (left % TAB_STOP) : 1;
        at += byte > SPACE ? 2 : 1;
        continue;
      }
      const start = at;
      let traits = 0;
      for (; !endsWord(at); at++) traits |= traitsByByte[input[at] ?? 0] ?? 0;
      const right = left + (traits === Trait.none ? at - start : sizeOf(input.subarray(start, at), unit));
      // Escape sequences alone, as when a colour ends after the padding, go with the word before.
      const before = right === left ? words.at(-1) : undefined;
      if (before !== undefined) Object.assign(before, {end: at, traits: before.traits | traits | Trait.escaped});
      else if (right > left) {
        words.push({start, end: at, left, right, traits, initial: input[start] ?? 0, followsGap});
        followsGap = false;
      }
      left = right;
    }
    return words;
  };
}
