import {isValidExpression} from './expression.js';

/** How a line is cut into fields. `source` is the text of `--delimiter`. */
export type Delimiter = {readonly source: string} & (
  | {readonly kind: 'awk'}
  | {readonly kind: 'each-character'}
  | {readonly kind: 'literal'; readonly text: string}
  /** An expression that is one of these ASCII characters, or a run of them if it `repeats`: `[:,]`, `\s+`, `\|`. */
  | {readonly kind: 'class'; readonly characters: string; readonly repeats: boolean}
  | {readonly kind: 'expression'; readonly pattern: string}
);

export const awkDelimiter: Delimiter = {kind: 'awk', source: ''};

/** Ends each cell in the lines of a table. It counts as white space in a search, and takes no room on the screen. */
export const CELL_END = '\v';

export function parseDelimiter(source: string): Delimiter {
  const text = source.replaceAll('\\t', '\t');
  if (text === '') return {kind: 'each-character', source};
  const literal = {kind: 'literal', text, source} as const;
  if ([...text].length === 1 || !/[\\.+*?()|[\]{}^$]/.test(text)) return literal;

  const repeats = text.endsWith('+') && text !== '\\+';
  const characters = simpleClass(repeats ? text.slice(0, -1) : text);
  if (characters !== undefined) return {kind: 'class', characters, repeats, source};

  const expression = {kind: 'expression', pattern: text, source} as const;
  return isValidExpression(expression) ? expression : literal;
}

/** The characters that a pattern stands for, if it is one character, `\s`, or a bracketed list without ranges. */
function simpleClass(pattern: string): string | undefined {
  const isSingle = /^(?:\\[s!-/:-@[-`{-~ ]|[^\\.+*?()|[\]{}^$\x80-\uffff])$/.test(pattern);
  const listed = /^\[((?:\\[s!-/:-@[-`{-~ ]|[^\\[\]^\-\x80-\uffff])+)]$/.exec(pattern)?.[1];
  const members = isSingle ? pattern : listed;
  return members?.replace(/\\(.)/g, (_, escaped: string) => (escaped === 's' ? '\t\n\f\r ' : escaped));
}
