// Not `JSON.parse`: it would round large numbers, put keys such as "2024" first, and make an object of every row.
import {isLineBreak, QUOTE, SPACE, TAB} from './lines.js';
import {Trait} from './row.js';

export const [OPEN_OBJECT, CLOSE_OBJECT, OPEN_ARRAY, CLOSE_ARRAY] = [0x7b, 0x7d, 0x5b, 0x5d];
export const [COMMA, COLON] = [0x2c, 0x3a];
const [BACKSLASH, MINUS, PLUS, DOT, ZERO, NINE, LOWER_E, UPPER_E] = [0x5c, 0x2d, 0x2b, 0x2e, 0x30, 0x39, 0x65, 0x45];
const DELETE = 0x7f;
const WORDS = ['true', 'false', 'null'];

/** What the scanner sees at the end of the input. No input holds this byte. */
export const END = 0;

/** A cursor in JSON. Each `skip…` moves past one thing, and returns false if that is not valid. */
export class JsonScanner {
  readonly #input: Buffer;
  /** The closing brackets that a nested value still needs. It is a stack, so that no depth overflows V8's own. */
  readonly #closers: number[] = [];
  at = 0;
  /** The traits of the last string. */
  traits: number = Trait.none;

  constructor(input: Buffer) {
    this.#input = input;
  }

  /** The next byte that is not white space. The cursor stays on it. */
  peek(): number {
    const input = this.#input;
    for (let at = this.at; at < input.length; at++) {
      const byte = input[at] ?? END;
      if (byte <= SPACE && (byte === SPACE || byte === TAB || isLineBreak(byte))) continue;
      this.at = at;
      return byte;
    }
    this.at = input.length;
    return END;
  }

  /** Moves past a byte if it comes next. */
  take(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  skipString(): boolean {
    if (!this.take(QUOTE)) return false;
    const input = this.#input;
    let traits = 0;
    let at = this.at;
    for (let byte; (byte = input[at] ?? END) !== QUOTE; at++) {
      if (byte < SPACE) return false;
      if (byte >= DELETE) traits |= byte === DELETE ? Trait.control : Trait.nonAscii;
      if (byte !== BACKSLASH) continue;
      if (!this.#isEscape(++at)) return false;
      traits |= Trait.escaped;
    }
    this.at = at + 1;
    this.traits = traits;
    return true;
  }

  skipValue(): boolean {
    const byte = this.peek();
    return byte === OPEN_OBJECT || byte === OPEN_ARRAY ? this.#skipNested() : this.#skipSimple(byte);
  }

  #skipSimple(byte: number): boolean {
    if (byte === QUOTE) return this.skipString();
    return byte <= NINE ? this.#skipNumber() : WORDS.some(word => this.#takeWord(word));
  }

  #skipNested(): boolean {
    const closers = this.#closers;
    closers.length = 0;
    do {
      if (closers.at(-1) === CLOSE_OBJECT && !(this.skipString() && this.take(COLON))) return false;
      const byte = this.peek();
      if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
        const closer = byte === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_ARRAY;
        this.at++;
        closers.push(closer);
        if (this.peek() !== closer) continue;
      } else if (!this.#skipSimple(byte)) return false;
      while (closers.length > 0 && this.take(closers.at(-1) ?? END)) closers.pop();
      if (closers.length > 0 && !this.take(COMMA)) return false;
    } while (closers.length > 0);
    return true;
  }

  #isEscape(at: number): boolean {
    const letter = String.fromCharCode(this.#input[at] ?? END);
    if (letter !== 'u') return '"\\/bfnrt'.includes(letter);
    return /^[\da-f]{4}$/i.test(this.#input.toString('latin1', at + 1, at + 5));
  }

  #takeWord(word: string): boolean {
    for (let place = 0; place < word.length; place++) {
      if (this.#input[this.at + place] !== word.charCodeAt(place)) return false;
    }
    this.at += word.length;
    return true;
  }

  /** Unlike `take`, it allows no white space before the byte. */
  #takeHere(byte: number): boolean {
    if (this.#input[this.at] !== byte) return false;
    this.at++;
    return true;
  }

  #skipDigits(): boolean {
    const start = this.at;
    for (let byte; (byte = this.#input[this.at] ?? END) >= ZERO && byte <= NINE;) this.at++;
    return this.at > start;
  }

  #skipNumber(): boolean {
    this.#takeHere(MINUS);
    if (!this.#takeHere(ZERO) && !this.#skipDigits()) return false;
    if (this.#takeHere(DOT) && !this.#skipDigits()) return false;
    if (!this.#takeHere(LOWER_E) && !this.#takeHere(UPPER_E)) return true;
    if (!this.#takeHere(PLUS)) this.#takeHere(MINUS);
    return this.#skipDigits();
  }
}
