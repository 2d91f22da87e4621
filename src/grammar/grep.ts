import {haveSameMembers} from '../base/same.js';
import {UserError} from '../base/user-error.js';
import {lookUp} from './names.js';

/** The subset of ripgrep's options that inkling supports. */
export type GrepSettings = {
  /** A line has to match one of them. */
  readonly patterns: readonly string[];
  readonly literal: boolean;
  readonly word: boolean;
  readonly case: 'smart' | 'ignore' | 'respect';
  readonly types: readonly string[];
  readonly excludedTypes: readonly string[];
  readonly globs: readonly string[];
  /** Unset, they are as `--walker` has them. */
  readonly hidden?: boolean;
  readonly ignore?: boolean;
  /** With none, the current folder. */
  readonly paths: readonly string[];
};

/** What ends each field in a row of `--grep`. It is not drawn, and no other text of a row holds it. */
export const FIELD_END = '\x1f';

export const plainGrep: GrepSettings = {
  patterns: [],
  literal: false,
  word: false,
  case: 'smart',
  types: [],
  excludedTypes: [],
  globs: [],
  paths: [],
};

const switches: Readonly<Record<string, Partial<GrepSettings>>> = {
  'fixed-strings': {literal: true},
  'word-regexp': {word: true},
  'ignore-case': {case: 'ignore'},
  'case-sensitive': {case: 'respect'},
  'no-hidden': {hidden: false},
  'no-ignore': {ignore: false},
};

const lists = {regexp: 'patterns', type: 'types', 'type-not': 'excludedTypes', glob: 'globs'} as const;

const longNames = {
  F: 'fixed-strings',
  w: 'word-regexp',
  i: 'ignore-case',
  s: 'case-sensitive',
  e: 'regexp',
  t: 'type',
  T: 'type-not',
  g: 'glob',
};

/** `-wtgo` is `-w` with the rest `tgo`, which is more options or a value. */
function cutOption(word: string): {name: string; rest: string | undefined} {
  const [, long, value] = /^--([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
  if (long !== undefined) return {name: long, rest: value};
  return {name: lookUp(longNames, word.charAt(1)) ?? '', rest: word.slice(2) || undefined};
}

/** Adds options and paths to some settings. After `--`, every word is a path. */
export function parseGrepArguments([word, ...words]: readonly string[], settings: GrepSettings): GrepSettings {
  if (word === undefined) return settings;
  if (word === '--') return {...settings, paths: [...settings.paths, ...words]};
  if (!/^-./s.test(word)) return parseGrepArguments(words, {...settings, paths: [...settings.paths, word]});

  const {name, rest} = cutOption(word);
  const list = lookUp(lists, name);
  if (list !== undefined) {
    const value = rest ?? words.shift();
    if (value === undefined) throw new UserError(`${word} needs a value`);
    return parseGrepArguments(words, {...settings, [list]: [...settings[list], value]});
  }
  const change = lookUp(switches, name);
  if (change === undefined || (rest !== undefined && word.startsWith('--'))) {
    throw new UserError(`unknown option: ${word}`);
  }
  return parseGrepArguments(rest === undefined ? words : [`-${rest}`, ...words], {...settings, ...change});
}

/** The words that `parseGrepArguments` reads as these settings. */
export function grepArgumentsOf(settings: GrepSettings): string[] {
  const holds = (change: Partial<GrepSettings>) => haveSameMembers(change, settings);
  return [
    ...Object.entries(switches).flatMap(([name, change]) => (holds(change) ? `--${name}` : [])),
    ...Object.entries(lists).flatMap(([name, list]) => settings[list].map(value => `--${name}=${value}`)),
    ...(settings.paths.length > 0 ? ['--', ...settings.paths] : []),
  ];
}

/** Quotes hold a word together. A backslash is left to the glob or the expression that it stands in. */
const wordsOf = (text: string): string[] =>
  (text.match(/(?:'[^']*'|"[^"]*"|\S)+/g) ?? []).map(word => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));

function optionsIn(text: string, settings: GrepSettings): GrepSettings | undefined {
  try {
    const words = wordsOf(text);
    const parsed = parseGrepArguments(words, settings);
    return words.length > 0 && words.at(-1) !== '--' && parsed.paths === settings.paths ? parsed : undefined;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** Adds a query to some settings: its pattern, and the options after a ` -- ` if nothing else follows that. */
export function withGrepQuery(settings: GrepSettings, query: string): GrepSettings {
  const withPattern = (pattern: string, parsed: GrepSettings) =>
    pattern === '' ? parsed : {...parsed, patterns: [pattern, ...parsed.patterns]};
  for (const {index} of query.matchAll(/ --(?= )/g)) {
    const parsed = optionsIn(query.slice(index + ' -- '.length), settings);
    if (parsed !== undefined) return withPattern(query.slice(0, index), parsed);
  }
  return withPattern(query, settings);
}

/** The parts of an expression whose letters are not searched for: classes, escapes, counts, flags and group names. */
const SYNTAX =
  /\\[pP](?:\{[^}]*\}|.)|\\[a-zA-Z]|\[:\^?\w+:\]|\{[\d,]+\}|\(\?(?:P?<\w+>|[a-zA-Z-]*[:)])|[.*+?^$|()[\]]/g;

/** Smart case, as ripgrep has it: case is ignored if there is text to search for, and no capital in it. */
export function respectsCase({
  patterns,
  literal,
  case: mode,
}: Pick<GrepSettings, 'patterns' | 'literal' | 'case'>): boolean {
  if (mode !== 'smart') return mode === 'respect';
  const textOf = (pattern: string) =>
    pattern
      .replace(/\\(?:x\{([\da-f]{1,5})\}|x([\da-f]{2})|[^a-z])/gi, (_, long?: string, short?: string) => {
        const digits = long ?? short;
        return digits !== undefined && /\p{Uppercase}/u.test(String.fromCodePoint(parseInt(digits, 16))) ? 'A' : '_';
      })
      .replace(SYNTAX, '');
  const text = patterns.map(pattern => (literal ? pattern : textOf(pattern))).join('');
  return (text === '' && patterns.join('') !== '') || /\p{Uppercase}/u.test(text);
}
