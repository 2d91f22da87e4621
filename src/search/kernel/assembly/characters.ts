import {BONUS_TABLE, CHARACTER_BYTES, CHARACTER_TABLE} from '../constants';
import {Character} from './structures';

export function characterOf(codePoint: u32): Character {
  if (offsetof<Character>() > <usize>CHARACTER_BYTES) ERROR('A Character must fit its row of the table');
  return changetype<Character>(CHARACTER_TABLE + codePoint * CHARACTER_BYTES);
}

export function classOf(codePoint: u32): u32 {
  return characterOf(codePoint).classAndTraits & 15;
}

export function traitsOf(codePoint: u32): u32 {
  return characterOf(codePoint).classAndTraits >> 4;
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
