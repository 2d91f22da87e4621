import {borderStyles, parseBorderStyle, type BorderStyle} from '../grammar/borders.js';
import {parseChoice} from '../grammar/names.js';
import {parseInteger} from '../grammar/numbers.js';
import {firstLineOf, linesOf} from '../text/lines.js';
import type {ParseContext, ValueReader, ValueSyntax} from './row.js';

/** A value that must be given, and that a function parses. */
export const parsed = <Value, Input = string>(
  placeholder: string,
  parse: (text: string, previous: Value, context: ParseContext) => Value,
  choices?: readonly string[],
): ValueReader<Value, Input> => ({
  syntax: 'required',
  placeholder,
  choices,
  read: ([text = ''], previous, context) => parse(text, previous, context),
});

/** Makes a value optional. `bare` gives the meaning of the spelling by itself. */
export const optional = <Value, Input>(
  syntax: ValueSyntax & `optional-${string}`,
  reader: ValueReader<Value, Input>,
  bare: (previous: Value, context: ParseContext) => NoInfer<Value>,
): ValueReader<Value, Input | true> => ({
  ...reader,
  syntax,
  read: (texts, previous, context) =>
    texts.length === 0 ? bare(previous, context) : reader.read(texts, previous, context),
});

/** For the options that add up, to which the library may give several values at once. */
export type Repeatable = string | readonly string[];

export const text = (placeholder: string) => parsed(placeholder, value => value);

export const firstLine = (placeholder: string) => parsed(placeholder, firstLineOf);

export const lines = (placeholder: string) => parsed<readonly string[]>(placeholder, linesOf);

export const integer = (placeholder: string, least?: number) =>
  parsed<number, number>(placeholder, value => parseInteger(value, least));

export const choice = <const Name extends string>(placeholder: string, names: readonly Name[]) =>
  parsed<Name, Name>(placeholder, value => parseChoice(value, names), names);

export const border = (parse: (text: string) => BorderStyle = parseBorderStyle) =>
  optional(
    'optional-text',
    parsed<BorderStyle, BorderStyle>('STYLE', parse, borderStyles),
    (_, {plainBorder}) => plainBorder,
  );
