import {UserError, withContext} from '../base/user-error.js';
import {effectiveNth, fieldsIn, parseFieldTemplate, parseRanges, type FieldTemplate} from '../grammar/fields.js';
import {unknownName} from '../grammar/names.js';
import type {Options} from './options.js';

/** Gives `--nth`, `--with-nth` and `--accept-nth` their values under `--table`, once the column names are known. */
export function resolveColumns(options: Options, names: readonly string[]): Options {
  const {nth, withNth, acceptNth} = options.columns;
  const template = (option: string, text: string | undefined) =>
    text === undefined ? undefined : withContext(option, () => parseFieldTemplate(numberTemplate(text, names)));
  const shown = template('--with-nth', withNth) ?? options.withNth;
  const place = shown === undefined ? '--nth' : '--nth, among the columns that --with-nth lists';
  const ranges =
    nth === undefined ? options.nth : withContext(place, () => parseRanges(numberList(nth, namesIn(shown, names))));
  return {
    ...options,
    nth: effectiveNth(ranges, options),
    withNth: shown,
    acceptNth: template('--accept-nth', acceptNth) ?? options.acceptNth,
    columns: {},
  };
}

/** `--nth` counts the fields of the line that `--with-nth` has made, and a template leaves none. */
function namesIn(withNth: FieldTemplate | undefined, names: readonly string[]): readonly string[] {
  if (withNth === undefined) return names;
  return withNth.kind === 'list' ? fieldsIn(names, withNth.ranges) : [];
}

/** Exact spelling wins; otherwise case, surrounding blanks and the `#` of a commented header do not matter. */
function columnOf(text: string, names: readonly string[]): number | undefined {
  const loose = (name: string) =>
    name
      .replace(/^#(?=.)/, '')
      .trim()
      .normalize()
      .toLowerCase();
  const place = names.includes(text) ? names.indexOf(text) : names.findIndex(name => loose(name) === loose(text));
  return place < 0 ? undefined : place + 1;
}

const MOST_NAMES_SHOWN = 8;

/** Lists the header's names, from which the user can see if a title was taken for the header. */
function unknownColumn(text: string, names: readonly string[]): UserError {
  const mistake = unknownName('column', text, names);
  const named = names.filter(name => name !== '');
  if (mistake.message.endsWith('?)') || named.length === 0) return mistake;
  const shown = named.slice(0, MOST_NAMES_SHOWN).join(', ') + (named.length > MOST_NAMES_SHOWN ? '…' : '');
  return new UserError(`${mistake.message} (the header has ${shown})`);
}

/** Replaces the names in `name,2,city..` by numbers. A number that cannot be a column's place may be a name: `2024`. */
function numberList(text: string, names: readonly string[]): string {
  const numberOf = (end: string): string => {
    const isNumber = /^-?\d+$/.test(end);
    if (end === '' || (isNumber && Math.abs(Number(end)) <= names.length)) return end;
    const column = columnOf(end, names);
    if (column === undefined && !isNumber) throw unknownColumn(end, names);
    return String(column ?? end);
  };
  const isOneName = (piece: string) => columnOf(piece, names) !== undefined;
  const numberRange = (range: string) => (isOneName(range) ? [range] : range.split('..')).map(numberOf).join('..');
  return (isOneName(text) ? [text] : text.split(',')).map(numberRange).join(',');
}

function numberTemplate(text: string, names: readonly string[]): string {
  const placeholder = /{([^{}]+)}/g;
  if (text.search(placeholder) < 0 || columnOf(text, names) !== undefined) return numberList(text, names);
  return text.replace(placeholder, (whole, list: string) => (list === 'n' ? whole : `{${numberList(list, names)}}`));
}
