import type {ActionCatalog} from '../grammar/bindings.js';
import {compoundGroups, unlistedSpellings, type Draft} from './compounds.js';
import type {OptionRow, Spellings, ValueReader} from './row.js';
import {optionGroups, type GivenOptions} from './table/index.js';

/** A spelling, and the option that it sets. One without a `key`, such as `--style`, may change any option. */
type SpellingTarget = {readonly key?: keyof GivenOptions; readonly reader: ValueReader<unknown>};

/** One option as it was written. */
export type OptionUse = SpellingTarget & {readonly name: string; readonly texts: readonly string[]};

const groups: readonly Readonly<Record<string, OptionRow>>[] = Object.values(optionGroups);
const compounds: readonly Spellings<unknown>[] = [...Object.values(compoundGroups), unlistedSpellings];

function findIn(spellings: Spellings<unknown>, name: string): ValueReader<unknown> | undefined {
  for (const own in spellings) {
    if (own === name || spellings[own]?.aliases?.includes(name)) return spellings[own];
  }
  return undefined;
}

/** A plain scan. A command line has few options, and indexing all spellings first would cost every start a millisecond. */
export function findSpelling(name: string): SpellingTarget | undefined {
  for (const rows of groups) {
    for (const key in rows) {
      const reader = findIn(rows[key]?.spellings ?? {}, name);
      if (reader !== undefined) return {key: key as keyof GivenOptions, reader};
    }
  }
  const reader = compounds.map(spellings => findIn(spellings, name)).find(Boolean);
  return reader && {reader};
}

/** Every spelling, aliases included. */
export const spellingNames = (): string[] =>
  [...groups.flatMap(rows => Object.values(rows).map(row => row.spellings)), ...compounds].flatMap(spellings =>
    Object.entries(spellings).flatMap(([name, {aliases = []}]) => [name, ...aliases]),
  );

export function initialDraft(): Draft {
  const draft: Record<string, unknown> = {plainBorder: 'rounded'};
  for (const rows of groups) {
    for (const key in rows) draft[key] = rows[key]?.initial;
  }
  return draft as Draft;
}

/** The members of the draft that a use changes. */
export function changeOf(draft: Draft, {key, reader, texts}: OptionUse, actions: ActionCatalog): Partial<Draft> {
  const context = {actions, plainBorder: draft.plainBorder};
  if (key === undefined) return reader.read(texts, draft, context) as Draft;
  return {[key]: reader.read(texts, draft[key], context)};
}
