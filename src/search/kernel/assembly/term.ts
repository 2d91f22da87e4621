// The current term, and where its letters occur in the current part.
import {UPPER} from '../constants';
import {characterOf, classOf} from './characters';
import {codePointAt, lineTraits, partEnd, partStart, text} from './line';
import {Letter, LETTER_BYTES, Term} from './structures';
import {findInWindow, WINDOW, within} from './vectors';

export const NOWHERE = -1;

let letters: usize = 0;
export let termLength: i32 = 0;

let term: Term = changetype<Term>(0);
let needsRecheck = false;
let lowersOnlyCapitals = false;

/** Call it after `setLine`. */
export function setTerm(next: Term): void {
  term = next;
  needsRecheck = (lineTraits & next.recheckTraits) != 0;
  lowersOnlyCapitals = false;
  setLetters(next.letters, next.length);
}

/** Puts other letters in the place of the term's own. */
export function setLetters(address: usize, count: i32): void {
  letters = address;
  termLength = count;
}

/** fzf's optimal algorithm lower-cases category Lu alone, so there `ⅰ` misses `Ⅰ`. */
export function lowerOnlyCapitals(only: bool): void {
  lowersOnlyCapitals = only;
}

export function letterAt(place: i32): Letter {
  return changetype<Letter>(letters + place * LETTER_BYTES);
}

function comparable(codePoint: u32): u32 {
  const character = characterOf(codePoint);
  const lowers = !term.isCaseSensitive && (!lowersOnlyCapitals || classOf(codePoint) == UPPER);
  const folded = lowers ? character.lowerFolded : character.folded;
  if (term.isFolding && folded) return folded;
  return lowers ? character.lower : codePoint;
}

/** Whether a position whose shadow fits the letter really holds it. */
export function confirms(letter: Letter, position: i32): bool {
  return !needsRecheck || comparable(codePointAt(position)) == letter.codePoint;
}

/** A bit for each position of the window at `from` whose shadow fits the letter, up to `to`. */
export function candidatesFor(letter: Letter, from: i32, to: i32): u64 {
  return within(findInWindow(text + from, i8x16.splat(<i8>letter.probe), i8x16.splat(<i8>letter.caseBit)), to - from);
}

export function findLetter(place: i32, from: i32): i32 {
  const letter = letterAt(place);
  for (; from < partEnd; from += WINDOW) {
    for (let bits = candidatesFor(letter, from, partEnd); bits; bits &= bits - 1) {
      const position = from + <i32>ctz(bits);
      if (confirms(letter, position)) return position;
    }
  }
  return NOWHERE;
}

export function findLetterBefore(place: i32, to: i32): i32 {
  const letter = letterAt(place);
  for (; to > partStart; to -= WINDOW) {
    const from = max(partStart, to - WINDOW);
    for (let bits = candidatesFor(letter, from, to); bits; bits ^= (<u64>1) << (63 - clz(bits))) {
      const position = from + 63 - <i32>clz(bits);
      if (confirms(letter, position)) return position;
    }
  }
  return NOWHERE;
}

/** The least end such that the term is a subsequence of the text from `from` to there. */
export function embedAfter(from: i32): i32 {
  for (let place = 0; place < termLength; place++) {
    const position = findLetter(place, from);
    if (position == NOWHERE) return NOWHERE;
    from = position + 1;
  }
  return from;
}

/** The greatest start such that the term is a subsequence of the text from there to `to`. */
export function embedBefore(to: i32): i32 {
  for (let place = termLength - 1; place >= 0; place--) to = findLetterBefore(place, to);
  return to;
}

export function occursAt(start: i32): bool {
  if (start < partStart || start + termLength > partEnd) return false;
  for (let place = 0; place < termLength; place++) {
    const letter = letterAt(place);
    const fits = ((<u32>load<u8>(text + start + place)) | letter.caseBit) == letter.probe;
    if (!fits || !confirms(letter, start + place)) return false;
  }
  return true;
}

/** A bit for each position of the window at `from` where the term starts. */
export function occurrencesIn(from: i32): u64 {
  const last = termLength - 1;
  if (from + last >= partEnd) return 0;
  let found = candidatesFor(letterAt(0), from, partEnd);
  // Asking for the first and the last letter at once leaves few false starts.
  if (last) found &= candidatesFor(letterAt(last), from + last, partEnd);
  if (last < 2 && !needsRecheck) return found;
  for (let bits = found; bits; bits &= bits - 1) if (!occursAt(from + <i32>ctz(bits))) found ^= bits & -bits;
  return found;
}

export function findOccurrence(from: i32): i32 {
  for (; from < partEnd; from += WINDOW) {
    const found = occurrencesIn(from);
    if (found) return from + <i32>ctz(found);
  }
  return NOWHERE;
}
