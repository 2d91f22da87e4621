import {complain, parseFinderOptions, programName} from './commands/program.js';
import {Status} from './commands/status.js';
import {FOLDER_VARIABLE} from './system/popup/exchange.js';
import type {EnclosingPopup} from './system/popup/guest.js';
import {exitProcess} from './terminal/exit.js';

/** The command. Each way of running it loads its own code, so that none pays for another. */
export async function main(args: string[]): Promise<number> {
  process.on('uncaughtException', error => {
    // After the exit handlers that restore the terminal, or the message would vanish with the alternate screen.
    process.once('exit', () => complain(error));
    exitProcess(Status.error);
  });
  try {
    return await run(args);
  } catch (error) {
    complain(error);
    return Status.error;
  }
}

async function run(args: string[]): Promise<number> {
  const popupFolder = process.env[FOLDER_VARIABLE];
  if (popupFolder) return runWithOptions(args, (await import('./system/popup/guest.js')).enterPopup(popupFolder));
  if (programName() === 'fzf-tmux') return (await import('./commands/tmux.js')).runTmux(args, runWithOptions);
  if (args[0] === 'tmux') return (await import('./commands/tmux.js')).runTmux(args.slice(1), runWithOptions);
  if (args[0] === 'complete') return (await import('./commands/complete.js')).run(args.slice(1));
  return runWithOptions(args);
}

async function runWithOptions(args: string[], enclosing?: EnclosingPopup): Promise<number> {
  const options = parseFinderOptions(args);
  const {print, popup} = options;
  if (print === 'bash' || print === 'zsh' || print === 'fish' || print === 'nushell') {
    return (await import('./commands/shell-script.js')).printShellScript(print, programName());
  }
  if (options.filter !== undefined) {
    const {filterSource} = await import('./commands/filter-source.js');
    return (await import('./commands/filter.js')).runFilter(options, await filterSource(options));
  }
  if (popup && (process.env.TMUX || process.env.ZELLIJ)) {
    return (await import('./commands/popup.js')).runPopup(popup, options, args);
  }
  return (await import('./commands/finder.js')).runFinder(options, undefined, enclosing);
}
