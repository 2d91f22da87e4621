import {Mistake, withContext} from '../../base/mistake.js';
import {parseInteger} from '../../grammar/numbers.js';
import {textSource} from '../../runtime/list/sources.js';
import {parseCommandArguments} from '../command-arguments.js';
import {programName, stdinIsTerminal} from '../program.js';
import {keysHelp, runCommand, type Key} from './common.js';

const keysFor = (min: number): Key[] => [
  {key: 'space,tab', actions: 'toggle', description: 'Check or uncheck', hint: 'toggle'},
  {key: 'ctrl-a', actions: 'toggle-all', description: 'Toggle all', hint: 'all'},
  {key: 'enter', actions: `accept-selection(${min})`, description: 'Print the checked items', hint: 'done'},
  {key: 'esc', description: 'Cancel, with status 130'},
];

const help = (name: string) => `Asks which of some items are wanted, and prints those in list order.

Usage
  ${name} menu [ITEM...] [-- FINDER OPTIONS]
  COMMAND | ${name} menu

Options
  --title TEXT      A line above the menu
  --selected ITEM   Start with this item checked. Repeatable
  --min N           Wait for at least N checked items
  --max N           Allow at most N

${keysHelp(keysFor(0))}

Typing filters the items. With none checked, nothing is printed and the status is 0.
`;

const flagTable = {
  title: {type: 'string'},
  selected: {type: 'string', isMultiple: true},
  min: {type: 'string'},
  max: {type: 'string'},
} as const;

type Menu = {
  readonly title?: string;
  readonly selected?: readonly string[];
  readonly max: number;
};

const optionsFor = ({title, selected = [], max}: Menu) => [
  max === Infinity ? '--multi' : `--multi=${max}`,
  ...selected.map(item => `--preselect=${item}`),
  '--no-sort',
  '--cycle',
  '--height=~100%',
  ...(title === undefined ? [] : [`--header=${title}`, '--header-first']),
  // In line with the check boxes.
  '--prompt=  > ',
  '--ghost=type to filter',
  '--no-separator',
  '--pointer=❯ ',
  '--marker=☑ ',
  '--marker-unselected=☐ ',
  '--bind=double-click:toggle',
];

export function run(args: readonly string[]): Promise<number> {
  const {flags, input, finderArgs} = parseCommandArguments(args, flagTable, help(programName()));
  const min = withContext('--min', () => parseInteger(flags.min ?? '0', 0));
  const max = withContext('--max', () => (flags.max === undefined ? Infinity : parseInteger(flags.max, 1)));
  if (min > max) throw new Mistake(`--min ${min} is more than --max ${max}`);
  if (input.length === 0 && stdinIsTerminal()) throw new Mistake('menu needs items, as arguments or on standard input');
  if (input.length > 0 && min > input.length) throw new Mistake(`--min ${min} is more than the number of items`);
  const source = input.length > 0 ? textSource(input) : undefined;
  return runCommand(
    {looks: ['--color=header:bold'], options: optionsFor({...flags, max}), keys: keysFor(min)},
    {finderArgs},
    {source},
  );
}
