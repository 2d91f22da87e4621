import type {Range} from './range.js';

/** A match in a file, as `--grep` knows it. */
export type Place = {
  readonly path: Uint8Array;
  /** Both from 1. The column counts bytes. */
  readonly line: number;
  readonly column: number;
  /** The column in characters. */
  readonly character: number;
  /** The line, or of a very long one the part around its first match. */
  readonly text: string;
  readonly matches: readonly Range[];
};

/** For a `--grep` row: where the path and line number end, and the matches in the text after them. */
export type Anchor = {readonly headEnd: number; readonly matches: readonly Range[]};
