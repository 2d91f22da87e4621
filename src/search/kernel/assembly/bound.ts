// Upper bounds on the scores of four lines at a time, one in each lane, for matches without typos.
import {BOUNDARY, EQUAL, LOWER, SEPARATOR} from '../constants';
import {bonusBetween, CONSECUTIVE_BONUS, GAP_START, MATCH_SCORE} from './characters';
import {spaceBonus, wholeWordScore} from './exact';
import {linksOf} from './links';
import {wordAt} from './memory';
import {Index, Letter, LETTER_BYTES, Query, Term} from './structures';
import {bitOf, BLANK, openingBit} from './summary';

/** The summaries of four lines, turned so that each field is a vector. */
@unmanaged
export class Quartet {
  initials: v128;
  heads: v128;
  openings: v128;
  lengths: v128;
}

function initialBonus(): i32 {
  return bonusBetween(SEPARATOR, LOWER);
}

function greatestBonus(): i32 {
  return max(spaceBonus(), initialBonus());
}

function isAlphanumeric(byte: u32): bool {
  return byte - 0x30 < 10 || (byte | 0x20) - 0x61 < 26;
}

/** The lanes whose set has the bit; all of them if there is no bit to ask for. */
function having(sets: v128, bit: u32): v128 {
  return i32x4.eq(v128.and(sets, i32x4.splat(bit)), i32x4.splat(bit));
}

/** The greatest bonus that a letter can have where it stands. Punctuation has one wherever it stands. */
function ownBonus(probe: u32, quartet: Quartet): v128 {
  const isInitial = having(quartet.initials, isAlphanumeric(probe) ? bitOf(probe) : 0);
  const isHead = having(quartet.heads, probe > BLANK ? bitOf(probe) : 0);
  return i32x4.max_s(v128.and(isInitial, i32x4.splat(initialBonus())), v128.and(isHead, i32x4.splat(greatestBonus())));
}

function probeAt(term: Term, place: i32): u32 {
  return changetype<Letter>(term.letters + place * LETTER_BYTES).probe;
}

/**
 * Follows the best score with which the last letter can stand in each of three ways: `fresh` on an initial, `warm` in
 * a run that began on one, and `cold` anywhere else. A way that the line rules out counts as 0.
 */
function boundOfLetters(term: Term, quartet: Quartet, links: v128): v128 {
  const zero = i32x4.splat(0);
  const matchScore = i32x4.splat(MATCH_SCORE);
  let probe = probeAt(term, 0);
  let runBonus = ownBonus(probe, quartet);
  let fresh = v128.and(i32x4.add(matchScore, i32x4.add(runBonus, runBonus)), i32x4.gt_s(runBonus, zero));
  let warm = zero;
  let cold = matchScore;
  for (let place = 1; place < term.length; place++) {
    const before = probe;
    probe = probeAt(term, place);
    const own = ownBonus(probe, quartet);
    const isLinked = having(links, 1 << min(place - 1, 31));
    const opens = having(quartet.openings, isAlphanumeric(before) ? openingBit(before, probe) : 0);
    const afterGap = i32x4.add(i32x4.max_s(fresh, i32x4.max_s(warm, cold)), i32x4.splat(MATCH_SCORE - GAP_START));
    const afterRun = v128.and(isLinked, i32x4.max_s(warm, v128.and(fresh, opens)));
    const afterCold = i32x4.add(v128.and(isLinked, cold), matchScore);
    const inRun = i32x4.add(afterRun, matchScore);
    warm = v128.and(i32x4.add(inRun, runBonus), i32x4.gt_s(afterRun, zero));
    runBonus = i32x4.max_s(runBonus, own);
    const adjacent = i32x4.add(i32x4.max_s(inRun, afterCold), runBonus);
    fresh = v128.and(i32x4.max_s(i32x4.add(afterGap, own), adjacent), i32x4.gt_s(own, zero));
    cold = i32x4.max_s(i32x4.add(afterCold, i32x4.splat(CONSECUTIVE_BONUS)), afterGap);
  }
  return i32x4.max_s(fresh, i32x4.max_s(warm, cold));
}

function linksOfFour(term: Term, index: Index, lines: usize): v128 {
  return i32x4(
    linksOf(term, index, wordAt(lines, 0)),
    linksOf(term, index, wordAt(lines, 1)),
    linksOf(term, index, wordAt(lines, 2)),
    linksOf(term, index, wordAt(lines, 3)),
  );
}

function boundOfTerm(term: Term, quartet: Quartet, index: Index | null, lines: usize): v128 {
  if (term.kind == EQUAL) return i32x4.splat(wholeWordScore(term.length));
  if (term.kind == BOUNDARY) return i32x4.splat(wholeWordScore(term.length) + greatestBonus());
  return boundOfLetters(term, quartet, index ? linksOfFour(term, index, lines) : i32x4.splat(-1));
}

/** From the summaries alone; or, given the lines' index, a tighter one from their links too. */
export function boundOfQuery(query: Query, quartet: Quartet, index: Index | null, lines: usize): v128 {
  let sum = i32x4.splat(0);
  for (let group = query.firstGroup; group; group = group!.nextGroup) {
    let best = i32x4.splat(0);
    for (let term: Term | null = group; term; term = term.alternative) {
      if (!term.isNegated) best = i32x4.max_s(best, boundOfTerm(term, quartet, index, lines));
    }
    sum = i32x4.add(sum, best);
  }
  return sum;
}
