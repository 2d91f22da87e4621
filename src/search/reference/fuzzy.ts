// The plain account of fuzzy terms: fzf's two algorithms, and typos.
import type {Term} from '../query.js';
import type {MatchSettings} from '../types.js';
import {
  BOUNDARY_BONUS,
  CONSECUTIVE_BONUS,
  embed,
  firstBest,
  GAP_START,
  MATCH_SCORE,
  occurrences,
  plainMatch,
  range,
  subjectOf,
  type Match,
  type Subject,
} from './match.js';

const MOST_CELLS = 102_400;

/** The best score of the letters so far up to a column, and how many adjacent ones end there. */
type Cell = {readonly value: number; readonly run: number};
type Table = (row: number, column: number) => Cell;

/** v1: the first match, made as short as it can be from its far end. */
function matchGreedily(letters: readonly number[], subject: Subject): Match | undefined {
  const {characters, isBackward} = subject;
  const last = embed(letters, characters)?.at(-1);
  if (last === undefined) return undefined;
  const end = isBackward ? characters.length : last + 1;
  const start = letters.reduceRight((before, letter) => characters.slice(0, before).lastIndexOf(letter), end);
  const positions = embed(letters, characters, start);
  return positions && plainMatch(positions, subject);
}

function matchOneLetter(letters: readonly number[], subject: Subject): Match | undefined {
  const enough = subject.isBackward ? Infinity : BOUNDARY_BONUS;
  const best = firstBest(occurrences(letters, subject), position => Math.min(subject.bonusAt(position), enough));
  return best === undefined ? undefined : plainMatch([best], subject);
}

function take(diagonal: Cell, column: number, {bonusAt}: Subject): Cell {
  const [bonus, runBonus] = [bonusAt(column), bonusAt(column - diagonal.run)];
  const startsRun = diagonal.run === 0 || (bonus >= BOUNDARY_BONUS && bonus > runBonus);
  const earned = startsRun ? bonus : Math.max(CONSECUTIVE_BONUS, bonus, runBonus);
  return {value: diagonal.value + MATCH_SCORE + earned, run: startsRun ? 1 : diagonal.run + 1};
}

function fillTable(letters: readonly number[], firsts: readonly number[], subject: Subject): Table {
  const rows = letters.map((): Cell[] => []);
  const table: Table = (row, column) => rows[row]?.[column] ?? {value: 0, run: 0};
  for (const [row, cells] of rows.entries()) {
    for (const column of range(firsts[row] ?? 0, subject.characters.length)) {
      const left = table(row, column - 1);
      const skipped = left.value - (left.run > 0 ? GAP_START : 1);
      const first = {value: MATCH_SCORE + 2 * subject.bonusAt(column), run: 1};
      const taken = row === 0 ? first : take(table(row - 1, column - 1), column, subject);
      const takes = subject.characters[column] === letters[row] && (row === 0 || taken.value >= skipped);
      cells[column] = takes ? taken : {value: Math.max(0, skipped), run: 0};
    }
  }
  return table;
}

function traceBack(table: Table, lastRow: number, lastColumn: number): number[] {
  const positions: number[] = [];
  let isFavoured = true;
  for (let [row, column] = [lastRow, lastColumn]; row >= 0; column--) {
    const {value, run} = table(row, column);
    const left = table(row, column - 1).value;
    const isMarked: boolean =
      value > table(row - 1, column - 1).value && (value > left || (value === left && isFavoured));
    isFavoured = run > 1 || table(row + 1, column + 1).run > 0;
    if (!isMarked) continue;
    positions.unshift(column);
    row--;
  }
  return positions;
}

/** v2: the best alignment, by dynamic programming. */
function matchOptimally(letters: readonly number[], subject: Subject, needsStart: boolean): Match | undefined {
  const firsts = embed(letters, subject.characters);
  if (firsts === undefined) return undefined;
  if (letters.length === 1) return matchOneLetter(letters, subject);
  const table = fillTable(letters, firsts, subject);
  const lastRow = letters.length - 1;
  const columns = [...subject.characters.keys()];
  const best = firstBest(subject.isBackward ? columns.reverse() : columns, column => table(lastRow, column).value) ?? 0;
  const positions = traceBack(table, lastRow, best);
  return {
    score: table(lastRow, best).value,
    start: (needsStart ? positions : firsts)[0] ?? 0,
    end: best + 1,
    positions,
  };
}

/** Every way to leave out so many letters. Those that keep earlier letters come first. */
function remainders(letters: readonly number[], typos: number): (readonly number[])[] {
  const [first, ...rest] = letters;
  if (typos === 0 || first === undefined) return typos === 0 ? [letters] : [];
  return [...remainders(rest, typos).map(kept => [first, ...kept]), ...remainders(rest, typos - 1)];
}

/** The best match with exactly so many typos. */
export function matchFuzzy(
  term: Term,
  text: readonly number[],
  settings: MatchSettings,
  typos: number,
): Match | undefined {
  const isOptimal = settings.algo === 'v2' && text.length * term.letters.length <= MOST_CELLS;
  const subject = subjectOf(text, term, settings, isOptimal);
  const needsStart = settings.tiebreak.includes('chunk') || settings.tiebreak.includes('pathname');
  const matches = remainders(term.letters, typos).flatMap(
    letters => (isOptimal ? matchOptimally(letters, subject, needsStart) : matchGreedily(letters, subject)) ?? [],
  );
  return firstBest(matches, match => match.score);
}
