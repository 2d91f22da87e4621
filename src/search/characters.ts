import {DIGIT, LETTER, LOWER, OTHER, SEPARATOR, SPACE, UPPER} from './kernel/constants.js';
import type {MatchSettings} from './types.js';

type Scheme = MatchSettings['scheme'];

const SCHEMES = {
  default: {afterSpace: 10, afterSeparator: 9, separators: '/,:;|', firstClass: SPACE},
  path: {afterSpace: 8, afterSeparator: 9, separators: '/', firstClass: SEPARATOR},
  history: {afterSpace: 8, afterSeparator: 8, separators: '/,:;|', firstClass: SPACE},
} as const;
const BOUNDARY_BONUS = 8;
const HUMP_BONUS = 7;

export const codePointOf = (character: string): number => character.codePointAt(0) ?? 0;

export const codePointsOf = (text: string): number[] => Array.from(text, codePointOf);

export const isAsciiText = (text: string): boolean => !/[^\0-\x7f]/.test(text);

/** One character to one, without context: `İ` gives `i`, and `Σ` always `σ`. */
export const lowerCase = (codePoint: number): number => codePointOf(String.fromCodePoint(codePoint).toLowerCase());

function asciiClassOf(character: string, scheme: Scheme): number {
  if (character >= 'a' && character <= 'z') return LOWER;
  if (character >= 'A' && character <= 'Z') return UPPER;
  if (character >= '0' && character <= '9') return DIGIT;
  if (' \t\n\v\f\r'.includes(character)) return SPACE;
  return SCHEMES[scheme].separators.includes(character) ? SEPARATOR : OTHER;
}

export function classOf(codePoint: number, scheme: Scheme): number {
  const character = String.fromCodePoint(codePoint);
  // Compiling the patterns below takes milliseconds, which an ASCII list should not pay.
  if (codePoint < 0x80) return asciiClassOf(character, scheme);
  if (/\p{Ll}/u.test(character)) return LOWER;
  if (/\p{Lu}/u.test(character)) return UPPER;
  if (/\p{L}/u.test(character)) return LETTER;
  if (/\p{N}/u.test(character)) return DIGIT;
  return /\p{White_Space}/u.test(character) ? SPACE : OTHER;
}

/** What a match earns on a character of one class after one of another, or after none. */
export function bonusBetween(previous: number | undefined, current: number, scheme: Scheme): number {
  const {afterSpace, afterSeparator, firstClass} = SCHEMES[scheme];
  const before = previous ?? firstClass;
  if (before === SPACE || current === SPACE) return afterSpace;
  if (before === SEPARATOR) return afterSeparator;
  if (before === OTHER || current < LOWER) return BOUNDARY_BONUS;
  return (before === LOWER && current === UPPER) || (before !== DIGIT && current === DIGIT) ? HUMP_BONUS : 0;
}
