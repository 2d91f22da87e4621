// Upper bounds on the scores of four lines at a time, one in each lane, for matches without typos.
import {BOUNDARY, EQUAL, LOWER, SEPARATOR} from '../constants';
import {adjacencyOf} from './adjacency';
import {bonusBetween, CONSECUTIVE_BONUS, GAP_START, MATCH_SCORE} from './characters';
import {spaceBonus, wholeWordScore} from './exact';
import {wordAt} from './memory';
import {Index, Letter, LETTER_BYTES, Query, Term} from './structures';
import {bigramBit, bitOf, BLANK, FourSummaries} from './summary';

function initialBonus(): i32 {
  return bonusBetween(SEPARATOR, LOWER);
}

function greatestBonus(): i32 {
  return max(spaceBonus(), initialBonus());
}

function isAlphanumeric(byte: u32): bool {
  return byte - 0x30 < 10 || (byte | 0x20) - 0x61 < 26;
}

/** All ones in each lane whose set holds the bit. A bit of 0 is held by every set. */
function having(sets: v128, bit: u32): v128 {
  return i32x4.eq(v128.and(sets, i32x4.splat(bit)), i32x4.splat(bit));
}

/** The greatest bonus that a letter can have where it stands. Punctuation has one wherever it stands. */
function ownBonus(probe: u32, four: FourSummaries): v128 {
  const isInitial = having(four.initials, isAlphanumeric(probe) ? bitOf(probe) : 0);
  const isHead = having(four.heads, probe > BLANK ? bitOf(probe) : 0);
  return i32x4.max_s(v128.and(isInitial, i32x4.splat(initialBonus())), v128.and(isHead, i32x4.splat(greatestBonus())));
}

function probeAt(term: Term, place: i32): u32 {
  return changetype<Letter>(term.letters + place * LETTER_BYTES).probe;
}

/**
 * fzf's scoring, with the most hopeful guess wherever the summary cannot tell. It follows the best score for each place
 * that the last letter may have: on a word's initial, in a run of adjacent letters that began on one, or elsewhere.
 * A place that the line rules out counts as 0.
 */
function boundOfLetters(term: Term, four: FourSummaries, adjacency: v128): v128 {
  const zero = i32x4.splat(0);
  const matchScore = i32x4.splat(MATCH_SCORE);
  let probe = probeAt(term, 0);
  let runBonus = ownBonus(probe, four);
  let onInitial = v128.and(i32x4.add(matchScore, i32x4.add(runBonus, runBonus)), i32x4.gt_s(runBonus, zero));
  let inInitialRun = zero;
  let elsewhere = matchScore;
  for (let place = 1; place < term.length; place++) {
    const before = probe;
    probe = probeAt(term, place);
    const own = ownBonus(probe, four);
    const isAdjacent = having(adjacency, 1 << min(place - 1, 31));
    const opens = having(four.bigrams, isAlphanumeric(before) ? bigramBit(before, probe) : 0);
    const afterGap = i32x4.add(
      i32x4.max_s(onInitial, i32x4.max_s(inInitialRun, elsewhere)),
      i32x4.splat(MATCH_SCORE - GAP_START),
    );
    const afterRun = v128.and(isAdjacent, i32x4.max_s(inInitialRun, v128.and(onInitial, opens)));
    const afterElsewhere = i32x4.add(v128.and(isAdjacent, elsewhere), matchScore);
    const inRun = i32x4.add(afterRun, matchScore);
    inInitialRun = v128.and(i32x4.add(inRun, runBonus), i32x4.gt_s(afterRun, zero));
    runBonus = i32x4.max_s(runBonus, own);
    const adjacent = i32x4.add(i32x4.max_s(inRun, afterElsewhere), runBonus);
    onInitial = v128.and(i32x4.max_s(i32x4.add(afterGap, own), adjacent), i32x4.gt_s(own, zero));
    elsewhere = i32x4.max_s(i32x4.add(afterElsewhere, i32x4.splat(CONSECUTIVE_BONUS)), afterGap);
  }
  return i32x4.max_s(onInitial, i32x4.max_s(inInitialRun, elsewhere));
}

function adjacencyOfFour(term: Term, index: Index, lines: usize): v128 {
  return i32x4(
    adjacencyOf(term, index, wordAt(lines, 0)),
    adjacencyOf(term, index, wordAt(lines, 1)),
    adjacencyOf(term, index, wordAt(lines, 2)),
    adjacencyOf(term, index, wordAt(lines, 3)),
  );
}

function boundOfTerm(term: Term, four: FourSummaries, index: Index | null, lines: usize): v128 {
  if (term.kind == EQUAL) return i32x4.splat(wholeWordScore(term.length));
  if (term.kind == BOUNDARY) return i32x4.splat(wholeWordScore(term.length) + greatestBonus());
  return boundOfLetters(term, four, index ? adjacencyOfFour(term, index, lines) : i32x4.splat(-1));
}

/** A bound from the summaries alone. With an index it also reads the lines for adjacent letters, and is tighter. */
export function boundOfQuery(query: Query, four: FourSummaries, index: Index | null, lines: usize): v128 {
  let sum = i32x4.splat(0);
  for (let group = query.firstGroup; group; group = group!.nextGroup) {
    let best = i32x4.splat(0);
    for (let term: Term | null = group; term; term = term.alternative) {
      if (!term.isNegated) best = i32x4.max_s(best, boundOfTerm(term, four, index, lines));
    }
    sum = i32x4.add(sum, best);
  }
  return sum;
}
