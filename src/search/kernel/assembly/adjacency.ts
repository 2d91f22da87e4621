// Finds which pairs of a term's neighbouring letters also stand side by side somewhere in a line. Where a pair does
// not, every match has a gap, which lowers the score's bound. This takes one pass over the line, far less than scoring.
import {ADJACENCY_PAIRS} from '../constants';
import {shiftOf} from './compression';
import {wordAt} from './memory';
import {Index, searchedEnds, searchedStarts, Term} from './structures';

/** Looks each byte's two halves up in a table. A bit that both give stands for a letter that the byte may be. */
function lettersIn(bytes: v128, lowHalves: v128, highHalves: v128): v128 {
  const low = v128.swizzle(lowHalves, v128.and(bytes, i8x16.splat(15)));
  return v128.and(low, v128.swizzle(highHalves, i8x16.shr_u(bytes, 4)));
}

function unionOfBytes(bytes: v128): u32 {
  let union = i64x2.extract_lane(bytes, 0) | i64x2.extract_lane(bytes, 1);
  union |= union >>> 32;
  union |= union >>> 16;
  return <u32>(union | (union >>> 8));
}

/** A bit for each pair, from the first. A bit that is set in error only loosens the bound. */
export function adjacencyOf(term: Term, index: Index, line: u32): u32 {
  const shift = shiftOf(wordAt(searchedStarts(index), line));
  const start = wordAt(searchedStarts(index), line) + shift;
  const end = wordAt(searchedEnds(index), line) + shift;
  const firstLow = v128.load(term.pairTables, 0);
  const firstHigh = v128.load(term.pairTables, 16);
  const secondLow = v128.load(term.pairTables, 32);
  const secondHigh = v128.load(term.pairTables, 48);
  let pairs = i8x16.splat(0);
  for (let at = start; at < end; at += 16) {
    const firsts = lettersIn(v128.load(at), firstLow, firstHigh);
    pairs = v128.or(pairs, v128.and(firsts, lettersIn(v128.load(at, 1), secondLow, secondHigh)));
  }
  return unionOfBytes(pairs) | (-1 << ADJACENCY_PAIRS);
}
