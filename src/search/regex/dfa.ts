// A deterministic automaton that is built as the text calls for its states. Most characters cost two look-ups.
import {conditionsBetween, consumes, follow, Operation, Side, sideOf, type Program} from './program.js';

/** The instructions that are under way, and the kind of character that came last. */
type State = {readonly places: readonly number[]; readonly before: number};

// A state is known by where its row starts in the table of transitions. These stand in for one.
export const UNKNOWN = 0;
export const MATCH = -1;
export const NO_MATCH = -2;

/** Classes of characters are the table's columns. No transition is ever known for the first. */
const [UNCLASSIFIED, END_OF_TEXT] = [0, 1];

/** When the table or the states hold this many numbers, they are forgotten and built anew. */
const MOST_CELLS = 1 << 21;
/** Making a state takes about as long as following so many instructions. */
const STATE_WORK = 30;

export class Dfa {
  /** How many instructions have been followed. `run` stops early when this reaches `workLimit`. */
  work = 0;
  workLimit = Infinity;
  /** Where `run` stopped. */
  at = 0;

  readonly #program: Program;
  readonly #visits: Uint32Array;
  #round = 0;

  /** Characters that every instruction treats alike are one class, for which the first of them stands. */
  readonly #classes = new Uint16Array(0x110000);
  readonly #classBySignature = new Map<string, number>();
  readonly #samples: number[] = [0, 0];

  #width = 8;
  #table = new Int32Array(1024);
  #states: State[] = [];
  #rows = new Map<string, number>();
  #placeCount = 0;

  constructor(program: Program) {
    this.#program = program;
    this.#visits = new Uint32Array(program.instructions.length);
    this.#forget();
  }

  get start(): number {
    return this.#width;
  }

  /** What is known so far, for the kernel: the transitions, and the classes of ASCII. */
  get tables(): {readonly transitions: Int32Array; readonly classes: Uint16Array} {
    const transitions = this.#table.subarray(0, this.#width * this.#states.length);
    return {transitions, classes: this.#classes.subarray(0, 0x80)};
  }

  /** Reads valid UTF-8 to its end, and gives `MATCH` or `NO_MATCH`; or the state to go on from, if it stops early. */
  run(from: number, bytes: Uint8Array, start: number, end: number): number {
    const state = this.read(from, bytes, start, end);
    if (state < 0 || this.at < end) return state;
    return this.#table[state + END_OF_TEXT] || this.#step(state, undefined);
  }

  /** The same for a piece of the text, which may end inside its last character. */
  read(from: number, bytes: Uint8Array, start: number, end: number): number {
    const classes = this.#classes;
    let table = this.#table;
    let state = from;
    let at = start;
    while (at < end) {
      let codePoint = bytes[at++] ?? 0;
      if (codePoint >= 0x80) {
        const more = codePoint < 0xe0 ? 1 : codePoint < 0xf0 ? 2 : 3;
        codePoint &= 0x3f >> more;
        for (let left = more; left > 0; left--) codePoint = (codePoint << 6) | ((bytes[at++] ?? 0) & 0x3f);
      }
      const next = table[state + (classes[codePoint] ?? UNCLASSIFIED)] ?? UNKNOWN;
      if (next > 0) {
        state = next;
        continue;
      }
      state = next === UNKNOWN ? this.#step(state, codePoint) : next;
      table = this.#table;
      if (state < 0 || this.work >= this.workLimit) break;
    }
    this.at = at;
    return state;
  }

  /** Works out where a character, or the end of the text, leads from a state. */
  #step(row: number, codePoint: number | undefined): number {
    const state = this.#states[row / this.#width] ?? {places: [], before: Side.edge};
    const column = codePoint === undefined ? END_OF_TEXT : this.#classOf(codePoint);
    const isFull = this.#placeCount + this.#states.length * this.#width > MOST_CELLS;
    const isForgotten = isFull || column >= this.#width;
    if (column >= this.#width) this.#width *= 2;
    if (isForgotten) this.#forget();
    const own = isForgotten ? this.#rowOf(state) : row;
    const next = this.#table[own + column] || this.#successor(state, column);
    this.#table[own + column] = next;
    return next;
  }

  #successor({places, before}: State, column: number): number {
    const program = this.#program;
    const codePoint = this.#samples[column] ?? 0;
    const after = column === END_OF_TEXT ? Side.edge : sideOf(codePoint);
    const conditions = conditionsBetween(before, after);
    const closure = {visits: this.#visits, round: ++this.#round, reached: []};
    for (const place of places) this.work += follow(program, place, conditions, closure);
    if (before === Side.edge || !program.isAnchored) this.work += follow(program, program.start, conditions, closure);

    const next: number[] = [];
    for (const place of closure.reached) {
      const instruction = program.instructions[place];
      if (instruction?.op === Operation.match) return MATCH;
      if (instruction !== undefined && after !== Side.edge && consumes(instruction, codePoint)) {
        next.push(instruction.out);
      }
    }
    if (after === Side.edge || (next.length === 0 && program.isAnchored)) return NO_MATCH;
    return this.#rowOf({places: next.sort((one, other) => one - other), before: after});
  }

  #rowOf(state: State): number {
    const key = `${state.before} ${state.places.join()}`;
    this.work += STATE_WORK + state.places.length;
    const known = this.#rows.get(key);
    if (known !== undefined) return known;
    const row = this.#width * (this.#states.push(state) - 1);
    this.#rows.set(key, row);
    this.#placeCount += STATE_WORK + state.places.length;
    if (row + this.#width > this.#table.length) {
      const table = new Int32Array(2 * (row + this.#width));
      table.set(this.#table);
      this.#table = table;
    }
    return row;
  }

  #classOf(codePoint: number): number {
    const known = this.#classes[codePoint];
    if (known) return known;
    const {instructions} = this.#program;
    let signature = String(sideOf(codePoint));
    instructions.forEach((instruction, place) => {
      if (instruction.op >= Operation.firstCharacter && consumes(instruction, codePoint)) signature += ` ${place}`;
    });
    this.work += instructions.length;
    const column = this.#classBySignature.get(signature) ?? this.#samples.push(codePoint) - 1;
    this.#classBySignature.set(signature, column);
    this.#classes[codePoint] = column;
    return column;
  }

  #forget(): void {
    this.#table.fill(UNKNOWN);
    this.#rows = new Map();
    this.#placeCount = 0;
    // Row 0 would read as UNKNOWN, so it belongs to no state.
    this.#states = [{places: [], before: Side.edge}];
    this.#rowOf({places: [], before: Side.edge});
  }
}
