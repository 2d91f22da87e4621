import {attempt} from '../../base/attempt.js';
import type {Size} from '../../base/geometry.js';
import {textSource} from '../../runtime/list/sources.js';
import {openTty} from '../../terminal/tty.js';
import {wrapLine} from '../../text/wrap.js';
import {argumentsOf, keysHelp, parseFinderOptions, runCommand, type CommandSpec, type Key} from '../command-spec.js';
import {programName} from '../program.js';
import {parseMenuArguments, type Menu} from './menu-arguments.js';

const cancelKey: Key = {key: 'esc', description: 'Cancel, with status 130', hint: 'cancel'};

const checklistKeys = ({min, max}: Pick<Menu, 'min' | 'max'>): Key[] => [
  {key: 'space,tab', actions: 'toggle', description: 'Check or uncheck', hint: 'toggle'},
  {key: 'ctrl-a', actions: 'toggle-all', description: 'Toggle all', ...(max > 1 && {hint: 'all'})},
  {key: 'enter', actions: `accept-selection(${min})`, description: 'Print the checked items', hint: 'done'},
  cancelKey,
];

const oneKeys: readonly Key[] = [
  {key: 'enter', actions: 'accept-non-empty', description: 'Print the item under the pointer', hint: 'choose'},
  {key: 'tab', actions: 'down', description: 'Go to the next item'},
  {key: 'shift-tab', actions: 'up', description: 'Go to the item before'},
  cancelKey,
];

const confirmKeys: readonly Key[] = [
  {key: 'y,Y', actions: 'first+exit(0)', description: 'Answer yes, with status 0', hint: 'yes'},
  {key: 'n,N', actions: 'last+exit(1)', description: 'Answer no, with status 1', hint: 'no'},
  {key: 'enter', actions: 'exit({n})', description: 'Give the answer under the pointer', hint: 'choose'},
  {key: 'tab,left,right,j,k', actions: 'down', description: 'Go to the other answer'},
  cancelKey,
];

const help = (name: string) => `Asks which items are wanted, and prints them in list order.

Usage
  ${name} menu [OPTIONS] [ITEM...] [-- FINDER OPTIONS]
  COMMAND | ${name} menu [OPTIONS]

Options
  --title TEXT         A line above the menu
  --one                Ask for one item, without check boxes
  --confirm QUESTION   Ask yes or no. Prints nothing: the status is 0 or 1
  --delimiter TEXT     Split items into VALUE, LABEL and DESCRIPTION
  --selected VALUE     Start with this checked, or pointed at. Repeatable
  --all                Start with everything checked
  --min N, --max N     The least and the most that may be checked
  --summary            Leave the title and the answer on the screen
  --unattended         Without a terminal, answer with what is --selected
  --accessible         Suit a screen reader
  --print-options      Print the finder options that make up this menu

${keysHelp(checklistKeys({min: 0, max: Infinity}))}

Typing filters the items. With none checked, nothing is printed and the status
is 0.
`;

function terminalSize(): Size | undefined {
  const tty = attempt(() => openTty(undefined));
  const size = tty?.measure();
  tty?.close();
  return size;
}

/** A title no longer than this fits wherever a menu does, which spares asking the terminal. */
const SHORT_TITLE = 30;
/** The columns of the pointer, the check box and the scrollbar. */
const MARGINS = 5;

/** A header is cut at the edge of the screen, but a question has to be read to its end. */
function wrapTitle(title: string): string {
  const size = title.length > SHORT_TITLE && !title.includes('\x1b') ? terminalSize() : undefined;
  if (size === undefined) return title;
  const wrapping = {width: size.width - MARGINS, signWidth: 0, byWord: true};
  const wrap = (line: string) =>
    Array.from(wrapLine(line, wrapping), ({start, end}) => line.slice(start, end).trimEnd());
  return title.split('\n').flatMap(wrap).join('\n');
}

function specOfKind(menu: Menu): CommandSpec {
  const {kind, max, all} = menu;
  if (kind === 'confirm') return {looks: ['--marker='], options: ['--no-input'], keys: confirmKeys};
  if (kind === 'one') return {looks: ['--prompt=> ', '--marker='], options: ['--tiebreak=index'], keys: oneKeys};
  return {
    // The prompt is in line with the check boxes.
    looks: ['--prompt=  > ', '--marker=☑ ', '--marker-unselected=☐ '],
    options: [
      ...[max === Infinity ? '--multi' : `--multi=${max}`, '--checklist', '--no-sort', '--bind=double-click:toggle'],
      ...(all ? ['--sync', '--bind=start:select-all'] : []),
    ],
    keys: checklistKeys(menu),
  };
}

function specOf(menu: Menu): CommandSpec {
  const {title, delimiter, selected, summary} = menu;
  const {looks = [], options, keys} = specOfKind(menu);
  return {
    looks: [
      '--color=header:bold,fg+:magenta,hl+:underline,prompt:-1:dim',
      '--info=inline:   ',
      '--height=~100%',
      '--pointer=❯ ',
      '--ghost=type to filter',
      '--no-separator',
      ...looks,
    ],
    options: [
      ...options,
      '--cycle',
      '--bind=change:first',
      ...(title === undefined ? [] : [`--header=${wrapTitle(title)}`, '--header-first']),
      ...(delimiter === undefined ? [] : [`--labels=${delimiter}`]),
      ...selected.map(value => `--preselect=${value}`),
      ...(summary ? [`--summary=${title ?? ''}`] : []),
    ],
    keys,
  };
}

export async function run(args: readonly string[]): Promise<number> {
  const {menu, ...parsed} = parseMenuArguments(args, help(programName()));
  const spec = specOf(menu);
  const source = menu.items.length > 0 ? textSource(menu.items) : undefined;
  if (!menu.unattended || parsed.flags.printOptions || terminalSize() !== undefined) {
    return runCommand(spec, parsed, {source});
  }
  const {answerUnattended} = await import('./menu-unattended.js');
  return answerUnattended(menu, parseFinderOptions(argumentsOf(spec, parsed.finderArgs)), source);
}
