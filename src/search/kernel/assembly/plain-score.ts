import {BOUNDARY_BONUS, CONSECUTIVE_BONUS, GAP_START, MATCH_SCORE} from './characters';
import {bonusAt} from './line';
import {mark, setSpan} from './match';
import {findLetter, termLength} from './term';

/** Scores the leftmost embedding of the term that begins at `start`. */
export function plainScore(start: i32): i32 {
  let runBonus = bonusAt(start);
  let score = MATCH_SCORE + 2 * runBonus;
  let last = start;
  mark(start);
  for (let place = 1; place < termLength; place++) {
    const position = findLetter(place, last + 1);
    const bonus = bonusAt(position);
    const gap = position - last - 1;
    if (gap) score += MATCH_SCORE + bonus - (GAP_START + gap - 1);
    else score += MATCH_SCORE + max(CONSECUTIVE_BONUS, max(bonus, runBonus));
    if (gap || (bonus >= BOUNDARY_BONUS && bonus > runBonus)) runBonus = bonus;
    mark((last = position));
  }
  setSpan(start, last + 1);
  return score;
}
