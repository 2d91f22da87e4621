import {BONUS_TABLE, CHARACTER_BYTES, CHARACTER_TABLE} from '../constants';

/** A row of the character table. The host fills it in when indexing first meets the character. */
@unmanaged
export class Character {
  lower: u32;
  /** The class in the low four bits, the traits in the high four. */
  nature: u8;
  shadow: u8;
  /** What the character and its lower case fold to, or 0. */
  folded: u8;
  lowerFolded: u8;
}

export function characterOf(codePoint: u32): Character {
  return changetype<Character>(CHARACTER_TABLE + codePoint * CHARACTER_BYTES);
}

export function classOf(codePoint: u32): u32 {
  return characterOf(codePoint).nature & 15;
}

export function traitsOf(codePoint: u32): u32 {
  return characterOf(codePoint).nature >> 4;
}

/** Stands for the class before a part's first character, which depends on the scheme. */
export const PART_START: u32 = 7;

export function bonusBetween(before: u32, current: u32): i32 {
  return load<u8>((before << 3) + current, BONUS_TABLE);
}

export const MATCH_SCORE = 16;
export const GAP_START = 3;
export const CONSECUTIVE_BONUS = 4;
export const BOUNDARY_BONUS = 8;
