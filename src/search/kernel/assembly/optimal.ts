// fzf's v2 algorithm. Its table has a row for each letter and a column for each character, but a value only ever rises
// where a letter is taken, and falls at a known rate from there. So only those few cells are computed and stored.
import {BOUNDARY_BONUS, CONSECUTIVE_BONUS, GAP_START, MATCH_SCORE} from './characters';
import {bonusAt, partEnd, partStart} from './line';
import {highlights, mark, setSpan} from './match';
import {CELLS, ROWS, scratch, setWord, wordAt} from './memory';
import {Query} from './structures';
import {candidatesFor, confirms, letterAt, termLength} from './term';
import {WINDOW} from './vectors';

@unmanaged
class Cell {
  column: i32;
  value: i32;
  /** How many adjacent letters end here, and the bonus of the first. */
  run: i32;
  runBonus: i32;

  get next(): Cell {
    return changetype<Cell>(changetype<usize>(this) + offsetof<Cell>());
  }

  get previous(): Cell {
    return changetype<Cell>(changetype<usize>(this) - offsetof<Cell>());
  }

  /** What is left of the value at this or a later column. */
  valueAt(column: i32): i32 {
    const gap = column - this.column;
    return max(0, this.value - select(gap + GAP_START - 1, 0, gap));
  }
}

/** The rows lie one after another, so a row ends where the next starts. */
function rowStart(row: i32): Cell {
  return changetype<Cell>(wordAt(scratch + ROWS, row));
}

function setRowStart(row: i32, cell: Cell): void {
  setWord(scratch + ROWS, row, changetype<u32>(cell));
}

function takeFirst(cell: Cell, column: i32): void {
  const bonus = bonusAt(column);
  cell.column = column;
  cell.value = MATCH_SCORE + 2 * bonus;
  cell.run = 1;
  cell.runBonus = bonus;
}

function takeAfter(above: Cell, cell: Cell, column: i32): void {
  const bonus = bonusAt(column);
  const startsAnew = i32(bonus >= BOUNDARY_BONUS) & i32(bonus > above.runBonus);
  const continues = i32(above.column == column - 1) & (startsAnew ^ 1);
  const earned = select(max(CONSECUTIVE_BONUS, max(bonus, above.runBonus)), bonus, continues);
  cell.column = column;
  cell.value = above.valueAt(column - 1) + MATCH_SCORE + earned;
  cell.run = select(above.run + 1, 1, continues);
  cell.runBonus = select(above.runBonus, bonus, continues);
}

/** Returns the end of the row. */
function fillRow(row: i32, start: Cell): Cell {
  const letter = letterAt(row);
  let above = row ? rowStart(row - 1) : start;
  let cell = start;
  for (let from = row ? above.column + 1 : partStart; from < partEnd; from += WINDOW) {
    for (let bits = candidatesFor(letter, from, partEnd); bits; bits &= bits - 1) {
      const column = from + <i32>ctz(bits);
      if (!confirms(letter, column)) continue;
      if (row) {
        while (above.next != start && above.next.column < column) above = above.next;
        takeAfter(above, cell, column);
        if (cell != start && cell.value < cell.previous.valueAt(column)) continue;
      } else takeFirst(cell, column);
      cell = cell.next;
    }
  }
  return cell;
}

/** The row's last cell up to a column, if it has one. */
function cellUpTo(row: i32, column: i32): Cell | null {
  if (row < 0 || row >= termLength) return null;
  let first = rowStart(row);
  if (first.column > column) return null;
  let count = (changetype<usize>(rowStart(row + 1)) - changetype<usize>(first)) / offsetof<Cell>();
  for (; count > 1; count -= count >> 1) {
    const middle = changetype<Cell>(changetype<usize>(first) + (count >> 1) * offsetof<Cell>());
    if (middle.column <= column) first = middle;
  }
  return first;
}

function valueAt(row: i32, column: i32): i32 {
  const cell = cellUpTo(row, column);
  return cell ? cell.valueAt(column) : 0;
}

function runAt(row: i32, column: i32): i32 {
  const cell = cellUpTo(row, column);
  return cell && cell.column == column ? cell.run : 0;
}

/** Marks the highlights from the last back, and returns the first. */
function traceBack(column: i32): i32 {
  let isFavoured = true;
  for (let row = termLength - 1; ; column--) {
    const cell = changetype<Cell>(cellUpTo(row, column));
    // A value that is falling is never marked, so the path goes straight to the row's next stored cell.
    if (cell.column < column) {
      column = cell.column;
      isFavoured = runAt(row + 1, column + 2) > 0;
    }
    const rise = cell.value - valueAt(row, column - 1);
    const isMarked = cell.value > valueAt(row - 1, column - 1) && (rise > 0 || (rise == 0 && isFavoured));
    isFavoured = cell.run > 1 || runAt(row + 1, column + 1) > 0;
    if (!isMarked) continue;
    mark(column);
    if (!row--) return column;
  }
  return unreachable();
}

/** Scores two or more letters that are known to match. */
export function optimalScore(query: Query): i32 {
  let end = changetype<Cell>(scratch + CELLS);
  for (let row = 0; row < termLength; row++) {
    setRowStart(row, end);
    end = fillRow(row, end);
  }
  setRowStart(termLength, end);

  let best = rowStart(termLength - 1);
  for (let cell = best.next; cell != end; cell = cell.next) {
    if (cell.value + <i32>query.isBackward > best.value) best = cell;
  }
  setSpan(query.needsStart || highlights ? traceBack(best.column) : rowStart(0).column, best.column + 1);
  return best.value;
}
