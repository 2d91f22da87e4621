import type {ActionCatalog} from '../grammar/bindings.js';
import {compoundGroups, unlistedSpellings, type Draft} from './compounds.js';
import type {Reader, Row, Spelling} from './row.js';
import {optionGroups, type Given} from './table/index.js';

/** A spelling, and the member of the options that it sets. One without a `key` reads and gives the whole draft. */
export type Target = {readonly key?: keyof Given; readonly reader: Reader<unknown>};

/** One option as it was written. */
export type Use = Target & {readonly name: string; readonly texts: readonly string[]};

const allRows = () => Object.values(optionGroups).flatMap(rows => Object.entries(rows) as [keyof Given, Row][]);

/** Every spelling, aliases included. */
export function indexSpellings(): ReadonlyMap<string, Target> {
  const index = new Map<string, Target>();
  const add = (spellings: Readonly<Record<string, Spelling<unknown>>>, key?: keyof Given) => {
    for (const [name, reader] of Object.entries(spellings)) {
      for (const alias of [name, ...(reader.aliases ?? [])]) index.set(alias, {key, reader});
    }
  };
  for (const [key, {spellings}] of allRows()) add(spellings, key);
  for (const spellings of [...Object.values(compoundGroups), unlistedSpellings]) add(spellings);
  return index;
}

export const initialDraft = (): Draft => ({
  ...(Object.fromEntries(allRows().map(([key, {initial}]) => [key, initial])) as Given),
  plainBorder: 'rounded',
});

export function applyUse(draft: Draft, {key, reader, texts}: Use, actions: ActionCatalog): Draft {
  const context = {actions, plainBorder: draft.plainBorder};
  if (key === undefined) return reader.read(texts, draft, context) as Draft;
  return {...draft, [key]: reader.read(texts, draft[key], context)};
}
