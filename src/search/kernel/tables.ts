// The kernel knows nothing of Unicode or schemes. It looks characters and bonuses up in these tables.
import {bonusBetween, classOf, codePointOf, lowerCase} from '../characters.js';
import {mayCompose} from '../composition.js';
import {fold} from '../fold.js';
import type {MatchSettings} from '../types.js';
import {
  ANY,
  BONUS_TABLE,
  CHARACTER_BYTES,
  CHARACTER_TABLE,
  COMPOSING,
  DIGIT,
  HEAD_BYTES,
  IRREGULAR,
  NON_ASCII,
  PREFIX_MASK,
  SPACE,
  UPPER,
} from './constants.js';
import type {Heap} from './heap.js';
import {layout, writeStructure} from './structures.js';

type Settings = Pick<MatchSettings, 'scheme' | 'literal'>;

const ASCII_END = 0x80;
const CASE_BIT = 0x20;

const isAsciiLetter = (byte: number) => (byte | CASE_BIT) >= 0x61 && (byte | CASE_BIT) <= 0x7a;

/** The byte that stands for a character. Characters that can match each other have the same one, but for its case. */
function shadowOf(codePoint: number): number {
  if (fold(codePoint) < ASCII_END) return fold(codePoint);
  const lower = lowerCase(codePoint);
  // A few letters fold in one case only, as `Ⱥ` does and `ⱥ` does not.
  const upper = codePointOf(String.fromCodePoint(lower).toUpperCase());
  const folded = Math.min(fold(lower), lowerCase(upper) === lower ? fold(upper) : Infinity);
  if (folded >= ASCII_END) return ASCII_END | (lower % ASCII_END);
  return codePoint === lower ? folded | CASE_BIT : folded & ~CASE_BIT;
}

/** A term's letter as the kernel looks for it: a byte of a line fits if `byte | caseBit` equals the probe. */
export function probeOf(letter: number, isCaseSensitive: boolean): {probe: number; caseBit: number} {
  const shadow = shadowOf(letter);
  const hasBothCases = isAsciiLetter(shadow) && !(isCaseSensitive && letter < ASCII_END);
  const caseBit = hasBothCases ? CASE_BIT : 0;
  return {probe: shadow | caseBit, caseBit};
}

function isRegular(codePoint: number, {scheme}: Settings): boolean {
  const [shadow, lower, kind] = [shadowOf(codePoint), lowerCase(codePoint), classOf(codePoint, scheme)];
  if (shadow >= ASCII_END) return kind !== SPACE;
  return (
    kind === classOf(shadow, scheme) && fold(lower) === lowerCase(shadow) && (kind === UPPER || lower === codePoint)
  );
}

function traitsOf(codePoint: number, settings: Settings): number {
  if (codePoint < ASCII_END) return ANY;
  const composes = !settings.literal && mayCompose(String.fromCodePoint(codePoint));
  return ANY | NON_ASCII | (isRegular(codePoint, settings) ? 0 : IRREGULAR) | (composes ? COMPOSING : 0);
}

export function describeCharacter(heap: Heap, codePoint: number, settings: Settings): void {
  const foldedByte = (character: number) => (fold(character) === character ? 0 : fold(character));
  const lower = lowerCase(codePoint);
  writeStructure(heap, CHARACTER_TABLE + codePoint * CHARACTER_BYTES, layout.Character, {
    lower,
    classAndTraits: classOf(codePoint, settings.scheme) | (traitsOf(codePoint, settings) << 4),
    shadow: shadowOf(codePoint),
    folded: foldedByte(codePoint),
    lowerFolded: foldedByte(lower),
  });
}

/** Fills in the mask, the bonuses and ASCII. Other characters are described when they are met. */
export function writeTables(heap: Heap, settings: Settings): void {
  heap.bytes(PREFIX_MASK, HEAD_BYTES).fill(0xff);
  const bonuses = heap.bytes(BONUS_TABLE, 64);
  for (let cell = 0; cell < bonuses.length; cell++) {
    const previous = cell >> 3;
    bonuses[cell] = bonusBetween(previous > DIGIT ? undefined : previous, cell & 7, settings.scheme);
  }
  for (let codePoint = 0; codePoint < ASCII_END; codePoint++) describeCharacter(heap, codePoint, settings);
}
