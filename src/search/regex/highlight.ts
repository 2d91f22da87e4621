// Where an expression matches in one line. It runs the program's threads side by side, as Pike's machine does.
import type {Range} from '../../text/range.js';
import {conditionsBetween, consumes, follow, Operation, Side, sideOf, type Program} from './program.js';

/** A line gets about two milliseconds. Matches beyond that are not highlighted, so that no frame waits for them. */
const MOST_WORK = 30_000;

type Thread = {readonly place: number; readonly start: number};

/** The successive matches, counted in characters: each the leftmost, and of those the one that Perl would prefer. */
export function matchesIn(program: Program, text: string): Range[] {
  const codePoints = Array.from(text.slice(0, MOST_WORK), character => character.codePointAt(0) ?? 0);
  const sideAt = (at: number) => (codePoints[at] === undefined ? Side.edge : sideOf(codePoints[at]));
  const visits = new Uint32Array(program.instructions.length);
  let round = 0;
  let work = 0;

  function firstMatch(from: number): Range | undefined {
    let match: Range | undefined;
    let threads: Thread[] = [];
    for (let at = from; at <= codePoints.length && work < MOST_WORK; at++) {
      if (match === undefined) threads.push({place: program.start, start: at});
      else if (threads.length === 0) break;
      const conditions = conditionsBetween(sideAt(at - 1), sideAt(at));
      const codePoint = codePoints[at];
      const next: Thread[] = [];
      round++;
      // A thread that matches ends those that are less preferred.
      threads.some(({place: first, start}) => {
        const reached: number[] = [];
        work += follow(program, first, conditions, {visits, round, reached});
        return reached.some(place => {
          const instruction = program.instructions[place];
          if (instruction === undefined) return false;
          if (instruction.op === Operation.match) match = {start, end: at};
          else if (codePoint !== undefined && consumes(instruction, codePoint)) {
            next.push({place: instruction.out, start});
          }
          return instruction.op === Operation.match;
        });
      });
      threads = next;
    }
    return match;
  }

  const matches: Range[] = [];
  for (let from = 0, match; (match = firstMatch(from)) !== undefined; from = Math.max(match.end, match.start + 1)) {
    if (match.end > match.start) matches.push(match);
  }
  return matches;
}
