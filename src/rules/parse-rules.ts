import {parse, TomlError} from 'smol-toml';
import {messageOf, Mistake} from '../base/mistake.js';
import {replacements} from './line/insert.js';
import {builtInNames, type Rule, type Script, type ScriptKey} from './rule.js';

type Table = Readonly<Record<string, unknown>>;
type Keys = Omit<Rule, 'label' | 'isBuiltIn'>;

const isTable = (value: unknown): value is Table =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);

function refuse(cause: string): never {
  throw new Mistake(cause);
}

function text(value: unknown): string {
  if (typeof value !== 'string') refuse('must be a string');
  if (value.trim() === '') refuse('must not be empty');
  return value.includes('\0') ? refuse('must not hold a NUL character') : value;
}

const flag = (value: unknown) => (typeof value === 'boolean' ? value : refuse('must be true or false'));
const number = (value: unknown) => (Number.isFinite(value) ? Number(value) : refuse('must be a number'));

const strings = (value: unknown): readonly string[] =>
  Array.isArray(value) && value.every(member => typeof member === 'string')
    ? value
    : refuse('must be a list of strings');

const oneOf = <Name extends string>(names: readonly Name[], value: unknown, mark = ''): Name =>
  names.find(name => mark + name === value) ??
  refuse(`must be one of ${names.map(name => mark + name).join(', ')}, not ${JSON.stringify(value)}`);

function pattern(value: unknown): RegExp {
  const source = text(value);
  try {
    return new RegExp(source);
  } catch (error) {
    return refuse(`is not a regular expression: ${messageOf(error).split(': ').at(-1) ?? ''}`);
  }
}

const leadingWords = (value: unknown) =>
  (typeof value === 'string' ? [value] : strings(value)).map(words => text(words).trim().split(/\s+/));

const script = <Key extends ScriptKey>(key: Key, value: unknown): Script<Key> =>
  text(value).startsWith('@') ? {builtIn: oneOf(builtInNames[key], value, '@')} : text(value);

const readers: {readonly [Key in keyof Keys]-?: (value: unknown) => Keys[Key]} = {
  name: text,
  manual: flag,
  order: number,
  command: leadingWords,
  regex: pattern,
  condition: value => script('condition', value),
  source: value => script('source', value),
  preview: value => script('preview', value),
  open: value => script('open', value),
  extract: pattern,
  options: strings,
  quote: flag,
  replace: value => oneOf(replacements, value),
};

const isKey = (key: string): key is keyof Keys => Object.hasOwn(readers, key);

function readKeys(table: Table, label: string): Keys {
  const entries = Object.entries(table).map(([key, value]) => {
    if (!isKey(key)) refuse(`${label}: unknown key ${JSON.stringify(key)}`);
    try {
      return [key, readers[key](value)];
    } catch (error) {
      return refuse(`${label}: ${key} ${messageOf(error)}`);
    }
  });
  const keys = Object.fromEntries(entries) as Keys;
  if (keys.manual === true && keys.name === undefined) refuse(`${label}: a manual rule needs a name`);
  return keys;
}

function parseToml(source: string, file: string): Table {
  try {
    return parse(source);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.replace(/^Invalid TOML document: |\n.*/gs, '');
    return refuse(`${file}: line ${error.line}: ${cause}`);
  }
}

/** Reads a rule file. A mistake is reported with `file` and its line or rule. */
export function parseRules(source: string, file: string, isBuiltIn = false): Rule[] {
  const {rule: tables = [], ...others} = parseToml(source, file);
  const [stray] = Object.keys(others);
  if (stray !== undefined) refuse(`${file}: unknown key ${JSON.stringify(stray)}: every rule starts with [[rule]]`);
  if (!Array.isArray(tables) || !tables.every(isTable)) refuse(`${file}: every rule starts with [[rule]]`);
  return tables.map((table, index) => {
    const name = typeof table.name === 'string' ? ` (${JSON.stringify(table.name)})` : '';
    const label = `${file}: rule ${index + 1}${name}`;
    return {...readKeys(table, label), label, isBuiltIn};
  });
}
