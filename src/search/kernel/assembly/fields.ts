import {lineLength, setLine, setWholeLine, stageLines, text} from './line';
import {setWord} from './memory';
import {FieldRange, Fields, Index, Term} from './structures';
import {findOccurrence, NOWHERE, occursAt, setTerm, termLength} from './term';

function isBlankAt(position: i32): bool {
  const byte = load<u8>(text + position);
  return byte == 0x20 || byte == 0x09 || byte == 0x0a;
}

function skipBlanks(position: i32): i32 {
  while (position < lineLength && isBlankAt(position)) position++;
  return position;
}

function firstField(delimiter: Term | null): i32 {
  if (delimiter) return 0;
  const start = skipBlanks(0);
  return start < lineLength ? start : NOWHERE;
}

function fieldAfter(delimiter: Term | null, start: i32): i32 {
  if (delimiter) {
    const found = findOccurrence(start);
    return found == NOWHERE ? NOWHERE : found + termLength;
  }
  while (start < lineLength && !isBlankAt(start)) start++;
  start = skipBlanks(start);
  return start < lineLength ? start : NOWHERE;
}

function countFields(delimiter: Term | null): i32 {
  let count = 0;
  for (let start = firstField(delimiter); start != NOWHERE; start = fieldAfter(delimiter, start)) count++;
  return count;
}

/** Where a field starts, counted from 1; the line's end if there are fewer. */
function fieldStart(delimiter: Term | null, field: i32): i32 {
  let start = firstField(delimiter);
  for (; field > 1 && start != NOWHERE; field--) start = fieldAfter(delimiter, start);
  return start == NOWHERE ? lineLength : start;
}

function fromTheLeft(delimiter: Term | null, field: i32): i32 {
  return field < 0 ? countFields(delimiter) + 1 + field : field;
}

/** Fills in the parts of an index's lines. */
export function cutParts(index: Index, fields: Fields): void {
  const delimiter = fields.delimiter;
  const count = index.partCount;
  stageLines(index, 0, index.count);
  for (let line: u32 = 0; line < index.count; line++) {
    setLine(index, line);
    setWholeLine();
    if (delimiter) setTerm(delimiter);
    for (let part: u32 = 0; part < count; part++) {
      const range = changetype<FieldRange>(fields.ranges + part * offsetof<FieldRange>());
      const last = range.to;
      const start = fieldStart(delimiter, fromTheLeft(delimiter, range.from));
      let end = last == -1 ? lineLength : max(start, fieldStart(delimiter, fromTheLeft(delimiter, last) + 1));
      // fzf trims the last part alone.
      if (delimiter && part == count - 1 && end - start >= termLength && occursAt(end - termLength)) end -= termLength;
      setWord(index.partStarts, line * count + part, text + start);
      setWord(index.partEnds, line * count + part, text + end);
    }
  }
}
