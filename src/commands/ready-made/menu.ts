import {Mistake, withContext} from '../../base/mistake.js';
import {parseInteger} from '../../grammar/numbers.js';
import {textSource} from '../../runtime/list/sources.js';
import {parseCommandArguments} from '../command-arguments.js';
import {print} from '../print.js';
import {programName, stdinIsTerminal} from '../program.js';
import {runWithOptions} from '../run.js';
import {keysFooter, look} from './common.js';

const help = (name: string) => `Asks which of some items are wanted, and prints those in list order.

Usage
  ${name} menu [ITEM...] [-- FINDER OPTIONS]
  COMMAND | ${name} menu

Options
  --title TEXT      A line above the menu
  --selected ITEM   Start with this item checked. Repeatable
  --min N           Wait for at least N checked items
  --max N           Allow at most N

Keys
  space, tab   Check or uncheck
  ctrl-a       Toggle all
  enter        Print the checked items. With none, nothing is printed and the status is 0
  esc          Cancel, with status 130

Typing filters the items.
`;

const flagTable = {
  title: {type: 'string'},
  selected: {type: 'string', isMultiple: true},
  min: {type: 'string'},
  max: {type: 'string'},
  help: {type: 'boolean'},
} as const;

type Menu = {
  readonly title?: string;
  readonly selected?: readonly string[];
  readonly min: number;
  readonly max: number;
};

const optionsFor = ({title, selected = [], min, max}: Menu) => [
  max === Infinity ? '--multi' : `--multi=${max}`,
  ...selected.map(item => `--preselect=${item}`),
  '--no-sort',
  '--cycle',
  '--height=~100%',
  ...look,
  '--color=header:bold',
  ...(title === undefined ? [] : [`--header=${title}`, '--header-first']),
  // In line with the check boxes.
  '--prompt=  > ',
  '--ghost=type to filter',
  '--no-separator',
  '--pointer=❯ ',
  '--marker=☑ ',
  '--marker-unselected=☐ ',
  ...keysFooter('space toggle', 'ctrl-a all', 'enter done'),
  `--bind=space,tab,double-click:toggle,ctrl-a:toggle-all,enter:accept-selection(${min})`,
];

export function run(args: readonly string[]): Promise<number> {
  const {flags, input, finderArgs} = parseCommandArguments(args, flagTable);
  if (flags.help) return print(help(programName()));
  const min = withContext('--min', () => parseInteger(flags.min ?? '0', 0));
  const max = withContext('--max', () => (flags.max === undefined ? Infinity : parseInteger(flags.max, 1)));
  if (min > max) throw new Mistake(`--min ${min} is more than --max ${max}`);
  if (input.length === 0 && stdinIsTerminal()) throw new Mistake('menu needs items, as arguments or on standard input');
  if (input.length > 0 && min > input.length) throw new Mistake(`--min ${min} is more than the number of items`);
  const source = input.length > 0 ? textSource(input) : undefined;
  return runWithOptions([...optionsFor({...flags, min, max}), ...finderArgs], {source});
}
