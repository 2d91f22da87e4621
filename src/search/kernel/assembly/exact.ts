// The kinds of terms that match adjacent characters.
import {BOUNDARY, EQUAL, EXACT, LOWER, PREFIX, SPACE, SUFFIX} from '../constants';
import {bonusBetween, BOUNDARY_BONUS, classOf, MATCH_SCORE} from './characters';
import {bonusAt, classAt, codePointAt, partEnd, partStart, skipSpace, skipSpaceBack} from './line';
import {plainScore} from './plain-score';
import {findOccurrence, letterAt, NOWHERE, occurrencesIn, occursAt, termLength} from './term';
import {WINDOW} from './vectors';

const UNDERSCORE: u32 = 0x5f;

function isWordAt(position: i32): bool {
  return position >= partStart && position < partEnd && classAt(position) >= <u32>LOWER;
}

function isUnderscoreAt(position: i32): bool {
  return position >= partStart && position < partEnd && codePointAt(position) == UNDERSCORE;
}

function findWord(isBackward: bool): i32 {
  let found = NOWHERE;
  for (let start = findOccurrence(partStart); start != NOWHERE; start = findOccurrence(start + 1)) {
    if (isWordAt(start - 1) || isWordAt(start + termLength)) continue;
    found = start;
    if (!isBackward) break;
  }
  return found;
}

function findAnchored(kind: u32): i32 {
  const keepsLeading = classOf(letterAt(0).codePoint) == SPACE;
  const keepsTrailing = classOf(letterAt(termLength - 1).codePoint) == SPACE;
  const first = keepsLeading || kind == SUFFIX ? partStart : skipSpace(partStart, partEnd);
  const last = (keepsTrailing || kind == PREFIX ? partEnd : skipSpaceBack(partStart, partEnd)) - termLength;
  const start = kind == SUFFIX ? last : first;
  return (kind != EQUAL || first == last) && occursAt(start) ? start : NOWHERE;
}

/** The first occurrence met among those with the greatest bonus, where all bonuses from `enough` up are as good. */
export function bestOccurrence(isBackward: bool, enough: i32): i32 {
  let best = NOWHERE;
  let bestBonus = -1;
  for (let from = partStart; from < partEnd && (isBackward || bestBonus < enough); from += WINDOW) {
    for (let bits = occurrencesIn(from); bits; bits &= bits - 1) {
      const start = from + <i32>ctz(bits);
      const bonus = min(bonusAt(start), enough);
      best = select(start, best, bonus + i32(isBackward) > bestBonus);
      bestBonus = max(bestBonus, bonus);
    }
  }
  return best;
}

export function occurs(kind: u32): bool {
  if (kind == EXACT) return findOccurrence(partStart) != NOWHERE;
  return (kind == BOUNDARY ? findWord(false) : findAnchored(kind)) != NOWHERE;
}

export function spaceBonus(): i32 {
  return bonusBetween(SPACE, LOWER);
}

export function wholeWordScore(length: i32): i32 {
  return MATCH_SCORE * length + spaceBonus() * (length + 1);
}

function wordBonus(start: i32): i32 {
  const hasUnderscoreAfter = isUnderscoreAt(start + termLength);
  if (isUnderscoreAt(start - 1)) return hasUnderscoreAfter ? 5 : 6;
  if (hasUnderscoreAfter) return 7;
  return start == partStart ? spaceBonus() : bonusAt(start);
}

/** Scores a term that is known to occur. */
export function scoreOccurrence(kind: u32, isBackward: bool): i32 {
  if (kind == EXACT) return plainScore(bestOccurrence(isBackward, BOUNDARY_BONUS));
  const start = kind == BOUNDARY ? findWord(isBackward) : findAnchored(kind);
  const score = plainScore(start);
  if (kind == BOUNDARY) return wholeWordScore(termLength) + wordBonus(start);
  return kind == EQUAL ? wholeWordScore(termLength) : score;
}
