// Upper bounds on the scores of four lines at a time, one in each lane, from their summaries alone.
import {BOUNDARY, EQUAL, LOWER, SEPARATOR} from '../constants';
import {bonusBetween, CONSECUTIVE_BONUS, GAP_START, MATCH_SCORE} from './characters';
import {spaceBonus, wholeWordScore} from './exact';
import {Letter, LETTER_BYTES, Query, Term} from './structures';
import {bitOf, BLANK, openingBit} from './summary';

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
function ownBonus(probe: u32, initials: v128, heads: v128): v128 {
  const asInitial = v128.and(having(initials, isAlphanumeric(probe) ? bitOf(probe) : 0), i32x4.splat(initialBonus()));
  const asHead = v128.and(having(heads, probe > BLANK ? bitOf(probe) : 0), i32x4.splat(greatestBonus()));
  return i32x4.max_s(asInitial, asHead);
}

function probeAt(term: Term, place: i32): u32 {
  return changetype<Letter>(term.letters + place * LETTER_BYTES).probe;
}

/**
 * Follows the best sum of bonuses, less gaps, with which the last letter can stand in each of three ways: `fresh` on
 * an initial, `warm` in a run that began on one, and `cold` in a run that did not. A way that the line rules out counts
 * as 0, which `cold` always reaches.
 */
function boundOfLetters(term: Term, initials: v128, heads: v128, openings: v128): v128 {
  const zero = i32x4.splat(0);
  let probe = probeAt(term, 0);
  let runBonus = ownBonus(probe, initials, heads);
  let fresh = i32x4.add(runBonus, runBonus);
  let warm = zero;
  let cold = zero;
  for (let place = 1; place < term.length; place++) {
    const before = probe;
    probe = probeAt(term, place);
    const opens = having(openings, isAlphanumeric(before) ? openingBit(before, probe) : 0);
    const own = ownBonus(probe, initials, heads);
    const afterGap = i32x4.sub(i32x4.max_s(fresh, i32x4.max_s(warm, cold)), i32x4.splat(GAP_START));
    const inRun = i32x4.max_s(warm, v128.and(fresh, opens));
    warm = v128.and(i32x4.add(inRun, runBonus), i32x4.gt_s(inRun, zero));
    runBonus = i32x4.max_s(runBonus, own);
    const adjacent = i32x4.add(i32x4.max_s(inRun, cold), runBonus);
    fresh = v128.and(i32x4.max_s(i32x4.add(afterGap, own), adjacent), i32x4.gt_s(own, zero));
    cold = i32x4.max_s(i32x4.add(cold, i32x4.splat(CONSECUTIVE_BONUS)), afterGap);
  }
  return i32x4.add(i32x4.max_s(fresh, i32x4.max_s(warm, cold)), i32x4.splat(MATCH_SCORE * term.length));
}

function boundOfTerm(term: Term, initials: v128, heads: v128, openings: v128): v128 {
  if (term.kind == EQUAL) return i32x4.splat(wholeWordScore(term.length));
  if (term.kind == BOUNDARY) return i32x4.splat(wholeWordScore(term.length) + greatestBonus());
  return boundOfLetters(term, initials, heads, openings);
}

/** Holds for matches without typos. */
export function boundOfQuery(query: Query, initials: v128, heads: v128, openings: v128): v128 {
  let sum = i32x4.splat(0);
  for (let group = query.firstGroup; group; group = group!.nextGroup) {
    let best = i32x4.splat(0);
    for (let term: Term | null = group; term; term = term.alternative) {
      if (!term.isNegated) best = i32x4.max_s(best, boundOfTerm(term, initials, heads, openings));
    }
    sum = i32x4.add(sum, best);
  }
  return sum;
}
