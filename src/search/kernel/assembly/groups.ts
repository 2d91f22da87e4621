// Applies a whole query to the current line.
import {FUZZY} from '../constants';
import {occurs, scoreOccurrence} from './exact';
import {choosesOptimal, isSubsequence, scoreFuzzy} from './fuzzy';
import {partCount, setPart} from './line';
import {matchEnd, matchStart} from './match';
import {Query, Term} from './structures';
import {NOWHERE, setTerm} from './term';
import {fewestTypos, scoreMistyped} from './typos';

/** As an unsigned number of typos, no match is worse than any match. */
export const NO_MATCH = <u32>NOWHERE;

// The term that stands for the last group examined, and the part that it matches.
let representative: Term | null = null;
let representativePart: u32 = 0;
let matchedPart: u32 = 0;

// Over the spans of the last line scored.
export let leastStart: i32 = 0;
export let leastEnd: i32 = 0;
/** 0 if no group has a representative. */
export let greatestEnd: i32 = 0;

function typosInPart(query: Query, term: Term): u32 {
  if (term.allowedTypos) return fewestTypos(query, term.allowedTypos);
  return (term.kind == FUZZY ? isSubsequence(query) : occurs(term.kind)) ? 0 : NO_MATCH;
}

function typosOfTerm(query: Query, term: Term): u32 {
  let fewest = NO_MATCH;
  setTerm(term);
  for (let part: u32 = 0; part < partCount && fewest; part++) {
    setPart(part);
    const typos = typosInPart(query, term);
    if (typos >= fewest) continue;
    fewest = typos;
    matchedPart = part;
  }
  return fewest;
}

function typosOfGroup(query: Query, group: Term): u32 {
  let fewest = NO_MATCH;
  let holdsByNegation = false;
  representative = null;
  for (let term: Term | null = group; term && fewest; term = term.alternative) {
    const typos = typosOfTerm(query, term);
    if (term.isNegated) holdsByNegation = holdsByNegation || typos == NO_MATCH;
    else if (typos < fewest) {
      fewest = typos;
      representative = term;
      representativePart = matchedPart;
    }
  }
  if (!fewest || !holdsByNegation) return fewest;
  representative = null;
  return 0;
}

export function typosOfLine(query: Query): u32 {
  let total: u32 = 0;
  for (let group = query.firstGroup; group; group = group!.nextGroup) {
    const typos = typosOfGroup(query, group);
    if (typos == NO_MATCH) return NO_MATCH;
    total += typos;
  }
  return total;
}

function scoreTerm(query: Query, term: Term, part: u32, typos: u32): i32 {
  setTerm(term);
  setPart(part);
  let score: i32;
  if (typos) score = scoreMistyped(query, term, typos);
  else if (term.kind == FUZZY) score = scoreFuzzy(query, choosesOptimal(query, term.length));
  else score = scoreOccurrence(term.kind, query.isBackward != 0);
  leastStart = min(leastStart, matchStart);
  leastEnd = min(leastEnd, matchEnd);
  greatestEnd = max(greatestEnd, matchEnd);
  return score;
}

/** Scores a line that is known to match with so many typos. */
export function scoreLine(query: Query, lineTypos: u32): i32 {
  let score = 0;
  leastStart = leastEnd = i32.MAX_VALUE;
  greatestEnd = 0;
  for (let group = query.firstGroup; group; group = group!.nextGroup) {
    if (group.alternative || partCount > 1 || lineTypos) {
      const typos = typosOfGroup(query, group);
      const term = representative;
      if (term) score += scoreTerm(query, term, representativePart, typos);
    } else if (!group.isNegated) score += scoreTerm(query, group, 0, 0);
  }
  return score;
}
