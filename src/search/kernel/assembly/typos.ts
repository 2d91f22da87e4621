// A term matches with k typos if the text holds all but k of its letters in order. Those letters are a remainder.
import {MOST_REMAINDERS} from '../constants';
import {choosesOptimal, scoreFuzzy} from './fuzzy';
import {partEnd, partStart} from './line';
import {highlightInto, highlights} from './match';
import {BEST_REMAINDER, REACHES, REMAINDER, scratch, setWord, wordAt} from './memory';
import {Letter, LETTER_BYTES, Query, Term} from './structures';
import {findLetter, findLetterBefore, letterAt, NOWHERE, setLetters, termLength} from './term';

/** The fewest typos with which the term matches, or NOWHERE if that takes more than allowed. */
export function fewestTypos(query: Query, allowed: i32): i32 {
  choosesOptimal(query, termLength);
  // For each number of typos, the least end of the letters so far. Unsigned, NOWHERE is the greatest of all.
  const ends = scratch + REACHES;
  for (let typos = 0; typos <= allowed; typos++) setWord(ends, typos, partStart);
  let fewest = 0;
  for (let place = 0; place < termLength && fewest <= allowed; place++) {
    for (let typos = allowed; typos >= fewest; typos--) {
      const end = wordAt(ends, typos);
      const skipped = typos > fewest ? wordAt(ends, typos - 1) : <u32>NOWHERE;
      const found = end < skipped ? <u32>findLetter(place, end) : <u32>NOWHERE;
      setWord(ends, typos, found < skipped ? found + 1 : skipped);
    }
    if (wordAt(ends, fewest) == <u32>NOWHERE) fewest++;
  }
  return fewest <= allowed ? fewest : NOWHERE;
}

// The search for the best remainder.
let typoCount = 0;
let usesOptimal = false;
let bestScore = 0;
let remaindersLeft = 0;

/** The greatest start from which the letters from `place` on match with some typos. */
function latestStart(place: i32, typos: i32): i32 {
  return wordAt(scratch + REACHES, place * (typoCount + 1) + typos);
}

function findLatestStarts(): void {
  for (let place = termLength; place >= 0; place--) {
    for (let typos = 0; typos <= typoCount; typos++) {
      let start = place == termLength ? partEnd : findLetterBefore(place, latestStart(place + 1, typos));
      if (place < termLength && typos) start = max(start, latestStart(place + 1, typos - 1));
      setWord(scratch + REACHES, place * (typoCount + 1) + typos, start);
    }
  }
}

function copyLetter(target: usize, targetPlace: i32, source: usize, place: i32): void {
  const from = changetype<Letter>(source + place * LETTER_BYTES);
  const to = changetype<Letter>(target + targetPlace * LETTER_BYTES);
  to.codePoint = from.codePoint;
  to.probe = from.probe;
  to.caseBit = from.caseBit;
}

function scoreRemainder(query: Query, term: Term, length: i32): void {
  setLetters(scratch + REMAINDER, length);
  const score = scoreFuzzy(query, usesOptimal);
  setLetters(term.letters, term.length);
  remaindersLeft--;
  if (score <= bestScore) return;
  bestScore = score;
  for (let place = 0; place < length; place++) copyLetter(scratch + BEST_REMAINDER, place, scratch + REMAINDER, place);
}

function repeatsOneFrom(first: i32, place: i32): bool {
  for (; first < place; first++) if (letterAt(first).codePoint == letterAt(place).codePoint) return true;
  return false;
}

/** Tries each distinct way to go on from `kept` letters, entering only those that the text can complete. */
function extendRemainder(query: Query, term: Term, kept: i32, first: i32, from: i32): void {
  if (kept == term.length - typoCount) return scoreRemainder(query, term, kept);
  for (let place = first; place <= kept + typoCount && remaindersLeft; place++) {
    const position = repeatsOneFrom(first, place) ? NOWHERE : findLetter(place, from);
    if (position == NOWHERE || position >= latestStart(place + 1, kept + typoCount - place)) continue;
    copyLetter(scratch + REMAINDER, kept, term.letters, place);
    extendRemainder(query, term, kept + 1, place + 1, position + 1);
  }
}

/** Scores the best remainder of a term that is known to match with so many typos and no fewer. */
export function scoreMistyped(query: Query, term: Term, typos: i32): i32 {
  const list = highlights;
  typoCount = typos;
  usesOptimal = choosesOptimal(query, term.length);
  bestScore = i32.MIN_VALUE;
  remaindersLeft = MOST_REMAINDERS;
  highlightInto(0);
  findLatestStarts();
  extendRemainder(query, term, 0, 0, partStart);
  highlightInto(list);
  setLetters(scratch + BEST_REMAINDER, term.length - typos);
  return scoreFuzzy(query, usesOptimal);
}
