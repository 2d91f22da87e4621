import type {Options} from '../options/options.js';
import {type Conclusion, createFinder, type Finder} from '../runtime/finder.js';
import {descriptorSource, type Source} from '../runtime/sources.js';
import type {EnclosingPopup} from '../system/popup/guest.js';
import type {Prepared} from '../system/shell.js';
import {writeOutput} from '../terminal/output.js';
import {openTerminal} from '../terminal/terminal.js';
import {openTtyDescriptor} from '../terminal/tty.js';
import type {Terminal} from '../terminal/types.js';
import {Mistake} from '../text/mistake.js';
import {type Outcome, outcomeOf} from './outcome.js';
import {complain, stdinIsTerminal} from './program.js';

export const ABORTING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** The command's usual work: lets the user choose, and prints the choice. */
export async function runFinder(options: Options, source?: Source, popup?: EnclosingPopup): Promise<number> {
  const {status, preamble, records} = await choose(options, source, popup);
  const separator = Buffer.from(options.print0 ? '\0' : '\n');
  await writeOutput([...preamble.map(line => Buffer.from(line)), ...records].flatMap(record => [record, separator]));
  return status;
}

/** Shows the finder on this process's terminal, and gives the choice without printing it. */
export async function choose(options: Options, source?: Source, popup?: EnclosingPopup): Promise<Outcome> {
  const terminal = terminalIfAny(options);
  const finder = await createFinder(options, {
    terminal,
    env: process.env,
    become: popup?.become,
    source: source ?? (stdinIsTerminal() ? undefined : descriptorSource(0, terminal?.renew)),
    // Raw mode is on by now, so no key is lost while React and Ink load.
    show: async (shown, on) => (await import('../screen.js')).showFinder(shown, on),
  });
  if (popup) finder.store.subscribe(() => popup.setLabel(finder.store.getState().options.borderLabel));
  const unguard = guardProcess(finder, terminal);
  try {
    const conclusion = await finder.run().finally(terminal?.close);
    const outcome = outcomeOf(conclusion, options);
    await remember(conclusion, options);
    if (conclusion.kind !== 'become') return outcome;
    unguard();
    return {...outcome, status: await become(finder, conclusion.prepared, options)};
  } finally {
    unguard();
    finder.close();
  }
}

/** `--select-1` and `--exit-0` may have an answer without a terminal. */
function terminalIfAny(options: Options): Terminal | undefined {
  try {
    return openTerminal(options);
  } catch (error) {
    if (error instanceof Mistake && (options.select1 || options.exit0)) return undefined;
    throw error;
  }
}

/** However the process ends, the terminal is restored and no child is left. Returns the way to stop watching. */
function guardProcess({store, close}: Finder, terminal: Terminal | undefined): () => void {
  function onSignal(signal: NodeJS.Signals) {
    // While a command has the keyboard, what is typed there is meant for it.
    const isForChild = store.latest().parked && (signal === 'SIGINT' || signal === 'SIGQUIT');
    if (!isForChild) store.dispatch({type: 'interrupt'});
  }
  function onExit() {
    terminal?.close();
    close();
  }
  for (const signal of ABORTING_SIGNALS) process.on(signal, onSignal);
  process.on('exit', onExit);
  return () => {
    for (const signal of ABORTING_SIGNALS) process.off(signal, onSignal);
    process.off('exit', onExit);
  };
}

/** A history file that cannot be written is reported, but does not cost the user their choice. */
async function remember({kind, query}: Conclusion, {history, historySize}: Options): Promise<void> {
  if (history === undefined || kind === 'abort' || kind === 'answer') return;
  try {
    const {appendHistory} = await import('../system/history.js');
    await appendHistory(history, query, historySize);
  } catch (error) {
    complain(error);
  }
}

async function become(finder: Finder, prepared: Prepared, options: Options): Promise<number> {
  const {status, error} = await finder.become(prepared, openTtyDescriptor(options.ttyDefault));
  if (error !== undefined) complain(error);
  return status;
}
