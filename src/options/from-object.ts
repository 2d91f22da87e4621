import {UserError} from '../base/user-error.js';
import type {ActionCatalog} from '../grammar/bindings.js';
import {camelCase, unknownName} from '../grammar/names.js';
import type {compoundGroups} from './compounds.js';
import {buildOptions, type Options} from './options.js';
import {oppositeOf} from './row.js';
import {findSpelling, spellingNames, type OptionUse} from './spellings.js';
import type {IntersectionOf, OptionTable} from './table/index.js';

type AllSpellings = IntersectionOf<
  OptionTable[Exclude<keyof OptionTable, 'print'>]['spellings'] | (typeof compoundGroups)[keyof typeof compoundGroups]
>;

type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<CamelCase<Tail>>}` : Name;
type KeyOf<Name> = CamelCase<Name extends `--no-${infer Rest}` ? Rest : Name extends `--${infer Rest}` ? Rest : never>;

/** A `--no-` spelling allows `false`, and `true` too if it has no counterpart, as with `--no-mouse`. */
type InputOf<Name extends keyof AllSpellings> = Name extends `--no-${infer Rest}`
  ? `--${Rest}` extends keyof AllSpellings
    ? false
    : boolean
  : AllSpellings[Name] extends {readonly input?: infer Input}
    ? Input
    : never;

/**
 * The command's options in camel case, with values as on the command line: `{height: '40%', scrollOff: 5}`. `true` is
 * the option by itself and `false` its `--no-` form. An array repeats the option.
 */
export type OptionInput = {readonly [Name in Exclude<keyof AllSpellings, '--no-256'> as KeyOf<Name>]?: InputOf<Name>};

const keyOf = (name: string): string => camelCase(name.replace(/^--(?:no-)?/, ''));

const nameOf = (key: string): string => `--${key.replace(/[A-Z]|(?<=select|exit)\d/g, '-$&').toLowerCase()}`;

/** The options for a finder inside a program. Members apply in their order, and the environment is not read. */
export function optionsFrom(input: OptionInput, actions: ActionCatalog = {}): Options {
  const uses = Object.entries(input).flatMap(([key, value]) => usesOf(key, value));
  return buildOptions([{uses}], {actions, stdinIsTerminal: false});
}

function usesOf(key: string, value: unknown): OptionUse[] {
  const positive = nameOf(key);
  if (!findSpelling(positive) && !findSpelling(oppositeOf(positive))) {
    throw unknownName('option', key, spellingNames().map(keyOf));
  }
  const name = value === false ? oppositeOf(positive) : positive;
  const target = findSpelling(name);
  // `mouse: true` and `prompt: false` have no command-line form. They ask for the default, so they are skipped.
  if (value === undefined || (target === undefined && typeof value === 'boolean')) return [];

  const syntax = target?.reader.syntax;
  if (target === undefined || (syntax === 'none' && typeof value !== 'boolean')) {
    throw new UserError(`${key} must be true or false`);
  }
  const given = (...texts: string[]): OptionUse => ({...target, name, texts});
  if (typeof value === 'boolean') {
    if (syntax === 'required' || syntax === 'folders') throw new UserError(`${key} needs a value`);
    return [given()];
  }
  // JavaScript's way to say "no limit" is the command line's option without a value.
  if (key === 'multi' && value === Infinity) return [given()];
  const texts = [value].flat().map(member => textOf(key, member));
  return syntax === 'folders' ? [given(...texts)] : texts.map(text => given(text));
}

function textOf(key: string, value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  throw new UserError(`${key} must be a string or a number`);
}
