// Lines are searched in their composed form (NFC), in which `u` and a combining diaeresis are one `ü`.
import {lazy} from '../text/lazy.js';
import {isAscii} from './characters.js';
import type {MatchSettings} from './types.js';

/** Marks, and the vowels and final consonants of Hangul. */
const JOINERS = String.raw`\p{M}\u1160-\u11ff`;
const patterns = lazy(() => ({joiner: new RegExp(`[${JOINERS}]`, 'u'), unit: new RegExp(`[^][${JOINERS}]*`, 'gu')}));

export const searchedForm = (text: string, {literal}: Pick<MatchSettings, 'literal'>): string =>
  literal ? text : text.normalize('NFC');

export const mayCompose = (character: string): boolean =>
  patterns().joiner.test(character) || character.normalize('NFC') !== character;

/** For each character of the searched form, the string index at which it stands in the text. */
function characterStarts(text: string, settings: Pick<MatchSettings, 'literal'>, count: number): number[] {
  const starts: number[] = [];
  const units = searchedForm(text, settings) === text ? text : (text.match(patterns().unit) ?? []);
  let start = 0;
  for (const unit of units) {
    if (starts.length >= count) break;
    const searched = unit.length === 1 && units === text ? unit : searchedForm(unit, settings);
    let offset = 0;
    for (const character of searched) {
      starts.push(searched === unit ? start + offset : start);
      offset += character.length;
    }
    start += unit.length;
  }
  return starts;
}

/** Turns positions among the searched characters into ascending, distinct indexes of the text. */
export function indexesOf(positions: number[], text: string, settings: Pick<MatchSettings, 'literal'>): number[] {
  positions.sort((a, b) => a - b);
  const starts = isAscii(text) ? undefined : characterStarts(text, settings, (positions.at(-1) ?? 0) + 1);
  const indexes = starts === undefined ? positions : positions.flatMap(position => starts[position] ?? []);
  return indexes.filter((index, place) => place === 0 || index !== indexes[place - 1]);
}
