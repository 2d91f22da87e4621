import {UserError} from '../../base/user-error.js';
import {awkDelimiter, parseDelimiter} from '../../grammar/delimiter.js';
import {parseFieldTemplate, parseRanges, type FieldRange, type FieldTemplate} from '../../grammar/fields.js';
import {parseChoice} from '../../grammar/names.js';
import {parseInteger} from '../../grammar/numbers.js';
import {choice, integer, optional, parsed, text} from '../readers.js';
import {flag, initially, negatable, row, sets, spelling, valued} from '../row.js';

const schemes = ['default', 'path', 'history'] as const;
const criteria = ['length', 'chunk', 'pathname', 'begin', 'end', 'index'] as const;
const MOST_TIEBREAKS = 3;

export type Scheme = (typeof schemes)[number];
/** `index` is not among them: input order settles whatever ties remain. */
export type Tiebreak = Exclude<(typeof criteria)[number], 'index'>;

function parseTiebreaks(text: string): readonly Tiebreak[] {
  const names = text.split(',').map(name => parseChoice(name.toLowerCase(), criteria));
  const repeated = names.find((name, at) => names.indexOf(name) < at);
  if (repeated !== undefined) throw new UserError(`${repeated} is given twice`);
  if (names.slice(0, -1).includes('index')) throw new UserError('index must come last');
  const tiebreaks = names.filter(name => name !== 'index');
  if (tiebreaks.length > MOST_TIEBREAKS) {
    throw new UserError(`at most ${MOST_TIEBREAKS} criteria may come before index`);
  }
  return tiebreaks;
}

const scheme = parsed<Scheme, Scheme>('SCHEME', text => parseChoice(text.toLowerCase(), schemes), schemes);
const sortUnlessZero = parsed<boolean, boolean>('N', text => parseInteger(text) > 0);
const typoLimit = parsed<number | 'auto' | 'fallback', number | 'fallback'>('N|fallback', text =>
  text === 'fallback' ? text : parseInteger(text, 0),
);
const template = parsed<FieldTemplate, string | number>('FIELDS|TEMPLATE', parseFieldTemplate);

export const fieldList = parsed<readonly FieldRange[], string | number>('FIELDS', parseRanges);

export const searchRows = {
  extended: row(true, {
    '--no-extended': sets(false, 'Take the query as one term, without the operators of the search syntax', '+x'),
    '--extended': sets(true, undefined, '-x'),
  }),
  exact: row(false, {
    '--exact': sets(true, "Match terms as unbroken text; a leading ' then makes a term fuzzy", '-e'),
    '--no-exact': sets(false, undefined, '+e'),
  }),
  regex: flag('--regex', "Take the query as one regular expression, in RE2's syntax. Matches keep the input's order"),
  case: row(initially<'smart' | 'ignore' | 'respect'>('smart'), {
    '--smart-case': sets('smart', 'Ignore case unless the term has a capital. This is the default'),
    '--ignore-case': sets('ignore', 'Ignore case', '-i'),
    '--no-ignore-case': sets('respect', 'Respect case', '+i'),
  }),
  literal: flag('--literal', 'Tell accented letters from plain ones'),
  typos: negatable(
    '--typos',
    optional('optional-attached', typoLimit, () => 'auto' as const),
    0,
    'Also list near misses, after the true matches: 1 typo in a term of 4 to 7 characters and 2 in a longer one, or N. With `fallback`, only while there is no true match',
  ),
  remember: negatable(
    '--remember',
    optional('optional-attached', text('NAME'), () => ''),
    undefined,
    'Record what is accepted under NAME, or else under the current folder, and list the usual choices first',
  ),
  scheme: valued(
    '--scheme',
    scheme,
    undefined,
    'Rank the matches to suit this kind of input. The default is `path` when nothing is piped in',
  ),
  algo: valued(
    '--algo',
    choice('ALGO', ['v1', 'v2']),
    'v2',
    'The default, v2, finds the best match in a line; v1 the first',
  ),
  tiebreak: valued(
    '--tiebreak',
    parsed('CRITERIA', parseTiebreaks, criteria),
    undefined,
    'How to order matches with equal scores: up to three criteria, joined by commas. The default is length',
  ),
  sort: row(true, {
    '--no-sort': sets(false, 'Keep the matches in input order', '+s'),
    '--sort': spelling(
      optional('optional-number', sortUnlessZero, () => true),
      undefined,
      '-s',
    ),
  }),
  disabled: row(false, {
    '--disabled': sets(true, 'Do not filter by the query. Commands still get it as {q}', '--phony'),
    '--enabled': sets(false, undefined, '--no-phony'),
  }),
  delimiter: valued(
    '--delimiter',
    parsed('PATTERN', parseDelimiter),
    awkDelimiter,
    'What ends a field: text, or an RE2 expression. The default is a run of blanks',
    '-d',
  ),
  nth: valued('--nth', fieldList, [], 'Search only these fields of the line that is shown', '-n'),
  withNth: valued('--with-nth', template, undefined, 'Show and search these fields in place of the whole line'),
  acceptNth: valued('--accept-nth', template, undefined, 'Print these fields in place of the whole line'),
  threads: valued(
    '--threads',
    integer('N', 0),
    0,
    'How many threads search. The default, 0, means one for each core, up to eight',
  ),
};
