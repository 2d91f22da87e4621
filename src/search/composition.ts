// Lines are searched in their composed form (NFC), in which `u` and a combining diaeresis are one `ü`.
import {lazy} from '../base/lazy.js';
import {isAsciiText} from './characters.js';
import type {MatchSettings} from './types.js';

/** Marks, and the vowels and final consonants of Hangul. */
const JOINERS = String.raw`\p{M}\u1160-\u11ff`;
/** The most UTF-16 units that compose to one character. */
const MOST_UNITS_COMPOSED = 6;
const patterns = lazy(() => ({joiner: new RegExp(`[${JOINERS}]`, 'u'), unit: new RegExp(`[^][${JOINERS}]*`, 'gu')}));

export const searchedForm = (text: string, {literal}: Pick<MatchSettings, 'literal'>): string =>
  literal ? text : text.normalize('NFC');

export const mayCompose = (character: string): boolean =>
  patterns().joiner.test(character) || character.normalize('NFC') !== character;

/** For each character of the searched form, the string index at which it stands in the text. */
function characterStarts(text: string, settings: Pick<MatchSettings, 'literal'>): number[] {
  const starts: number[] = [];
  const isComposed = searchedForm(text, settings) === text;
  let start = 0;
  for (const unit of isComposed ? [text] : (text.match(patterns().unit) ?? [])) {
    const searched = isComposed ? unit : searchedForm(unit, settings);
    let offset = 0;
    for (const character of searched) {
      starts.push(searched === unit ? start + offset : start);
      offset += character.length;
    }
    start += unit.length;
  }
  return starts;
}

/** Turns ascending positions among the searched characters into indexes of the text. */
export function indexesOf(positions: number[], text: string, settings: Pick<MatchSettings, 'literal'>): number[] {
  // The rest of the text, which may be megabytes, has no bearing.
  const reached = text.slice(0, MOST_UNITS_COMPOSED * ((positions.at(-1) ?? 0) + 2));
  if (isAsciiText(reached)) return positions;
  const starts = characterStarts(reached, settings);
  return [...new Set(positions.flatMap(position => starts[position] ?? []))];
}
