// Runs the known part of an automaton of src/search/regex/dfa.ts over whole lines.
import {CHUNK_BYTES, NON_ASCII} from '../constants';
import {stageLines} from './line';
import {wordAt} from './memory';
import {Index} from './structures';

/** The table's column for the end of a line. */
const END_OF_TEXT: u32 = 1;

/**
 * Writes for each line where the automaton stopped: at a match, at no match, or with 0 at a transition that it lacks.
 * A line outside ASCII gets 0 too, and so does one that is too long to read without a pause. Only the main thread may
 * call it.
 */
export function runDfa(index: Index, table: usize, classes: usize, start: i32, outcomes: usize): void {
  stageLines(index, 0, index.count);
  for (let line: u32 = 0; line < index.count; line++) {
    const end = wordAt(index.ends, line);
    let at = wordAt(index.starts, line);
    let state = load<u8>(index.traits + line) & NON_ASCII || end - at > <u32>CHUNK_BYTES ? 0 : start;
    for (; at < end && state > 0; at++) {
      state = load<i32>(table + 4 * <u32>load<u16>(classes + 2 * <u32>load<u8>(at)) + 4 * state);
    }
    store<i8>(outcomes + line, state > 0 ? <i32>wordAt(table, state + END_OF_TEXT) : state);
  }
}
