// What scoring a term leaves behind besides its score.
import {setWord, wordAt} from './memory';

export let matchStart: i32 = 0;
export let matchEnd: i32 = 0;
/** Where highlights go, or 0: a count, and then the positions, ascending. */
export let highlights: usize = 0;

export function setSpan(start: i32, end: i32): void {
  matchStart = start;
  matchEnd = end;
}

export function highlightInto(list: usize): void {
  highlights = list;
}

function insertHighlight(position: u32): void {
  const count = wordAt(highlights, 0);
  let before = count;
  while (before && wordAt(highlights, before) > position) before--;
  if (before && wordAt(highlights, before) == position) return;
  for (let place = count; place > before; place--) setWord(highlights, place + 1, wordAt(highlights, place));
  setWord(highlights, before + 1, position);
  setWord(highlights, 0, count + 1);
}

export function mark(position: i32): void {
  if (highlights) insertHighlight(position);
}
