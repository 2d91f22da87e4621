// A program in plain JavaScript can pass anything, so what it gives is checked.
import {UserError} from '../base/user-error.js';

/** What a value is, for a message. */
export function kindOf(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** Throws for a value that is given, but is not of the type. */
export function checkType(name: string, value: unknown, type: 'function' | 'number' | 'string' | 'array'): void {
  if (value === undefined || (Array.isArray(value) ? 'array' : typeof value) === type) return;
  throw new TypeError(`${name} must be ${type === 'array' ? 'an' : 'a'} ${type}, not ${kindOf(value)}`);
}

export function checkCount(name: string, value: unknown): void {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0) return;
  throw new UserError(`${name} must be a whole number, not ${JSON.stringify(value)}`);
}

/** What is searched of an item. `index` is for the message. */
export function textOfItem<Item>(item: Item, index: number, text: ((item: Item) => string) | undefined): string {
  const found: unknown = text ? text(item) : item;
  if (typeof found === 'string') return found;
  const advice = text ? 'the text function must return one' : 'give a text function that returns one';
  throw new TypeError(`the text of item ${index} is not a string but ${kindOf(found)}: ${advice}`);
}
