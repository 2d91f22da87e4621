// re2js parses an expression and compiles it. Its own matchers are not used, since none of them can pause.
import {clamp} from '../../base/geometry.js';
import {loadNow} from '../../base/load-now.js';
import {respectsCase} from '../../grammar/grep.js';
import {searchedForm} from '../composition.js';
import type {MatchSettings} from '../types.js';

/** As re2js numbers them. Those from `firstCharacter` on consume a character. */
export const Operation = {split: 1, splitToMatch: 2, assert: 4, fail: 5, match: 6, firstCharacter: 8} as const;

type Instruction = {
  readonly op: number;
  /** The next instruction. */
  readonly out: number;
  /** A split's second choice, or the conditions of an assertion. */
  readonly arg: number;
  readonly matchRune: (codePoint: number) => boolean;
};

const [ANY, ANY_BUT_LINE_FEED] = [10, 11];

export const consumes = (instruction: Instruction, codePoint: number): boolean =>
  instruction.op === ANY ||
  (instruction.op === ANY_BUT_LINE_FEED ? codePoint !== 0x0a : instruction.matchRune(codePoint));

/** A nondeterministic automaton, after Thompson. */
export type Program = {
  readonly instructions: readonly Instruction[];
  readonly start: number;
  /** Whether a match can start only where the text does. */
  readonly isAnchored: boolean;
};

/** What an assertion can tell about the character on one side of a place. */
export const Side = {edge: 0, lineFeed: 1, word: 2, other: 3} as const;

const Condition = {lineStart: 1, lineEnd: 2, textStart: 4, textEnd: 8, boundary: 16, noBoundary: 32} as const;

export function sideOf(codePoint: number): number {
  if (codePoint === 0x0a) return Side.lineFeed;
  return codePoint < 0x80 && /\w/.test(String.fromCharCode(codePoint)) ? Side.word : Side.other;
}

/** The conditions that hold between two characters. */
export function conditionsBetween(before: number, after: number): number {
  const starts = [Condition.textStart | Condition.lineStart, Condition.lineStart][before] ?? 0;
  const ends = [Condition.textEnd | Condition.lineEnd, Condition.lineEnd][after] ?? 0;
  return starts | ends | ((before === Side.word) === (after === Side.word) ? Condition.noBoundary : Condition.boundary);
}

/** The instructions that one round has reached. `visits` holds for each instruction the last round that did. */
type Closure = {readonly visits: Uint32Array; readonly round: number; readonly reached: number[]};

/**
 * Follows an instruction up to those that consume a character or match, and adds them in the order of preference.
 * Returns how many it looked at.
 */
export function follow(program: Program, first: number, conditions: number, into: Closure): number {
  const {visits, round, reached} = into;
  const stack = [first];
  let work = 0;
  for (let place; (place = stack.pop()) !== undefined; work++) {
    const instruction = program.instructions[place];
    if (instruction === undefined || visits[place] === round) continue;
    visits[place] = round;
    const {op, out, arg} = instruction;
    if (op >= Operation.firstCharacter || op === Operation.match) reached.push(place);
    else if (op <= Operation.splitToMatch) stack.push(arg, out);
    else if (op === Operation.assert ? (arg & ~conditions) === 0 : op !== Operation.fail) stack.push(out);
  }
  return work;
}

/** Compiling cannot pause either. It takes about 0.1 s at this size. */
const MOST_INSTRUCTIONS = 20_000;
/** A Unicode class, or a range outside ASCII, takes as long to compile as so many letters. */
const LARGE_CLASS_COST = 100;

/** RE2 refuses more, with a message of its own. */
const MOST_REPEATS = 1000;

const TOKEN = /\\[pPx]\{[^}]*\}|\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]|\{(\d+)(?:,(\d*))?\}|./gs;

/** About how many instructions an expression takes, once its counted repetitions are written out. */
function sizeOf(pattern: string): number {
  const outer: number[] = [];
  let [size, last] = [0, 0];
  for (const [token, least, most] of pattern.matchAll(TOKEN)) {
    if (least !== undefined) {
      size += last * (clamp(Number(most || least), 1, MOST_REPEATS) - 1);
    } else if (token === '(') {
      outer.push(size);
      size = 0;
    } else {
      last = token === ')' ? size + 1 : 1;
      size = last + (token === ')' ? (outer.pop() ?? 0) : size);
    }
  }
  const largeClasses = pattern.match(/\\[pP]|-(?:\\x\{|[^\0-\x7f])/g)?.length ?? 0;
  return outer.reduce((sum, part) => sum + part, size) + LARGE_CLASS_COST * largeClasses;
}

/** Gives the reason, in a few words, if the query is no expression. */
export function compile(query: string, settings: Pick<MatchSettings, 'case' | 'literal'>): Program | string {
  const pattern = searchedForm(query, settings);
  if (pattern.length > MOST_INSTRUCTIONS || sizeOf(pattern) > MOST_INSTRUCTIONS) return 'expression too large';
  const {RE2JS, RE2JSSyntaxException} = loadNow('re2js');
  const flags = respectsCase({patterns: [pattern], literal: false, case: settings.case}) ? 0 : RE2JS.CASE_INSENSITIVE;
  try {
    const {prog, cond} = RE2JS.compile(pattern, flags).re2() as {
      prog: {inst: Instruction[]; start: number};
      cond: number;
    };
    return {instructions: prog.inst, start: prog.start, isAnchored: (cond & Condition.textStart) !== 0};
  } catch (error) {
    if (error instanceof RE2JSSyntaxException) return error.getDescription();
    throw error;
  }
}
