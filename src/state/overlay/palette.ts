import type {ActionCall} from '../../grammar/bindings.js';
import {isEvent, mouseKeys} from '../../grammar/keys.js';
import {actionTable} from '../actions/index.js';
import {ownBindings} from '../keymap.js';
import type {State} from '../state.js';

type PaletteEntry = {
  readonly keys: readonly string[];
  readonly description: string;
  /** The names of its actions, where the description is the built-in one. */
  readonly note: string;
};

/** Arguments are left out, since they may be shell source. */
const namesOf = (calls: readonly ActionCall[]) => calls.map(({name}) => name).join(' + ');

/**
 * The bound keys, grouped by what they do: those with `--describe` first, then the user's others, then the defaults.
 */
export function paletteEntries({keymap, options}: State): PaletteEntry[] {
  const own = ownBindings(options.bind);
  const entries = new Map<string, PaletteEntry>();
  for (const key of new Set([...options.describe.keys(), ...options.expect.keys(), ...own.keys(), ...keymap.keys()])) {
    const calls = options.expect.has(key) ? [{name: 'accept', argument: key}] : (keymap.get(key) ?? []);
    const [first] = calls;
    if (first === undefined || first.name === 'toggle-help' || isEvent(key) || mouseKeys.includes(key)) continue;
    const builtIn = own.has(key) || options.expect.has(key) ? undefined : actionTable[first.name]?.help;
    const description = options.describe.get(key) ?? builtIn ?? namesOf(calls);
    const meaning = JSON.stringify([description, calls]);
    const keys = [...(entries.get(meaning)?.keys ?? []), key];
    entries.set(meaning, {keys, description, note: description === builtIn ? first.name : ''});
  }
  return [...entries.values()];
}

function isSubsequence(word: string, text: string): boolean {
  let at = 0;
  return [...word].every(character => (at = text.indexOf(character, at) + 1) > 0);
}

/** The entries that hold each word of the filter, or failing that those whose description has its letters in order. */
export function filterEntries(entries: readonly PaletteEntry[], filter: string): PaletteEntry[] {
  const words = filter.toLowerCase().split(' ');
  const textOf = ({keys, description, note}: PaletteEntry) => [...keys, description, note].join(' ').toLowerCase();
  const exact = entries.filter(entry => words.every(word => textOf(entry).includes(word)));
  const fuzzy = entries.filter(({description}) => words.every(word => isSubsequence(word, description.toLowerCase())));
  return exact.length > 0 ? exact : fuzzy;
}
