import {BOUNDARY_BONUS} from './characters';
import {bestOccurrence} from './exact';
import {partEnd, partStart} from './line';
import {MOST_CELLS} from './memory';
import {optimalScore} from './optimal';
import {plainScore} from './plain-score';
import {Query} from './structures';
import {embedAfter, embedBefore, lowerOnlyCapitals, NOWHERE, termLength} from './term';

/** Chooses the algorithm for a term of some length and the current part. */
export function choosesOptimal(query: Query, length: i32): bool {
  const isOptimal = !query.usesV1 && <i64>(partEnd - partStart) * length <= MOST_CELLS;
  lowerOnlyCapitals(isOptimal);
  return isOptimal;
}

export function isSubsequence(query: Query): bool {
  choosesOptimal(query, termLength);
  return embedAfter(partStart) != NOWHERE;
}

/** Scores letters that are known to match. */
export function scoreFuzzy(query: Query, isOptimal: bool): i32 {
  const isBackward = query.isBackward != 0;
  if (!isOptimal) return plainScore(embedBefore(isBackward ? partEnd : embedAfter(partStart)));
  if (termLength > 1) return optimalScore(query);
  return plainScore(bestOccurrence(isBackward, isBackward ? i32.MAX_VALUE : BOUNDARY_BONUS));
}
