import type {GrepSettings} from '../grammar/grep.js';
import type {ByteString} from '../text/byte-string.js';
import type {Range} from '../text/range.js';

export type GrepRequest = Required<GrepSettings>;

/** A line that matches. */
export type Hit = {
  readonly path: ByteString;
  /** From 1. */
  readonly line: number;
  /** Without its line end. */
  readonly text: ByteString;
  /** The first of the matches in `text`, ascending. */
  readonly matches: readonly Range[];
};

/** More than any row or preview has room to mark. A minified file may have a million on one line. */
export const MOST_MATCHES = 100;

/** In bytes, from 1. */
export const columnOf = ({matches}: Hit): number => (matches[0]?.start ?? 0) + 1;

export type SearchListener = {
  readonly onHits: (hits: readonly Hit[]) => void;
  /** Something could not be searched, and the search goes on. */
  readonly onWarning: (message: string) => void;
  /** With an error if it could not search at all. */
  readonly onEnd: (error?: string) => void;
};

export type GrepSearcher = {
  /** Returns a function that cancels the search. The listener is never called synchronously, nor after cancelling. */
  readonly search: (request: GrepRequest, listener: SearchListener) => () => void;
  readonly close: () => void;
};
