import {printError, programName, Status} from './commands/program.js';
import {runWithOptions} from './commands/run.js';
import {lookUp} from './grammar/names.js';
import {noteInheritedDescriptors} from './platform/descriptors.js';
import {lacksAddressSpace, UNGUARDED_FLAG} from './platform/limits.js';
import {nameProcess} from './platform/process.js';
import {requirePosixShell} from './platform/shells.js';
import {FOLDER_VARIABLE} from './system/popup/exchange.js';
import {exitProcess} from './terminal/exit.js';

type NamedCommand = () => Promise<{readonly run: (args: string[]) => Promise<number>}>;

const commands = {
  files: () => import('./commands/ready-made/files.js'),
  grep: () => import('./commands/ready-made/grep.js'),
  menu: () => import('./commands/ready-made/menu.js'),
  pick: () => import('./commands/pick/index.js'),
  'rule-step': () => import('./commands/pick/rule-step.js'),
  complete: () => import('./commands/complete/index.js'),
  link: () => import('./commands/link.js'),
  tmux: () => import('./commands/tmux/index.js'),
} satisfies Record<string, NamedCommand>;

const FOR_POSIX_SHELLS = ['complete', 'pick', 'tmux'];

/** The command. Each way of running it loads its own code, so that none pays for another. */
export async function main(args: string[]): Promise<number> {
  process.on('uncaughtException', error => {
    // After the exit handlers that restore the terminal, or the message would vanish with the alternate screen.
    process.once('exit', () => printError(error));
    exitProcess(Status.error);
  });
  try {
    return await run(args);
  } catch (error) {
    printError(error);
    return Status.error;
  }
}

async function run(args: string[]): Promise<number> {
  noteInheritedDescriptors();
  if (lacksAddressSpace()) {
    const {restartWith} = await import('./system/shell/become.js');
    return (await restartWith(UNGUARDED_FLAG)).status;
  }
  // This must follow the restart: `programName` restores the variables that the launcher hid from Node.
  nameProcess(programName());
  const popupFolder = process.env[FOLDER_VARIABLE];
  if (popupFolder) {
    const {enterPopup} = await import('./system/popup/guest.js');
    return runWithOptions(args, {enclosing: enterPopup(popupFolder)});
  }
  if (programName() === 'fzf-tmux') return (await commands.tmux()).run(args);
  const [name = '', ...rest] = args;
  const load = lookUp<NamedCommand>(commands, name);
  if (FOR_POSIX_SHELLS.includes(name)) requirePosixShell(name);
  return load === undefined ? runWithOptions(args) : (await load()).run(rest);
}
