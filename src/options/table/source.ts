import {UserError} from '../../base/user-error.js';
import {parseGrepArguments, plainGrep, type GrepSettings} from '../../grammar/grep.js';
import {parseChoice} from '../../grammar/names.js';
import {splitWords} from '../../grammar/words.js';
import {choice, integer, optional, parsed, type Repeatable} from '../readers.js';
import {flag, negatable, row, sets, valued, type ValueReader} from '../row.js';

const walkerWords = ['file', 'dir', 'follow', 'hidden', 'ignore', 'tracked', 'flat'] as const;

export type Walker = Readonly<Record<(typeof walkerWords)[number], boolean>>;

const commaSeparated = (text: string): readonly string[] => text.split(',').filter(word => word !== '');

function parseWalker(text: string): Walker {
  const words = commaSeparated(text.toLowerCase()).map(word => parseChoice(word, walkerWords));
  const walker = Object.fromEntries(walkerWords.map(word => [word, words.includes(word)])) as Walker;
  if (!walker.file && !walker.dir) throw new UserError('expected file or dir among the words');
  return walker;
}

function parseLabelDelimiter(text: string): string {
  if (text === '') throw new UserError('the delimiter cannot be empty');
  return text === '\\t' ? '\t' : text;
}

const folders: ValueReader<readonly string[], Repeatable> = {
  syntax: 'folders',
  placeholder: 'FOLDER...',
  read: texts => texts,
};

function parseGrep(text: string, earlier: GrepSettings | undefined): GrepSettings {
  const settings = parseGrepArguments(splitWords(text), earlier ?? plainGrep);
  if ('hidden' in settings || 'ignore' in settings) throw new UserError('--walker chooses hidden and ignored files');
  return settings;
}

export const sourceRows = {
  read0: flag('--read0', 'Read items that end in NUL, so that they can hold line breaks'),
  ansi: flag('--ansi', 'Show the ANSI colours of the input, and keep their codes out of the search and the output'),
  tac: flag('--tac', 'List the last item first'),
  tail: negatable('--tail', integer('N', 1), 0, 'Keep only the last N items, so that an endless stream fits in memory'),
  sync: row(false, {
    '--sync': sets(true, 'Draw nothing until the input has ended and has been searched'),
    '--no-sync': sets(false, undefined, '--async'),
  }),
  table: negatable(
    '--table',
    optional('optional-attached', choice('FORMAT', ['auto', 'csv', 'tsv', 'json', 'columns']), () => 'auto' as const),
    undefined,
    'Read the input as a table and show it in columns. --nth, --with-nth and --accept-nth then take column names too',
  ),
  tableHeader: valued(
    '--table-header',
    integer('N', 0),
    undefined,
    "The line on which a table's header is, or 0 if it has none. The default is the first line below any title",
  ),
  labels: negatable(
    '--labels',
    parsed('DELIMITER', parseLabelDelimiter),
    undefined,
    'Split items into VALUE, LABEL and DESCRIPTION. The last two are optional and shown in columns, and the first is printed',
  ),
  paths: flag('--paths', "The items are paths: colour them by $LS_COLORS, and show git's status beside them"),
  browse: flag(
    '--browse',
    'Show the listed folder in the header and the paths relative to it, and keep the selection when the folder changes',
  ),
  grep: negatable(
    '--grep',
    optional(
      'optional-attached',
      parsed<GrepSettings | undefined, Repeatable>('ARGUMENTS', parseGrep),
      earlier => earlier ?? plainGrep,
    ),
    undefined,
    'List the lines of files that match the query, as `inkling grep` does. It takes -F, -w, -i, -s, -e, -t, -T, -g and paths, and obeys `hidden` and `ignore` in --walker',
  ),
  walker: valued(
    '--walker',
    parsed('WORDS', parseWalker, walkerWords),
    {file: true, dir: false, follow: true, hidden: true, ignore: false, tracked: false, flat: false},
    'What is listed when nothing is piped in; `ignore` obeys .gitignore and .ignore. The default is file,follow,hidden',
  ),
  walkerRoot: valued(
    '--walker-root',
    folders,
    ['.'],
    'The folders whose files are listed when nothing is piped in. The default is the current folder',
  ),
  walkerSkip: valued(
    '--walker-skip',
    parsed('NAMES', commaSeparated),
    ['.git', 'node_modules'],
    'The folders to leave out of that list, joined by commas. The default is .git,node_modules',
  ),
};
