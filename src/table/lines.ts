// The physical lines of a table's input. The input always ends in a line feed, so no loop has to look for its end.
import {UserError} from '../base/user-error.js';
import type {ByteString} from '../text/byte-string.js';
import {CARRIAGE_RETURN, LINE_FEED} from '../text/lines.js';

export const TAB = 0x09;
export const SPACE = 0x20;
export const QUOTE = 0x22;

export const isLineBreak = (byte: number | undefined): boolean => byte === LINE_FEED || byte === CARRIAGE_RETURN;

export function lineEnd(input: Buffer, start: number): number {
  let at = start;
  while (!isLineBreak(input[at])) at++;
  return at;
}

/** The start of the next line, given the end of one. */
export const afterBreak = (input: Buffer, end: number): number =>
  end + (input[end] === CARRIAGE_RETURN && input[end + 1] === LINE_FEED ? 2 : 1);

export const nextLine = (input: Buffer, start: number): number => afterBreak(input, lineEnd(input, start));

export const lineAt = (input: Buffer, start: number): ByteString =>
  input.toString('latin1', start, lineEnd(input, start));

export function isBlankLine(input: Buffer, start: number): boolean {
  let at = start;
  while (input[at] === SPACE || input[at] === TAB) at++;
  return isLineBreak(input[at]);
}

/** The starts of the lines that are not blank. */
export function* filledLines(input: Buffer, from: number, to = input.length): Generator<number, undefined> {
  for (let start = from; start < to; start = nextLine(input, start)) if (!isBlankLine(input, start)) yield start;
}

/** The first of those, or else the end of the input. */
export const firstFilledLine = (input: Buffer, from: number): number =>
  filledLines(input, from).next().value ?? input.length;

/** The start of a line, counted from 1, or else the end of the input. */
export function startOfLine(input: Buffer, line: number): number {
  let start = 0;
  for (let passed = 1; passed < line && start < input.length; passed++) start = nextLine(input, start);
  return start;
}

/** An error in the record that starts at a place in the input. */
export function malformed(input: Buffer, place: number, reason: string): UserError {
  let line = 1;
  for (let end = lineEnd(input, 0); end < place; end = lineEnd(input, afterBreak(input, end))) line++;
  return new UserError(`--table: line ${line}: ${reason}`);
}
