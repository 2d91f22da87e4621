import {isFolder} from '../../base/files.js';
import {Mistake} from '../../base/mistake.js';
import {parseCommandArguments} from '../command-arguments.js';
import {programName} from '../program.js';
import {keysHelp, previewBeside, runCommand, withSh, type Key} from './common.js';
import {editFiles} from './editor.js';

const keys: readonly Key[] = [
  {key: 'enter', description: 'Print the chosen paths'},
  {key: 'tab', description: 'Select several', hint: 'select'},
  {key: 'alt-right', actions: 'walk-into', description: 'Enter the folder under the pointer', hint: 'in'},
  {key: 'alt-left', actions: 'walk-up', description: 'Go up', hint: 'up'},
  {key: 'ctrl-o', description: 'Open in $VISUAL or $EDITOR, and come back', hint: 'edit'},
  {key: 'f1', description: 'Show all keys', hint: 'keys'},
];

const help = (name: string) => `Picks files and folders, with a preview. What git ignores is left out.

Usage
  ${name} files [FOLDER...] [-- FINDER OPTIONS]

Options
  --print-options   Print the finder options that make up this command, to copy and change

${keysHelp(keys)}`;

const optionsFor = ([first = '.', ...others]: readonly string[]) => [
  `--walker-root=${first}`,
  ...others,
  '--walker=file,dir,follow,hidden,ignore',
  '--walker-skip=.git',
  '--scheme=path',
  '--multi',
  '--preview-file',
  '--prompt=files> ',
  '--bind=start:walk',
  `--bind=ctrl-o:execute:${editFiles}`,
  '--bind=ctrl-o:+refresh-preview',
];

export function run(args: readonly string[]): Promise<number> {
  const parsed = parseCommandArguments(args, {printOptions: {type: 'boolean'}}, help(programName()));
  const {input} = parsed;
  const missing = input.find(path => !isFolder(path));
  if (missing !== undefined) throw new Mistake(`${missing} is not a folder`);
  return runCommand({looks: [...previewBeside(54), ...withSh], options: optionsFor(input), keys}, parsed);
}
