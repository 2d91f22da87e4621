import type {Options} from '../options/options.js';
import {createFinder, type Finder} from '../runtime/finder.js';
import {guardProcess, terminalFor} from '../runtime/guard.js';
import {descriptorSource, type Source} from '../runtime/list/sources.js';
import {addToHistory, addToRemembered, keepLastSearch} from '../runtime/persistence.js';
import type {EnclosingPopup} from '../system/popup/guest.js';
import {writeOutput} from '../terminal/output.js';
import {openTtyDescriptor} from '../terminal/tty.js';
import {printError, stdinIsTerminal, stdoutIsTerminal} from './program.js';
import {commandResultOf, type CommandResult} from './result.js';

/** The command's usual work: lets the user choose, and prints the choice. */
export async function runFinder(options: Options, source?: Source, popup?: EnclosingPopup): Promise<number> {
  const {status, output} = await choose(options, source, popup);
  await writeOutput(output);
  return status;
}

/** Shows the finder on this process's terminal, and gives the choice without printing it. */
export async function choose(options: Options, source?: Source, popup?: EnclosingPopup): Promise<CommandResult> {
  const terminal = terminalFor(options);
  const finder: Finder = await createFinder(options, {
    terminal,
    env: process.env,
    become: popup?.become,
    printsToTerminal: popup?.printsToTerminal ?? stdoutIsTerminal(),
    source: source ?? (stdinIsTerminal() ? undefined : descriptorSource(0, terminal?.renew)),
    // Raw mode is on by now, so no key is lost while React and Ink load.
    loadScreen: async () => (await import('../screen.js')).showFinder,
  });
  if (popup) finder.subscribe(() => popup.setLabel(finder.getState().options.borderLabel));
  const unguard = guardProcess(finder, terminal);
  try {
    const ending = await finder.run().finally(terminal?.close);
    const result = commandResultOf(ending, options);
    // A file that cannot be written is reported, but does not cost the user their choice.
    await addToHistory(ending, options).catch(printError);
    await addToRemembered(ending, options).catch(printError);
    await keepLastSearch(finder.latest()).catch(printError);
    if (options.summary !== undefined && 'chosen' in ending) {
      (await import('../runtime/summary.js')).writeSummary(options.summary, ending.items, ending.chosen, options);
    }
    if (ending.kind !== 'become') return result;
    unguard();
    return {...result, status: await become(finder, options)};
  } finally {
    finder.close();
    unguard();
  }
}

async function become(finder: Finder, options: Options): Promise<number> {
  const {status, error} = await finder.become(openTtyDescriptor(options.ttyDefault));
  if (error !== undefined) printError(error);
  return status;
}
