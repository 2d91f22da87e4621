import {UserError} from '../base/user-error.js';
import {lookUp, unknownName} from './names.js';
import {decimalOf} from './numbers.js';

export const eventNames = {
  start: 'The finder starts. The list is still empty, unless --sync is given',
  load: 'The input has ended and has been searched; again after each reload',
  resize: 'The terminal has a new size',
  result: 'A search has given a new list',
  'result-final': 'As result, but only once the input has ended',
  change: 'The query has changed',
  focus: 'Another item is under the pointer',
  multi: 'An action has changed the selection',
  one: 'A search of the whole input has found exactly one match',
  zero: 'A search of the whole input has found nothing',
  'backward-eof': 'An action deletes backward in an empty query',
  jump: 'A label was chosen in jump mode',
  'jump-cancel': 'Jump mode has ended without a label',
  'click-header': 'The header was clicked; see $FZF_CLICK_HEADER_LINE, _COLUMN, _WORD and _NTH',
  'click-footer': 'The footer was clicked; see $FZF_CLICK_FOOTER_LINE, _COLUMN and _WORD',
  'every(N)': 'Every N seconds. N may have a fraction',
} as const;

export const isEvent = (trigger: string): boolean => Object.hasOwn(eventNames, trigger) || trigger.startsWith('every(');

export const navigationKeys = ['up', 'down', 'left', 'right', 'home', 'end', 'delete', 'page-up', 'page-down'];
export const navigationModifiers = ['shift', 'alt', 'ctrl', 'alt-shift', 'ctrl-alt', 'ctrl-shift', 'ctrl-alt-shift'];

// prettier-ignore
export const plainKeys = [
  'enter', 'space', 'tab', 'shift-tab', 'esc', 'insert',
  'backspace', 'alt-backspace', 'ctrl-backspace', 'ctrl-alt-backspace',
  'ctrl-space', 'ctrl-\\', 'ctrl-]', 'ctrl-^', 'ctrl-/',
];

// prettier-ignore
export const mouseKeys = [
  'left-click', 'right-click', 'double-click', 'shift-left-click', 'shift-right-click',
  'scroll-up', 'scroll-down', 'shift-scroll-up', 'shift-scroll-down', 'preview-scroll-up', 'preview-scroll-down',
];

/** Other spellings, and keys that send the same bytes as another. */
export const keyAliases: Readonly<Record<string, string>> = {
  return: 'enter',
  'ctrl-m': 'enter',
  'ctrl-i': 'tab',
  btab: 'shift-tab',
  del: 'delete',
  pgup: 'page-up',
  pgdn: 'page-down',
  bspace: 'backspace',
  bs: 'backspace',
  'alt-bspace': 'alt-backspace',
  'alt-bs': 'alt-backspace',
  'ctrl-h': 'ctrl-backspace',
  'ctrl-bspace': 'ctrl-backspace',
  'ctrl-bs': 'ctrl-backspace',
  'ctrl-alt-h': 'ctrl-alt-backspace',
  'ctrl-alt-bspace': 'ctrl-alt-backspace',
  'ctrl-alt-bs': 'ctrl-alt-backspace',
  'alt-enter': 'ctrl-alt-m',
  'alt-return': 'ctrl-alt-m',
  'alt-space': 'alt- ',
  'ctrl-6': 'ctrl-^',
  'ctrl-_': 'ctrl-/',
};

const SHORTEST_INTERVAL_SECONDS = 0.01;

/** Every spelling of a key that is more than a character, with or without alt. */
export function keyNames(): string[] {
  const letters = Array.from('abcdefghijklmnopqrstuvwxyz');
  const names = [
    ...plainKeys,
    ...navigationKeys.flatMap(key => [key, ...navigationModifiers.map(modifier => `${modifier}-${key}`)]),
    ...letters.flatMap(letter => [`ctrl-${letter}`, `ctrl-alt-${letter}`]),
    ...Array.from({length: 12}, (_, at) => `f${at + 1}`),
    ...mouseKeys,
    ...Object.keys(keyAliases),
  ];
  return [...new Set(names)];
}

/** The one name by which a key or event is known everywhere else: its spelling in `$FZF_KEY`. */
export function parseKey(spelling: string): string {
  if (spelling === ' ') return 'space';
  if (/^.$/su.test(spelling)) return spelling;
  if (/^alt-.$/isu.test(spelling)) return `alt-${spelling.slice('alt-'.length)}`;

  const lower = spelling.toLowerCase();
  const name = lookUp(keyAliases, lower) ?? navigationKeyOf(lower) ?? timerOf(lower);
  if (name !== undefined) return name;
  const isNumbered = /^(?:ctrl-(?:alt-)?[a-z]|f[1-9]|f1[0-2])$/.test(lower);
  if (isNumbered || plainKeys.includes(lower) || mouseKeys.includes(lower) || Object.hasOwn(eventNames, lower)) {
    return lower;
  }
  throw unknownName('key or event', spelling, [...keyNames(), ...Object.keys(eventNames)]);
}

function navigationKeyOf(name: string): string | undefined {
  const [, prefix = '', key = ''] = /^((?:ctrl-|alt-|shift-){0,3})(.*)$/s.exec(name) ?? [];
  if (!navigationKeys.includes(key)) return undefined;
  if (prefix === '') return key;
  const written = prefix.split('-').slice(0, -1);
  const orders = written.length === 2 ? [written, written.toReversed()] : [written];
  const modifier = orders.map(order => order.join('-')).find(order => navigationModifiers.includes(order));
  return modifier === undefined ? undefined : `${modifier}-${key}`;
}

function timerOf(name: string): string | undefined {
  const interval = /^every\((.*)\)$/s.exec(name)?.[1];
  if (interval === undefined) return undefined;
  const seconds = decimalOf(interval.trim());
  // Timers count milliseconds in 31 bits.
  if (!(seconds > 0 && seconds * 1000 < 2 ** 31)) throw new UserError(`${name} needs a number of seconds above 0`);
  return `every(${Math.round(Math.max(seconds, SHORTEST_INTERVAL_SECONDS) * 1000) / 1000})`;
}

/** Whether a key, by its canonical name, types a character. */
export const isPrintableKey = (key: string): boolean => key === 'space' || /^\P{C}$/u.test(key);

/** The keys of a comma-separated list as they are spelt there. The comma key, if it is among them, comes last. */
export function splitKeyList(text: string): string[] {
  if (text === '') throw new UserError('expected a key or a list of keys');
  const spellings: string[] = text.match(/(?:alt-,|[^,])+/gi) ?? [];
  const hasCommaKey = /^,$|^,,|,,$|,,,/.test(text.replace(/alt-,/gi, 'alt'));
  return hasCommaKey ? [...spellings, ','] : spellings;
}

export const parseKeyList = (text: string): string[] => splitKeyList(text).map(parseKey);
