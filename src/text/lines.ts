/** Lines of text that may be made only when they are asked for. An array of strings is one. */
export type Lines = {readonly length: number; readonly at: (index: number) => string | undefined};

export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;

export const firstLineOf = (text: string): string => text.split('\n', 1).join('');

/** One final line break ends the last line, and starts no further one. */
export const linesOf = (text: string): string[] => text.replace(/\n$/, '').split('\n');

/** The index after each line feed. A plain loop beats `indexOf` tenfold on the short lines that cost the most. */
export function lineEnds(bytes: Uint8Array): Uint32Array {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === LINE_FEED) count++;
  const ends = new Uint32Array(count);
  for (let at = 0, found = 0; found < count; at++) if (bytes[at] === LINE_FEED) ends[found++] = at + 1;
  return ends;
}
