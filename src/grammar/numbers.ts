import {UserError} from '../base/user-error.js';

/** A number of cells, or a percentage of those available. */
export type Extent = {readonly amount: number; readonly isPercent: boolean};

export const percent = (amount: number): Extent => ({amount, isPercent: true});

export function parseInteger(text: string, least = -Infinity): number {
  const value = Number(text);
  if (!/^[+-]?\d+$/.test(text) || Math.abs(value) > 2 ** 63) throw new UserError(`expected an integer, not '${text}'`);
  if (value < least) throw new UserError(`expected at least ${least}, not ${text}`);
  return value === 0 ? 0 : value; // Never -0.
}

/** A number with an optional fraction and exponent, or NaN. `Number` alone would also take `0x10` and blanks. */
export const decimalOf = (text: string): number =>
  /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;

export function parseExtent(text: string, mostPercent: number): Extent {
  if (!text.endsWith('%')) return {amount: parseInteger(text, 0), isPercent: false};
  const amount = decimalOf(text.slice(0, -1));
  if (amount >= 0 && amount <= mostPercent) return percent(amount);
  throw new UserError(`expected a percentage from 0% to ${mostPercent}%, not '${text}'`);
}
