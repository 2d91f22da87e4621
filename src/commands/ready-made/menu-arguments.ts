import {UserError, withContext} from '../../base/user-error.js';
import {parseInteger} from '../../grammar/numbers.js';
import {withRawBytes} from '../../platform/process.js';
import {asText, bytesOfText} from '../../text/raw-bytes.js';
import {parseCommandArguments, type CommandArguments} from '../command-arguments.js';
import {stdinIsTerminal} from '../program.js';

/** What is asked. */
export type Menu = {
  readonly kind: 'checklist' | 'one' | 'confirm';
  readonly title: string | undefined;
  /** None if they come from standard input. */
  readonly items: readonly Uint8Array[];
  readonly delimiter: string | undefined;
  readonly selected: readonly string[];
  readonly all: boolean;
  readonly min: number;
  readonly max: number;
  readonly summary: boolean;
  readonly unattended: boolean;
};

const flagTable = {
  title: {type: 'string'},
  one: {type: 'boolean'},
  confirm: {type: 'string'},
  delimiter: {type: 'string'},
  selected: {type: 'string', isMultiple: true},
  all: {type: 'boolean'},
  min: {type: 'string'},
  max: {type: 'string'},
  summary: {type: 'boolean'},
  unattended: {type: 'boolean'},
  accessible: {type: 'boolean'},
  printOptions: {type: 'boolean'},
} as const;

type Arguments = CommandArguments<typeof flagTable>;

function refuseBeside(kind: string, flags: Arguments['flags'], names: readonly (keyof typeof flagTable)[]): void {
  const given = names.find(name => flags[name] !== undefined && flags[name] !== false);
  if (given !== undefined) throw new UserError(`--${given} does not go with --${kind}`);
  if ((flags.selected?.length ?? 0) > 1) throw new UserError(`--${kind} takes only one --selected`);
}

function asQuestion(menu: Menu, question: string, {flags, input}: Arguments): Menu {
  refuseBeside('confirm', flags, ['one', 'all', 'min', 'max', 'delimiter']);
  if (input.length > 0) throw new UserError('--confirm takes no items: put quotes around the question');
  const [answer = 'no'] = menu.selected;
  if (!/^(yes|no)$/i.test(answer)) throw new UserError(`with --confirm, --selected is yes or no, not ${answer}`);
  const title = [menu.title ?? [], asText(question)].flat().join('\n');
  const selected = [/yes/i.test(answer) ? 'Yes' : 'No'];
  return {...menu, kind: 'confirm', title, items: [Buffer.from('Yes'), Buffer.from('No')], selected};
}

function checkCounts({min, max, all, items}: Menu): void {
  if (min > max) throw new UserError(`--min ${min} is more than --max ${max}`);
  if (items.length > 0 && min > items.length) throw new UserError(`--min ${min} is more than the number of items`);
  if (all && items.length > max) {
    throw new UserError(`--all checks ${items.length} items, which is more than --max ${max}`);
  }
}

function menuOf(parsed: Arguments): Menu {
  const {flags, input} = parsed;
  if (flags.delimiter === '') throw new UserError('--delimiter cannot be empty');
  const menu: Menu = {
    kind: flags.one ? 'one' : 'checklist',
    title: flags.title === undefined ? undefined : asText(flags.title),
    items: input.map(bytesOfText),
    delimiter: flags.delimiter,
    selected: (flags.selected ?? []).map(asText),
    all: flags.all ?? false,
    min: withContext('--min', () => parseInteger(flags.min ?? '0', 0)),
    max: withContext('--max', () => (flags.max === undefined ? Infinity : parseInteger(flags.max, 1))),
    summary: flags.summary ?? false,
    unattended: flags.unattended ?? false,
  };
  if (flags.confirm !== undefined) return asQuestion(menu, flags.confirm, parsed);
  if (flags.one) refuseBeside('one', flags, ['all', 'min', 'max']);
  if (input.length === 0 && !flags.printOptions && stdinIsTerminal()) {
    throw new UserError('menu needs items, as arguments or on standard input');
  }
  checkCounts(menu);
  return menu;
}

export function parseMenuArguments(args: readonly string[], help: string) {
  const parsed = parseCommandArguments(withRawBytes(args), flagTable, help);
  return {...parsed, menu: menuOf(parsed)};
}
