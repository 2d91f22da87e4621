import {UserError} from '../../base/user-error.js';
import {parseBindings, type Binding} from '../../grammar/bindings.js';
import {parseKey, parseKeyList, splitKeyList} from '../../grammar/keys.js';
import {decimalOf, parseInteger} from '../../grammar/numbers.js';
import {splitWords} from '../../grammar/words.js';
import {optional, parsed, text, type Repeatable} from '../readers.js';
import {flag, initially, negatable, row, sets, spelling, unset, valued} from '../row.js';

type ListenAddress = {readonly host: string; readonly port: number} | {readonly socket: string};
type Listen = {readonly address: ListenAddress; readonly unsafe: boolean};

const MILLISECONDS: Readonly<Record<string, number>> = {ns: 1e-6, us: 1e-3, µs: 1e-3, ms: 1, s: 1e3, m: 6e4, h: 36e5};

/** Go's notation, such as `1m30s`, in milliseconds. */
function parseDuration(value: string): number {
  const terms = value.split(/(?<=[a-z])(?=[\d.])/).map(term => {
    const [, amount = '', unit = ''] = /^([^a-z\xb5]*)(.*)$/s.exec(term) ?? [];
    return decimalOf(amount) * Number(MILLISECONDS[unit]);
  });
  const total = value === '0' ? 0 : terms.reduce((sum, term) => sum + term);
  if (Number.isNaN(total)) throw new UserError(`expected a duration such as 3s or 500ms, not '${value}'`);
  return Math.max(0, total);
}

function parseListenAddress(value: string): ListenAddress {
  if (value.endsWith('.sock')) return {socket: value};
  const [, host = '', digits] = /^(?:([^:]*):)?([+-]?\d+)$/.exec(value) ?? [];
  if (digits === undefined) throw new UserError(`expected PORT, HOST:PORT or PATH.sock, not '${value}'`);
  const port = parseInteger(digits);
  if (port < 0 || port > 65535) throw new UserError(`expected a port from 0 to 65535, not ${digits}`);
  return {host: host || 'localhost', port};
}

const listen = (unsafe: boolean) =>
  optional(
    'optional-text',
    parsed<Listen, string | number>('ADDRESS', value => ({address: parseListenAddress(value), unsafe})),
    () => ({address: parseListenAddress('0'), unsafe}),
  );

const bindings = parsed<readonly Binding[], Repeatable>('BINDINGS', (value, earlier, {actions}) => [
  ...earlier,
  ...parseBindings(value, actions),
]);

const sortToggle = parsed<readonly Binding[]>('KEY', (value, earlier) => {
  const [trigger, ...others] = new Set(parseKeyList(value));
  if (trigger === undefined || others.length > 0) throw new UserError(`expected exactly one key, not '${value}'`);
  return [...earlier, {trigger, actions: [{name: 'toggle-sort'}], append: false}];
});

const expectedKeys = parsed<ReadonlyMap<string, string>, Repeatable>(
  'KEYS',
  (value, earlier) => new Map([...earlier, ...splitKeyList(value).map(key => [parseKey(key), key] as const)]),
);

const descriptions = parsed<ReadonlyMap<string, string>, Repeatable>('KEY:TEXT', (value, earlier) => {
  // The colon is a key too, by itself or after `alt-`.
  const [, keys, description = ''] = /^((?:alt-)?:(?=:)|[^:]+):(.*)$/s.exec(value) ?? [];
  if (keys === undefined) throw new UserError(`expected KEY:TEXT, not '${value}'`);
  return new Map([...earlier, ...parseKeyList(keys).map(key => [key, description.replace(/\s+/g, ' ')] as const)]);
});

function parseShell(value: string): readonly string[] | undefined {
  const words = splitWords(value);
  return words.length > 0 ? words : undefined;
}

export const scriptingRows = {
  filter: valued('--filter', text('QUERY'), undefined, 'Print the matches of this query, with no interface', '-f'),
  bench: valued(
    '--bench',
    parsed('DURATION', parseDuration),
    0,
    'With --filter, repeat the search for this long (3s, 500ms) and print its timings',
  ),
  select1: row(false, {
    '--select-1': sets(true, 'If the first search has one match, print it without opening', '-1'),
    '--no-select-1': sets(false, undefined, '+1'),
  }),
  exit0: row(false, {
    '--exit-0': sets(true, 'If the first search has no match, exit without opening', '-0'),
    '--no-exit-0': sets(false, undefined, '+0'),
  }),
  printQuery: flag('--print-query', 'Print the query before the items'),
  summary: negatable(
    '--summary',
    optional('optional-attached', text('TITLE'), () => ''),
    undefined,
    'After a choice, leave one line on the screen with TITLE and the choice',
  ),
  print0: flag('--print0', 'End each printed record with NUL'),
  expect: negatable(
    '--expect',
    expectedKeys,
    new Map(),
    'Let these keys accept too, and print the one that was used, or an empty line, before the items',
  ),
  describe: valued('--describe', descriptions, new Map<string, string>(), 'What the palette (F1) says of a key'),
  bind: row(initially<readonly Binding[]>([]), {
    '--bind': spelling(bindings, 'Bind keys and events to actions, as in `ctrl-a:select-all+accept,change:first`'),
    '--toggle-sort': spelling(sortToggle, 'The same as --bind=KEY:toggle-sort'),
  }),
  inheritLooks: row(false, {
    '--inherit-looks': sets(
      true,
      'Take only looks and bindings from $FZF_DEFAULT_OPTS and its file, as if they stood in the place of this option',
    ),
  }),
  withShell: valued(
    '--with-shell',
    parsed('COMMAND', parseShell),
    undefined,
    'The shell that runs commands, with its flags. The default is `$SHELL -c`',
  ),
  listen: row(unset<Listen>(), {
    '--listen': spelling(
      listen(false),
      'Accept actions and report the state over HTTP, at PORT, HOST:PORT or PATH.sock; by default at any free port',
    ),
    '--no-listen': sets(undefined),
    '--listen-unsafe': spelling(listen(true), 'The same, and lets other machines send actions that run commands'),
    '--no-listen-unsafe': sets(undefined),
  }),
};
