import {attempt} from '../base/attempt.js';
import type {Identity} from '../search/types.js';
import {textOfItem} from './checks.js';
import type {SharedOptions} from './types.js';

export type Naming<Item> = Pick<SharedOptions<Item>, 'text' | 'itemKey'>;

/** A program's values, with the text and the key that each had when it was read. */
export class Listing<Item> {
  values: Item[] = [];
  readonly texts: string[] = [];
  readonly keys: unknown[] = [];

  /** A value that is in the same place in `earlier` is not asked for its text again. */
  static of<Item>(values: readonly Item[], naming: Naming<Item>, earlier?: Listing<Item>): Listing<Item> {
    const listing = new Listing<Item>();
    for (let index = 0; index < values.length; index++) {
      const value = values[index] as Item;
      const text = earlier !== undefined && earlier.values[index] === value ? earlier.texts[index] : undefined;
      if (text === undefined) listing.add(value, naming);
      else listing.#push(value, text, earlier?.keys[index]);
    }
    return listing;
  }

  add(value: Item, {text, itemKey}: Naming<Item>): void {
    const found = textOfItem(value, this.values.length, text);
    this.#push(value, found, itemKey ? itemKey(value) : found);
  }

  #push(value: Item, text: string, key: unknown): void {
    this.values.push(value);
    this.texts.push(text);
    this.keys.push(key);
  }

  /** Whether `text` still gives the stored texts for the values at these indexes. If it throws, it does not. */
  agreesWith({text}: Naming<Item>, places: readonly number[]): boolean {
    const agrees = (index: number) =>
      attempt(() => textOfItem(this.values[index] as Item, index, text)) === this.texts[index];
    return places.every(index => index >= this.values.length || agrees(index));
  }

  /** How many items at the start have the same texts and keys in both. */
  commonLength({texts, keys}: Listing<Item>): number {
    const most = Math.min(texts.length, this.texts.length);
    let length = 0;
    while (length < most && texts[length] === this.texts[length] && Object.is(keys[length], this.keys[length])) {
      length++;
    }
    return length;
  }

  /** The texts from `first` on, each ended by NUL, which therefore cannot stay in them. */
  records(first: number): Buffer {
    const texts = this.texts.slice(first).map(text => `${text.replaceAll('\0', '\ufffd')}\0`);
    return Buffer.from(texts.join(''));
  }

  identity(keepsAbsentMarks: boolean): Identity {
    return {keyOf: item => this.keys[item], valueAt: item => this.values[item], keepsAbsentMarks};
  }
}
