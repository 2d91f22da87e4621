// The plain account of how one term matches one text. The kernel must agree with it, and tests hold it to that.
import {bonusBetween, classOf, lowerCase} from '../characters.js';
import {fold} from '../fold.js';
import {LOWER, SPACE, UPPER} from '../kernel/constants.js';
import type {Term} from '../query.js';
import type {MatchSettings} from '../types.js';

/** `start` and `end` are what the tiebreaks measure. They need not be the first and last highlight. */
export type Match = {
  readonly score: number;
  readonly start: number;
  readonly end: number;
  readonly positions: number[];
};

/** A text as one term sees it. */
export type Subject = {
  /** Lower-cased and folded as the term asks. */
  readonly characters: readonly number[];
  readonly classes: readonly number[];
  readonly bonusAt: (position: number) => number;
  readonly spaceBonus: number;
  readonly isBackward: boolean;
};

export const MATCH_SCORE = 16;
export const GAP_START = 3;
export const CONSECUTIVE_BONUS = 4;
export const BOUNDARY_BONUS = 8;
const UNDERSCORE = 0x5f;

export const range = (start: number, end: number): number[] =>
  Array.from({length: end - start}, (_, step) => start + step);

export function subjectOf(
  text: readonly number[],
  term: Term,
  settings: MatchSettings,
  lowersOnlyCapitals = false,
): Subject {
  const {scheme, tiebreak} = settings;
  const classes = text.map(character => classOf(character, scheme));
  const characters = text.map((character, position) => {
    const keepsCase = term.isCaseSensitive || (lowersOnlyCapitals && classes[position] !== UPPER);
    const cased = keepsCase ? character : lowerCase(character);
    return term.isFolding ? fold(cased) : cased;
  });
  return {
    characters,
    classes,
    bonusAt: position => bonusBetween(classes[position - 1], classes[position] ?? SPACE, scheme),
    spaceBonus: bonusBetween(SPACE, SPACE, scheme),
    isBackward: (tiebreak.find(name => ['begin', 'end', 'pathname'].includes(name)) ?? 'begin') !== 'begin',
  };
}

/** The leftmost positions from `from` on that spell the letters. */
export function embed(letters: readonly number[], characters: readonly number[], from = 0): number[] | undefined {
  const positions: number[] = [];
  for (const letter of letters) positions.push(characters.indexOf(letter, (positions.at(-1) ?? from - 1) + 1));
  return positions.includes(-1) ? undefined : positions;
}

/** Scores positions as runs of adjacent ones, in which the bonus of a word's start carries on. */
export function plainMatch(positions: number[], {bonusAt}: Subject): Match {
  const [start = 0] = positions;
  let [score, runBonus] = [bonusAt(start), 0];
  for (const [place, position] of positions.entries()) {
    const bonus = bonusAt(position);
    const gap = position - (positions[place - 1] ?? position - 1) - 1;
    const startsRun = place === 0 || gap > 0;
    if (startsRun || bonus >= BOUNDARY_BONUS) runBonus = Math.max(bonus, startsRun ? 0 : runBonus);
    score += MATCH_SCORE + (startsRun ? bonus : Math.max(CONSECUTIVE_BONUS, bonus, runBonus));
    if (gap > 0) score -= GAP_START + gap - 1;
  }
  return {score, start, end: (positions.at(-1) ?? 0) + 1, positions};
}

/** Where the letters stand side by side, in the order in which they are met. */
export function occurrences(letters: readonly number[], {characters, isBackward}: Subject): number[] {
  const starts = [...characters.keys()].filter(start =>
    letters.every((letter, at) => characters[start + at] === letter),
  );
  return isBackward ? starts.reverse() : starts;
}

/** The first of those that have the greatest value. */
export const firstBest = <T>(candidates: readonly T[], valueOf: (candidate: T) => number): T | undefined =>
  candidates.reduce<T | undefined>(
    (best, next) => (best === undefined || valueOf(next) > valueOf(best) ? next : best),
    undefined,
  );

function chooseOccurrence(
  {kind, letters}: Term,
  subject: Subject,
  scheme: MatchSettings['scheme'],
): number | undefined {
  const {classes, bonusAt} = subject;
  const starts = occurrences(letters, subject);
  const isSpace = (letter = 0) => classOf(letter, scheme) === SPACE;
  const isWordAt = (position: number) => (classes[position] ?? SPACE) >= LOWER;
  const first = isSpace(letters[0]) ? 0 : classes.findIndex(found => found !== SPACE);
  const end = isSpace(letters.at(-1)) ? classes.length : classes.findLastIndex(found => found !== SPACE) + 1;
  if (kind === 'exact') return firstBest(starts, start => Math.min(bonusAt(start), BOUNDARY_BONUS));
  if (kind === 'boundary') return starts.find(start => !isWordAt(start - 1) && !isWordAt(start + letters.length));
  return starts.find(
    start => (kind === 'suffix' || start === first) && (kind === 'prefix' || start + letters.length === end),
  );
}

/** Any kind of term but a fuzzy one. */
export function matchAdjacent(term: Term, text: readonly number[], settings: MatchSettings): Match | undefined {
  const subject = subjectOf(text, term, settings);
  const start = chooseOccurrence(term, subject, settings.scheme);
  if (start === undefined) return undefined;
  const {length} = term.letters;
  const match = plainMatch(range(start, start + length), subject);
  const wholeScore = MATCH_SCORE * length + subject.spaceBonus * (length + 1);
  if (term.kind !== 'boundary') return term.kind === 'equal' ? {...match, score: wholeScore} : match;
  const [before, after] = [text[start - 1] === UNDERSCORE, text[start + length] === UNDERSCORE];
  const plainBonus = start === 0 ? subject.spaceBonus : subject.bonusAt(start);
  return {...match, score: wholeScore + (before ? (after ? 5 : 6) : after ? 7 : plainBonus)};
}
