// The current line, and the part of it that is being searched. Positions count characters from the line's start.
import {IRREGULAR, NON_ASCII, SPACE} from '../constants';
import {bonusBetween, classOf, PART_START} from './characters';
import {expandRecords, shiftOf} from './compression';
import {DECODED, MOST_DECODED, scratch, wordAt} from './memory';
import {Index} from './structures';
import {decode} from './utf8';

export let text: usize = 0;
export let lineLength: i32 = 0;
export let lineTraits: u32 = 0;
export let partCount: u32 = 0;
export let partStart: i32 = 0;
export let partEnd: i32 = 0;

/** The text's address as the index gives it. */
let lineStart: usize = 0;
let partStarts: usize = 0;
let partEnds: usize = 0;
/** 0 until the true characters of a line outside ASCII are first needed. */
let codePoints: usize = 0;

/** Makes the text of some lines readable. */
export function stageLines(index: Index, from: u32, to: u32): void {
  const records = index.staged;
  if (records) expandRecords(records, from, to);
}

export function setLine(index: Index, line: u32): void {
  lineStart = wordAt(index.starts, line);
  text = lineStart + shiftOf(lineStart);
  lineLength = wordAt(index.ends, line) - lineStart;
  lineTraits = load<u8>(index.traits + line);
  partCount = index.partCount;
  partStarts = index.partStarts + ((line * partCount) << 2);
  partEnds = index.partEnds + ((line * partCount) << 2);
  codePoints = 0;
}

export function setPart(part: u32): void {
  partStart = wordAt(partStarts, part) - lineStart;
  partEnd = wordAt(partEnds, part) - lineStart;
}

export function setWholeLine(): void {
  partStart = 0;
  partEnd = lineLength;
}

function decodeLine(): void {
  codePoints = load<u32>(text - 4);
  if (lineLength > MOST_DECODED) return;
  decode(codePoints + shiftOf(codePoints), lineLength, scratch + DECODED);
  codePoints = scratch + DECODED;
}

export function codePointAt(position: i32): u32 {
  if (!(lineTraits & NON_ASCII)) return load<u8>(text + position);
  if (!codePoints) decodeLine();
  return wordAt(codePoints, position);
}

export function classAt(position: i32): u32 {
  const shadow = <u32>load<u8>(text + position);
  return classOf((shadow & 0x80) | (lineTraits & IRREGULAR) ? codePointAt(position) : shadow);
}

export function bonusAt(position: i32): i32 {
  return bonusBetween(position == partStart ? PART_START : classAt(position - 1), classAt(position));
}

export function skipSpace(from: i32, to: i32): i32 {
  while (from < to && classAt(from) == SPACE) from++;
  return from;
}

export function skipSpaceBack(from: i32, to: i32): i32 {
  while (to > from && classAt(to - 1) == SPACE) to--;
  return to;
}

export function trimmedLength(): i32 {
  const start = skipSpace(0, lineLength);
  return min(skipSpaceBack(start, lineLength) - start, 0xffff);
}
