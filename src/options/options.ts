import {withContext} from '../base/user-error.js';
import {isReload, mergeBindings, type ActionCatalog} from '../grammar/bindings.js';
import type {BorderStyle} from '../grammar/borders.js';
import {effectiveNth} from '../grammar/fields.js';
import {checkCombination, checkValues} from './checks.js';
import type {Draft} from './compounds.js';
import {accessibleSettings, grepSettings, tableSettings} from './implied.js';
import {resolveSigns, type SignOptions} from './signs.js';
import {changeOf, initialDraft, type OptionUse} from './spellings.js';
import type {GivenOptions} from './table/index.js';
import type {Scheme, Tiebreak} from './table/search.js';

const columnKeys = ['nth', 'withNth', 'acceptNth'] as const;

/** The members whose value depends on more than their own option. */
type Resolved = SignOptions & {
  readonly scheme: Scheme;
  readonly tiebreak: readonly Tiebreak[];
  readonly border: BorderStyle;
  /** A popup gets a border of its own unless one was chosen, be it `none`. */
  readonly borderIsGiven: boolean;
  /** Under `--table`, the text of the options that may name columns. They take effect through `resolveColumns`. */
  readonly columns: Readonly<Partial<Record<(typeof columnKeys)[number], string>>>;
};

/** Each member is a row of the table in `table/`, where its help says what it means. */
export type Options = Omit<GivenOptions, keyof Resolved> & Resolved;

/** The options from one place. `origin` names that place in messages, unless it is the command line. */
export type OptionList = {readonly origin?: string; readonly uses: readonly OptionUse[]};

type DefaultsContext = {readonly actions: ActionCatalog; readonly stdinIsTerminal: boolean};

const tiebreaksOf: Readonly<Record<Scheme, readonly Tiebreak[]>> = {
  default: ['length'],
  path: ['pathname', 'length'],
  history: [],
};

/** Applies the lists in turn, checks the outcome, and fills in the defaults that depend on other options. */
export function buildOptions(lists: readonly OptionList[], {actions, stdinIsTerminal}: DefaultsContext): Options {
  const uses = lists.flatMap(list => list.uses);
  const columns = columnsIn(uses);
  const given = initialDraft();
  for (const list of lists) withContext(list.origin, () => applyList(given, list, columns, actions));
  Object.assign(given, resolveConflicts(given, uses));
  checkCombination(given);
  if (given.accessible) Object.assign(given, accessibleSettings(given));

  const prefersPaths = given.tiebreak === undefined && stdinIsTerminal && !startsWithOwnList(given);
  const scheme = given.scheme ?? (prefersPaths ? 'path' : 'default');
  return {
    ...given,
    ...resolveSigns(given),
    scheme,
    tiebreak: given.tiebreak ?? tiebreaksOf[scheme],
    nth: effectiveNth(given.nth, given),
    border: given.border ?? 'none',
    borderIsGiven: given.border !== undefined,
    columns,
    ...(given.grep && grepSettings(given)),
    ...(given.table && tableSettings(given, columns)),
  };
}

/** Changes the draft in place: a copy of all its members for each option would slow every start. */
function applyList(draft: Draft, {uses}: OptionList, columns: Options['columns'], actions: ActionCatalog): void {
  const waitsForColumns = ({key}: OptionUse) => key !== undefined && key in columns;
  for (const use of uses.filter(use => !waitsForColumns(use))) {
    const change = withContext(use.name, () => changeOf(draft, use, actions));
    Object.assign(draft, change);
  }
  checkValues(draft);
}

/** Of two options that exclude each other, the later one wins. */
function resolveConflicts(given: GivenOptions, uses: readonly OptionUse[]): Partial<GivenOptions> {
  const placeOf = (key: keyof GivenOptions) => uses.findLastIndex(use => use.key === key);
  const previewFile = placeOf('preview') > placeOf('previewFile') ? undefined : given.previewFile;
  return {
    tiebreak: placeOf('scheme') > placeOf('tiebreak') ? undefined : given.tiebreak,
    popup: given.height !== undefined && placeOf('height') > placeOf('popup') ? undefined : given.popup,
    hints: placeOf('footer') > placeOf('hints') ? [] : given.hints,
    preview: previewFile === undefined ? given.preview : '',
    previewFile,
  };
}

/** Under `--table` these values stay text, since column names cannot be checked until the table is read. */
function columnsIn(uses: readonly OptionUse[]): Options['columns'] {
  const lastUse = (key: keyof GivenOptions) => uses.findLast(use => use.key === key);
  if (lastUse('table')?.name !== '--table') return {};
  return Object.fromEntries(columnKeys.flatMap(key => lastUse(key)?.texts.map(text => [key, text]) ?? []));
}

/** Whether a `start` binding supplies the list. If not, and nothing is piped in, the items are probably paths. */
function startsWithOwnList({bind}: GivenOptions): boolean {
  const atStart = mergeBindings(bind).get('start') ?? [];
  return atStart.some(call => isReload(call) || call.name === 'transform');
}
