import {isFolder} from '../../base/files.js';
import {Mistake} from '../../base/mistake.js';
import {parseCommandArguments} from '../command-arguments.js';
import {print} from '../print.js';
import {programName} from '../program.js';
import {keysFooter, look, previewBeside, runOrPrint, withSh} from './common.js';
import {editFiles} from './editor.js';

const help = (name: string) => `Picks files and folders, with a preview. What git ignores is left out.

Usage
  ${name} files [FOLDER...] [-- FINDER OPTIONS]

Options
  --print-options   Print the finder options that make up this command, to copy and change

Keys
  enter       Print the chosen paths
  tab         Select several
  alt-right   Enter the folder under the pointer
  alt-left    Go up
  ctrl-o      Open in $VISUAL or $EDITOR, and come back
  f1          Show all keys
`;

const optionsFor = ([first = '.', ...others]: readonly string[]) => [
  `--walker-root=${first}`,
  ...others,
  '--walker=file,dir,follow,hidden,ignore',
  '--walker-skip=.git',
  '--scheme=path',
  '--multi',
  '--preview-file',
  ...look,
  ...previewBeside(54),
  '--prompt=files> ',
  ...keysFooter('alt-←→ up/in', 'ctrl-o edit', 'tab select', 'f1 keys'),
  withSh,
  '--bind=start:walk,alt-right:walk-into,alt-left:walk-up',
  `--bind=ctrl-o:execute:${editFiles}`,
  '--bind=ctrl-o:+refresh-preview',
];

export function run(args: readonly string[]): Promise<number> {
  const {flags, input, finderArgs} = parseCommandArguments(args, {
    printOptions: {type: 'boolean'},
    help: {type: 'boolean'},
  });
  if (flags.help) return print(help(programName()));
  const missing = input.find(path => !isFolder(path));
  if (missing !== undefined) throw new Mistake(`${missing} is not a folder`);
  return runOrPrint([...optionsFor(input), ...finderArgs], flags);
}
