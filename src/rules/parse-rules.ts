import {parse, TomlError} from 'smol-toml';
import {messageOf, UserError, withContext} from '../base/user-error.js';
import {isEvent, parseKey} from '../grammar/keys.js';
import {replacements} from './line/insert.js';
import {afterActions, builtInNames, type Rule, type RuleAction, type Script, type ScriptKey} from './rule.js';

type Table = Readonly<Record<string, unknown>>;
type Keys = Omit<Rule, 'label' | 'isBuiltIn' | 'action'>;

/** Format 2 added `description` and actions. It reads every file of format 1 as that did. */
const FORMAT = 2;

const isTable = (value: unknown): value is Table =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);

function refuse(cause: string): never {
  throw new UserError(cause);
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

const oneLine = (value: unknown) => (/[\0-\x1f]/.test(text(value)) ? refuse('must be one plain line') : text(value));

function keyName(value: unknown): string {
  const spelling = text(value);
  const key = withContext('cannot be bound', () => parseKey(spelling));
  return isEvent(key) ? refuse(`must be a key, not the event ${key}`) : key;
}

type Readers<Shape> = {readonly [Key in keyof Shape]-?: (value: unknown) => Shape[Key]};

const ruleReaders: Readers<Keys> = {
  name: text,
  description: oneLine,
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

const actionReaders: Readers<RuleAction> = {
  key: keyName,
  description: oneLine,
  run: value => script('run', value),
  confirm: flag,
  then: value => oneOf(afterActions, value),
};

function readTable<Shape>(table: Table, readers: Readers<Shape>): Partial<Shape> {
  const entries = Object.entries(table).map(([key, value]) => {
    if (!Object.hasOwn(readers, key)) refuse(`unknown key ${JSON.stringify(key)}`);
    try {
      return [key, readers[key as keyof Shape](value)];
    } catch (error) {
      return refuse(`${key} ${messageOf(error)}`);
    }
  });
  return Object.fromEntries(entries) as Partial<Shape>;
}

function readAction(table: Table): RuleAction {
  const {key, run, description, ...rest} = readTable(table, actionReaders);
  if (key === undefined) refuse('key is missing');
  if (run === undefined) refuse('run is missing');
  if (description === undefined) refuse('description is missing');
  return {key, run, description, ...rest};
}

function readActions(tables: unknown): RuleAction[] {
  if (!Array.isArray(tables) || !tables.every(isTable)) refuse('every action starts with [[rule.action]]');
  const actions = tables.map((table, index) => withContext(`action ${index + 1}`, () => readAction(table)));
  const repeated = actions.find(({key}, index) => actions.findIndex(other => other.key === key) < index);
  return repeated ? refuse(`two actions have the key ${repeated.key}`) : actions;
}

function readRule({action, ...table}: Table): Keys & Pick<Rule, 'action'> {
  const keys = readTable(table, ruleReaders);
  if (keys.manual === true && keys.name === undefined) refuse('a manual rule needs a name');
  if (keys.description !== undefined && keys.name === undefined) refuse('a rule with a description needs a name');
  if (keys.source === undefined && (keys.description !== undefined || action !== undefined)) {
    refuse(`a rule with ${action === undefined ? 'a description' : 'an action'} needs a source`);
  }
  return action === undefined ? keys : {...keys, action: readActions(action)};
}

/** Text that was copied from a web page may hold characters that only look like TOML's. */
function lookalikeIn(line = ''): string {
  if (/[\u00a0\u202f]/.test(line)) return ' (the line holds a no-break space)';
  return /[‘’“”]/.test(line) ? ' (the line holds a curly quote)' : '';
}

function parseToml(source: string, file: string): Table {
  try {
    return parse(source);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.replace(/^Invalid TOML document: |\n.*/gs, '');
    return refuse(`${file}: line ${error.line}: ${cause}${lookalikeIn(source.split('\n')[error.line - 1])}`);
  }
}

/** Reads a rule file. A mistake is reported with `file` and its line or rule. */
export function parseRules(source: string, file: string, isBuiltIn = false): Rule[] {
  const {version = FORMAT, rule: tables = [], ...others} = parseToml(source, file);
  if (version !== 1 && version !== FORMAT) {
    refuse(
      `${file}: version must be 1 or ${FORMAT}, not ${JSON.stringify(version)}; a later one needs a later inkling`,
    );
  }
  const [stray] = Object.keys(others);
  if (stray !== undefined) refuse(`${file}: unknown key ${JSON.stringify(stray)}: every rule starts with [[rule]]`);
  if (!Array.isArray(tables) || !tables.every(isTable)) refuse(`${file}: every rule starts with [[rule]]`);
  return tables.map((table, index) => {
    const name = typeof table.name === 'string' ? ` (${JSON.stringify(table.name)})` : '';
    const label = `${file}: rule ${index + 1}${name}`;
    return {...withContext(label, () => readRule(table)), label, isBuiltIn};
  });
}
