import {distance} from 'fastest-levenshtein';
import {UserError} from '../base/user-error.js';

export const isOneOf = <Name extends string>(names: readonly Name[], text: string): text is Name =>
  (names as readonly string[]).includes(text);

/** Looks up a name that the user gave, so `constructor` is not found on the prototype. */
export const lookUp = <Value>(table: Readonly<Record<string, Value>>, name: string): Value | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

export const camelCase = (name: string): string => name.replace(/-(.)/g, (_, initial: string) => initial.toUpperCase());

function nearestName(text: string, names: Iterable<string>): string | undefined {
  const typed = text.toLowerCase();
  const letters = typed.replace(/^[-+]+/, '').length;
  let best: {name?: string; edits: number} = {edits: Math.floor((letters + 3) / 3)};
  for (const name of names) {
    // Two swapped letters count as two edits, which a short name could not afford: `pgpu`.
    const edits = hasSameLetters(typed, name) ? 1 : distance(typed, name.toLowerCase());
    if (edits < best.edits) best = {name, edits};
  }
  return best.name;
}

const hasSameLetters = (one: string, other: string): boolean =>
  one.length === other.length && [...one].sort().join('') === [...other].sort().join('');

/** The error for an unknown name. It suggests the known one that was probably meant. */
export function unknownName(kind: string, text: string, names: Iterable<string>): UserError {
  const nearest = nearestName(text, names);
  return new UserError(`unknown ${kind}: ${text || "''"}${nearest === undefined ? '' : ` (did you mean ${nearest}?)`}`);
}

export function parseChoice<Name extends string>(text: string, names: readonly Name[]): Name {
  if (isOneOf(names, text)) return text;
  throw new UserError(`expected one of ${names.join(', ')}, not '${text}'`);
}
