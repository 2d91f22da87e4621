import {lookUp} from '../../grammar/names.js';
import {compoundGroups} from '../compounds.js';
import type {OptionRow, Spelling, Spellings} from '../row.js';
import {optionGroups} from '../table/index.js';
import {codeList, entries, section, type ManualEntry, type ManualSection} from './document.js';

/** An option with more choices than this has a section of its own, so they are not listed with it. */
const MOST_LISTED_CHOICES = 8;

/** A spelling that has help, and those after it in its row that have none. */
type ListedOption = {
  readonly name: string;
  readonly spelling: Spelling<unknown>;
  readonly opposites: readonly (readonly [name: string, spelling: Spelling<unknown>])[];
};

function listRow(spellings: Spellings<unknown>): ListedOption[] {
  const all = Object.entries(spellings);
  return all.flatMap(([name, spelling], at) => {
    if (spelling.help === undefined) return [];
    const next = all.findIndex(([, other], place) => place > at && other.help !== undefined);
    return [{name, spelling, opposites: all.slice(at + 1, next < 0 ? undefined : next)}];
  });
}

export const listedGroups = (): {title: string; options: ListedOption[]}[] =>
  Object.entries<Readonly<Record<string, OptionRow>>>(optionGroups).map(([title, rows]) => {
    const compounds = lookUp<Spellings<unknown>>(compoundGroups, title) ?? {};
    return {title, options: [...Object.values(rows).map(row => row.spellings), compounds].flatMap(listRow)};
  });

function withValue(name: string, {syntax, placeholder = ''}: Spelling<unknown>): string {
  if (syntax === 'none') return name;
  return syntax.startsWith('optional') ? `${name}[=${placeholder}]` : `${name}=${placeholder}`;
}

function entryOf({name, spelling, opposites}: ListedOption, isFull: boolean): ManualEntry {
  const {help = '', aliases = [], choices = [], placeholder = ''} = spelling;
  const choicesAre = /^[A-Z]+$/.test(placeholder) ? 'Values' : 'Words';
  const isShort = (alias: string) => !alias.startsWith('--');
  const others = opposites.flatMap(([opposite, {aliases = []}]) => [...aliases, opposite]);
  const sentences = [
    help,
    ...(choices.length > 0 && choices.length <= MOST_LISTED_CHOICES ? [`${choicesAre}: ${codeList(choices)}`] : []),
    ...(isFull && others.length > 0 ? [`Opposite: ${codeList(others)}`] : []),
  ];
  return {
    terms: [...aliases.filter(isShort), withValue(name, spelling), ...aliases.filter(alias => !isShort(alias))],
    text: `${sentences.join('. ')}.`,
  };
}

/** A section for each group of the table. Only the full manual names the opposites. */
export const optionSections = ({isFull}: {readonly isFull: boolean}): ManualSection[] =>
  listedGroups().map(({title, options}) => {
    const listed = options.map(option => entryOf(option, isFull));
    return section(title, entries('Option', listed));
  });
