import {opendirSync} from 'node:fs';
import {reasonOf, UserError} from '../../base/user-error.js';
import {withRawBytes} from '../../platform/process.js';
import {asText, bytesOfText} from '../../text/raw-bytes.js';
import {parseCommandArguments} from '../command-arguments.js';
import {keysHelp, paletteKey, previewBeside, previewKeys, runCommand, withSh, type Key} from '../command-spec.js';
import {programName, stdinIsTerminal} from '../program.js';

const keys: readonly Key[] = [
  {key: 'enter', description: 'Print the chosen paths'},
  {
    key: 'right',
    actions: 'forward-char/walk-into',
    description: 'At the end of the query, enter the folder',
    hint: 'in',
  },
  {key: 'left', actions: 'backward-char/walk-up', description: 'On an empty query, go up', hint: 'up'},
  {key: 'alt-right,alt-f', actions: 'walk-into', description: 'Enter the folder under the pointer'},
  {key: 'alt-left,alt-b', actions: 'walk-up', description: 'Go up'},
  {key: 'tab', description: 'Mark or unmark', hint: 'mark'},
  {key: 'alt-h', actions: 'toggle-hidden', description: 'List hidden files', hint: 'hidden'},
  {key: 'alt-i', actions: 'toggle-ignored', description: 'List ignored files', hint: 'ignored'},
  {key: 'alt-l', actions: 'toggle-flat', description: 'List one level only', hint: 'one level'},
  {key: 'ctrl-o', actions: 'edit+walk-again', description: 'Open in $VISUAL or $EDITOR, and come back', hint: 'edit'},
  {key: 'ctrl-r', actions: 'walk-again', description: 'List the folder again'},
  {key: 'alt-g', actions: 'grep-folder', description: 'Search the text of the files in this folder', hint: 'grep'},
  ...previewKeys,
  paletteKey,
];

const looks = [
  // The folder, the query and the rows start in one column.
  ...['--header-first', '--prompt=  > '],
  // A row that is too long loses its folder part before its name.
  ...['--keep-right', '--hscroll-off=40'],
  // A match in the folder part is not dim.
  '--color=hl:regular:bold,hl+:regular:bold',
  ...previewBeside(34),
  ...withSh,
];

const help = (name: string) => `Browses files and folders, and prints the chosen paths. What git ignores is left out.

Usage
  ${name} files [OPTIONS] [FOLDER...] [-- FINDER OPTIONS]
  COMMAND | ${name} files -

Options
  --no-ignore       Also list what .gitignore and .ignore leave out
  --no-hidden       Leave out names that start with a dot
  --no-remember     Do not list the usual choices first, nor record this one
  --accessible      Suit a screen reader
  --print-options   Print the finder options that make up this command

${keysHelp(keys)}`;

const flagTable = {
  ignore: {type: 'boolean', default: true},
  hidden: {type: 'boolean', default: true},
  remember: {type: 'boolean', default: true},
  accessible: {type: 'boolean'},
  printOptions: {type: 'boolean'},
} as const;

function checkFolder(path: string): void {
  try {
    opendirSync(bytesOfText(path)).closeSync();
  } catch (error) {
    const isUnreadable = (error as NodeJS.ErrnoException).code === 'EACCES';
    throw new UserError(
      isUnreadable ? `cannot read ${asText(path)}: ${reasonOf(error)}` : `${asText(path)} is not a folder`,
    );
  }
}

function sourceOptions(input: readonly string[]): string[] {
  if (input.includes('-')) {
    if (input.length > 1) throw new UserError('files takes either folders or -, not both');
    if (stdinIsTerminal()) throw new UserError('files - needs paths on standard input');
    return [];
  }
  const [first = '.', ...others] = input;
  [first, ...others].forEach(checkFolder);
  return [`--walker-root=${first}`, ...others, '--bind=start:walk'];
}

export function run(args: readonly string[]): Promise<number> {
  const parsed = parseCommandArguments(withRawBytes(args), flagTable, help(programName()));
  const {ignore, hidden, remember} = parsed.flags;
  const words = ['file,dir,follow,tracked', ...(hidden ? ['hidden'] : []), ...(ignore ? ['ignore'] : [])];
  const options = [
    ...['--browse', '--paths', '--scheme=path', '--multi', '--preview-file', '--bind=change:first'],
    ...[`--walker=${words.join()}`, '--walker-skip=.git', ...sourceOptions(parsed.input)],
  ];
  const interactive = ['--typos=fallback', ...(remember ? ['--remember'] : [])];
  return runCommand({looks, options, interactive, keys}, parsed);
}
